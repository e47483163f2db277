//! Runs each case and each example three ways: built, built at -O0, and through the JIT.
//!
//! `NAME.koubp` reads `NAME.in`, must print `NAME.out`, and has the rule log `NAME.rules`, each if it
//! exists; for an example they lie in `expected`. In the source, `//~ error` or `//~ runtime error`
//! marks the line that must be reported, `//~ exit N` gives the status, and `//~ says TEXT` a part of
//! the message. With `KOUBP_VALGRIND=1`, the executables that end normally run under valgrind.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use datatest_stable::Result;

const KOUBPC: &str = env!("CARGO_BIN_EXE_koubpc");

datatest_stable::harness! {
    { test = case, root = "tests/cases", pattern = r"\.koubp$" },
    { test = example, root = "examples", pattern = r"^[^/]*\.koubp$" },
}

fn case(path: &Path) -> Result<()> {
    Case::new(path, path)?.check()
}

fn example(path: &Path) -> Result<()> {
    let case = Case::new(path, &Path::new("examples/expected").join(path.file_name().unwrap()))?;
    assert!(case.sidecar("out").is_some(), "an example has an expected output");
    let checked = Command::new(KOUBPC).arg("check").arg(path).output()?;
    assert_eq!(String::from_utf8(checked.stderr)?, "", "an example has no warnings");
    case.check()
}

struct Case {
    path: PathBuf,
    sidecars: PathBuf,
    source: String,
}

impl Case {
    fn new(path: &Path, sidecars: &Path) -> Result<Self> {
        Ok(Self {
            path: path.canonicalize()?,
            sidecars: sidecars.to_owned(),
            source: fs::read_to_string(path)?,
        })
    }

    fn check(&self) -> Result<()> {
        for way in [&["build"][..], &["build", "-O0"], &["run"]] {
            let output = self.run(way)?;
            let errors = String::from_utf8_lossy(&output.stderr);
            assert_eq!(output.status.code(), Some(self.status()), "{way:?}: {errors}");
            assert_eq!(
                output.stdout.escape_ascii().to_string(),
                self.expected("out")?.escape_ascii().to_string(),
                "{way:?}"
            );
            let position = self
                .mark("error")
                .or(self.mark("runtime error"))
                .map(|(line, _)| format!("{}:{line}:", self.path.display()));
            for wanted in
                position.as_deref().into_iter().chain(self.mark("says ").map(|(_, text)| text))
            {
                assert!(errors.contains(wanted), "{way:?} does not say `{wanted}`: {errors}");
            }
        }
        if self.sidecar("rules").is_some() {
            let log = Command::new(KOUBPC).arg("--emit=rules").arg(&self.path).output()?.stdout;
            assert_eq!(String::from_utf8(log)?, String::from_utf8(self.expected("rules")?)?);
        }
        Ok(())
    }

    /// In a folder of its own, since programs may write files.
    fn run(&self, way: &[&str]) -> Result<Output> {
        let folder = tempfile::tempdir()?;
        fs::create_dir_all(folder.path().join("examples/data"))?;
        for file in fs::read_dir("examples/data")? {
            let file = file?.path();
            fs::copy(&file, folder.path().join(&file))?;
        }
        let mut command = Command::new(KOUBPC);
        command.args(way).arg(&self.path).current_dir(&folder);
        if way[0] == "build" {
            let built = command.args(["-o", "program"]).output()?;
            if !built.status.success() {
                return Ok(built);
            }
            command = self.launcher(&folder.path().join("program"));
        }
        let input =
            self.sidecar("in").map(File::open).transpose()?.map_or(Stdio::null(), Stdio::from);
        Ok(command.current_dir(&folder).env("KOUBP_CHECK_LEAKS", "1").stdin(input).output()?)
    }

    fn launcher(&self, executable: &Path) -> Command {
        if std::env::var_os("KOUBP_VALGRIND").is_none() || self.status() == 70 {
            return Command::new(executable);
        }
        let mut valgrind = Command::new("valgrind");
        valgrind.args(["--quiet", "--error-exitcode=99", "--leak-check=full"]).arg(executable);
        valgrind
    }

    fn status(&self) -> i32 {
        match (self.mark("error"), self.mark("runtime error"), self.mark("exit ")) {
            (Some(_), ..) => 1,
            (_, Some(_), _) => 70,
            (.., exit) => exit.map_or(0, |(_, status)| status.trim().parse().unwrap()),
        }
    }

    /// The line of a mark, and the text after it.
    fn mark(&self, kind: &str) -> Option<(usize, &str)> {
        let mark = format!("//~ {kind}");
        (1..)
            .zip(self.source.lines())
            .find_map(|(line, text)| Some((line, text.split_once(&mark)?.1)))
    }

    fn sidecar(&self, extension: &str) -> Option<PathBuf> {
        Some(self.sidecars.with_extension(extension)).filter(|path| path.exists())
    }

    fn expected(&self, extension: &str) -> Result<Vec<u8>> {
        Ok(self.sidecar(extension).map(fs::read).transpose()?.unwrap_or_default())
    }
}
