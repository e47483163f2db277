//! A temporary folder in which shell commands run, with `koubpc` on the path.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use tempfile::TempDir;

pub(crate) const HELLO: &str = "print(\"hello\\n\");\n";

pub(crate) struct Folder(TempDir);

#[derive(Debug)]
pub(crate) struct Ran {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

impl Folder {
    /// Holds only `p.koubp`.
    pub(crate) fn with(program: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("p.koubp", program);
        folder
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), contents).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub(crate) fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub(crate) fn command(&self, script: &str) -> Command {
        let binaries = Path::new(env!("CARGO_BIN_EXE_koubpc")).parent().unwrap();
        let mut command = Command::new("sh");
        command.args(["-c", script]).current_dir(&self.0).stdin(Stdio::null());
        command.env("PATH", format!("{}:{}", binaries.display(), env::var("PATH").unwrap()));
        // The compiler's temporary files land here too, so `names` would show any that it left.
        command
            .env("TMPDIR", self.0.path())
            .env("KOUBP_CHECK_LEAKS", "1")
            .env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn run(&self, script: &str) -> Ran {
        let output = self.command(script).output().unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Ran {
            status: output.status.code().unwrap_or(-1),
            output: text(&output.stdout),
            errors: text(&output.stderr),
        }
    }

    /// Runs a script with `PROGRAM` as the built executable, and again as `koubpc run`.
    pub(crate) fn run_both_ways(&self, script: &str) -> [Ran; 2] {
        self.run("koubpc build p.koubp").succeeded();
        ["./p", "koubpc run p.koubp"].map(|program| self.run(&script.replace("PROGRAM", program)))
    }
}

impl Ran {
    /// Gives the standard output.
    #[track_caller]
    pub(crate) fn succeeded(self) -> String {
        assert_eq!(self.status, 0, "{self:?}");
        self.output
    }

    #[track_caller]
    pub(crate) fn failed(self, status: i32, message: &str) -> Self {
        assert!(self.status == status && self.errors.contains(message), "{self:?}");
        self
    }
}
