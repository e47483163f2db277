//! Runs the command with a grammar on standard input.

use std::fs;
use std::io::{Seek, Write};
use std::process::Command;

use serde_json::Value;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Ran {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

/// The text of a file in `examples/grammars`.
pub(crate) fn example(name: &str) -> String {
    fs::read_to_string(format!("{}/examples/grammars/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub(crate) fn run_command(command: &mut Command, input: &[u8]) -> Ran {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).unwrap();
    file.rewind().unwrap();
    let output = command.env("NO_COLOR", "1").stdin(file).output().unwrap();
    Ran {
        status: output.status.code().expect("no signal ends the command"),
        output: String::from_utf8(output.stdout).unwrap(),
        errors: String::from_utf8(output.stderr).unwrap(),
    }
}

/// `arguments` is the verb, then the file, and the rest, with blanks between them.
pub(crate) fn run(arguments: &str, grammar: impl AsRef<[u8]>) -> Ran {
    let mut command = Command::new(env!("CARGO_BIN_EXE_koubpc"));
    run_command(command.arg("grammar").args(arguments.split(' ')), grammar.as_ref())
}

/// The output of a run that succeeds.
pub(crate) fn text(arguments: &str, grammar: impl AsRef<[u8]>) -> String {
    let ran = run(arguments, grammar);
    assert_eq!(ran.status, 0, "{arguments}: {ran:?}");
    ran.output
}

pub(crate) fn json(arguments: &str, grammar: impl AsRef<[u8]>) -> Value {
    serde_json::from_str(&run(&format!("{arguments} --format json"), grammar).output).unwrap()
}

/// The strings of a JSON list of lists, each written without blanks.
pub(crate) fn strings(lists: &Value) -> Vec<String> {
    let joined = |it: &Value| it.as_array().unwrap().iter().filter_map(Value::as_str).collect();
    lists.as_array().unwrap().iter().map(joined).collect()
}
