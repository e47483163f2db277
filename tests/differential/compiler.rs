//! Runs a program with the real compiler, in a folder of its own.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, thread};

use koubp_diagnostics::Position;

use crate::behaviour::{Behaviour, Ending, INPUT, Overflow};

/// These two only keep a loop that was compiled wrongly from holding up the test for ever.
const PATIENCE: Duration = Duration::from_secs(20);
const MOST_OUTPUT: u64 = 16 << 20;

const RUNTIME_ERROR_STATUS: i32 = 70;

/// A way from the source to a running program.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    RunUnoptimised,
    Run,
    Build,
}

impl Route {
    pub(crate) fn arguments(self, overflow: Overflow) -> Vec<&'static str> {
        let mut arguments = match self {
            Self::RunUnoptimised => vec!["run", "-O0"],
            Self::Run => vec!["run"],
            Self::Build => vec!["build"],
        };
        arguments.extend((overflow == Overflow::Fails).then_some("--check-overflow"));
        arguments
    }
}

pub(crate) fn observe(text: &str, route: Route, overflow: Overflow) -> io::Result<Behaviour> {
    let temporary = tempfile::tempdir()?;
    let folder = temporary.path();
    let source = folder.join("program.koubp");
    fs::write(&source, text)?;
    fs::write(folder.join("input"), INPUT)?;
    fs::create_dir(folder.join("files"))?;

    let mut compiler = Command::new(compiler_path()?);
    // JSON is the quicker way to write the many warnings that nobody will read.
    compiler.args(route.arguments(overflow)).arg("--format=json").arg(source);
    let Route::Build = route else { return execute(&mut compiler, folder) };
    let executable = folder.join("program");
    let building = execute(compiler.arg("-o").arg(&executable), folder)?;
    if building.ending != Ending::Status(0) {
        let ending = Ending::Abnormal(format!("the build ended with {:?}", building.ending));
        return Ok(Behaviour { ending, ..building });
    }
    execute(&mut Command::new(executable), folder)
}

fn compiler_path() -> io::Result<PathBuf> {
    let chosen = env::var_os("KOUBP_FUZZ_BINARY");
    chosen.map_or_else(|| Ok(env!("CARGO_BIN_EXE_koubpc").into()), fs::canonicalize)
}

fn execute(command: &mut Command, folder: &Path) -> io::Result<Behaviour> {
    let mut child = command
        .current_dir(folder.join("files"))
        .env("KOUBP_CHECK_LEAKS", "1")
        // The C library then overwrites what is freed, but only if its cache of blocks is off.
        .env("MALLOC_PERTURB_", "165")
        .env("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0")
        .env("RUST_BACKTRACE", "0")
        .stdin(File::open(folder.join("input"))?)
        .stdout(Stdio::piped())
        .stderr(File::create(folder.join("errors"))?)
        .spawn()?;
    let mut pipe = child.stdout.take().expect("a pipe was asked for").take(MOST_OUTPUT);
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut output = Vec::new();
        sender.send(pipe.read_to_end(&mut output).map(|_| output))
    });
    let (output, ending) = if let Ok(output) = receiver.recv_timeout(PATIENCE) {
        let status = child.wait()?;
        (output?, ending(status, &read_text(&folder.join("errors"))?))
    } else {
        child.kill()?;
        child.wait()?;
        (Vec::new(), Ending::Abnormal("it did not end".to_owned()))
    };
    let output = String::from_utf8_lossy(&output).into_owned();
    Ok(Behaviour { output, files: read_files(&folder.join("files"))?, ending })
}

fn ending(status: ExitStatus, errors: &str) -> Ending {
    let is_diagnostic = |line: &&str| line.starts_with('{');
    let errors = errors.lines().filter(|line| !is_diagnostic(line)).collect::<Vec<_>>().join("\n");
    match (status.code(), error_position(&errors)) {
        (Some(RUNTIME_ERROR_STATUS), Some(position)) => Ending::RuntimeError(position),
        (Some(code), _) if errors.is_empty() => Ending::Status(code as u8),
        _ => Ending::Abnormal(format!("{status}: {errors}")),
    }
}

fn error_position(errors: &str) -> Option<Position> {
    let (place, _) = errors.split_once(": runtime error: ")?;
    let mut numbers = place.rsplit(':').map(|number| number.parse().ok());
    let (column, line) = (numbers.next()??, numbers.next()??);
    Some(Position { line, column })
}

fn read_files(folder: &Path) -> io::Result<BTreeMap<String, String>> {
    let read = |entry: io::Result<fs::DirEntry>| {
        let entry = entry?;
        Ok((entry.file_name().to_string_lossy().into_owned(), read_text(&entry.path())?))
    };
    fs::read_dir(folder)?.map(read).collect()
}

fn read_text(path: &Path) -> io::Result<String> {
    Ok(String::from_utf8_lossy(&fs::read(path)?).into_owned())
}
