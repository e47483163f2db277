//! Has the system's C compiler link a program's object with the runtime's.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, thread};

use koubp_diagnostics::Diagnostic;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use crate::report::{Failure, Outcome, reason};

/// Gives the executable's bytes. All files are made in a temporary folder that is removed again.
pub(crate) fn link(object: &[u8]) -> Outcome<Vec<u8>> {
    let in_temporary_folder =
        |error| Failure::cannot("write to", env::temp_dir().display(), &error);
    let folder =
        tempfile::Builder::new().prefix("koubpc").tempdir().map_err(in_temporary_folder)?;
    remove_if_interrupted(folder.path().to_owned());
    let [program, runtime, executable] =
        ["program.o", "runtime.o", "program"].map(|name| folder.path().join(name));
    fs::write(&program, object).map_err(in_temporary_folder)?;
    fs::write(&runtime, koubp_runtime::OBJECT).map_err(in_temporary_folder)?;

    let mut linker = linker();
    linker.args([&program, &runtime]).arg("-o").arg(&executable);
    linker.args(["-Wl,--gc-sections,--as-needed", "-lm"]).stdin(Stdio::null());
    let name = linker.get_program().to_string_lossy().into_owned();
    let failure = match linker.output() {
        Err(error) => Diagnostic::error(
            "linker",
            format!("cannot run the linker `{name}`: {}", reason(&error)),
        ),
        Ok(output) if !output.status.success() => {
            let failure = Diagnostic::error(
                "linker",
                format!("the linker `{name}` failed ({})", output.status),
            );
            String::from_utf8_lossy(&output.stderr).lines().take(10).fold(failure, Diagnostic::note)
        }
        Ok(_) => match fs::read(&executable) {
            Ok(bytes) => return Ok(bytes),
            Err(_) => {
                Diagnostic::error("linker", format!("the linker `{name}` wrote no executable"))
            }
        },
    };
    Err(failure
        .help("install a C compiler, or name one in the variable CC; `koubpc run` needs none")
        .into())
}

/// A signal ends the process without dropping anything.
fn remove_if_interrupted(folder: PathBuf) {
    let Ok(mut signals) = Signals::new([SIGINT, SIGTERM]) else { return };
    let watch = move || {
        let signal = signals.forever().next()?;
        let _ = fs::remove_dir_all(folder);
        emulate_default_handler(signal).ok()
    };
    // Without the thread, no more is lost than a small temporary folder.
    let _ = thread::Builder::new().spawn(watch);
}

/// As with make, `CC` may hold arguments too. But a path that exists is taken whole, blanks and all.
fn linker() -> Command {
    let setting = env::var_os("CC").unwrap_or_default();
    if Path::new(&setting).is_absolute() && Path::new(&setting).is_file() {
        return Command::new(setting);
    }
    let text = setting.to_string_lossy();
    let mut words = text.split_whitespace().map(OsString::from);
    let mut command = Command::new(words.next().unwrap_or_else(|| "cc".into()));
    command.args(words);
    command
}
