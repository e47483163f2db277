//! Runs the commands in the documentation, and compares what they print with what it shows.
//!
//! In a `console` fence, a line that starts with `$ koubpc` or `$ cat` is a command, and the lines
//! up to the next one are its standard output and standard error. The shell runs it in the root of
//! the repository. If the last line is `...`, the output only has to start as shown.
//!
//! With `UPDATE_EXPECT=1`, the test rewrites the fences instead.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const ELLIPSIS: &str = "...";

#[test]
fn the_documentation_shows_what_the_commands_print() {
    let mut mismatches = Vec::new();
    let mut command_count = 0;
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        let lines: Vec<_> = page.lines().collect();
        let mut updated: Vec<String> = lines.iter().map(|&line| line.to_owned()).collect();
        // From the end, so that a change of length leaves the other line numbers as they are.
        for Example { line, shown } in examples(&lines).into_iter().rev() {
            command_count += 1;
            let actual = abridged_like(shown, &run(&lines[line]["$ ".len()..]));
            if actual != shown {
                let (place, command) = (format!("{}:{}", path.display(), line + 1), lines[line]);
                let (shown, actual) = (shown.join("\n"), actual.join("\n"));
                mismatches
                    .push(format!("{place}\n{command}\n--- shown\n{shown}\n--- printed\n{actual}"));
            }
            updated.splice(line + 1..line + 1 + shown.len(), actual);
        }
        if is_updating() && updated != lines {
            fs::write(&path, updated.join("\n") + "\n").unwrap();
        }
    }
    assert!(command_count > 0, "the documentation has no commands");
    let report = mismatches.join("\n\n");
    assert!(is_updating() || mismatches.is_empty(), "{report}\n\nUPDATE_EXPECT=1 rewrites these");
}

fn is_updating() -> bool {
    env::var_os("UPDATE_EXPECT").is_some()
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|it| it.unwrap().path());
    let pages = docs.chain([Path::new(ROOT).join("README.md")]);
    pages.filter(|path| path.is_file() && path.extension().is_some_and(|it| it == "md")).collect()
}

struct Example<'a> {
    /// The index of the command among the lines of the page.
    line: usize,
    /// Without the blank lines that may stand before the next command.
    shown: &'a [&'a str],
}

fn examples<'a>(lines: &'a [&'a str]) -> Vec<Example<'a>> {
    let is_command = |line: &str| ["$ koubpc", "$ cat "].iter().any(|it| line.starts_with(it));
    let mut examples = Vec::new();
    for fence in (0..lines.len()).filter(|&index| lines[index] == "```console") {
        let mut line = fence + 1;
        while lines[line] != "```" {
            assert!(is_command(lines[line]), "a console fence starts with {:?}", lines[line]);
            let rest = &lines[line + 1..];
            let length = rest.iter().position(|&it| it == "```" || is_command(it));
            let output = &rest[..length.expect("the fence is closed")];
            let blanks = output.iter().rev().take_while(|it| it.is_empty()).count();
            examples.push(Example { line, shown: &output[..output.len() - blanks] });
            line += 1 + output.len();
        }
    }
    examples
}

fn run(command: &str) -> String {
    let folder = Path::new(env!("CARGO_BIN_EXE_koubpc")).parent().unwrap().to_owned();
    let inherited = env::var_os("PATH").unwrap_or_default();
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1; {command}")])
        .env(
            "PATH",
            env::join_paths([folder].into_iter().chain(env::split_paths(&inherited))).unwrap(),
        )
        .env("NO_COLOR", "1")
        .current_dir(ROOT)
        .stdin(Stdio::null())
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

/// The lines of the output, cut off where those that are shown are.
fn abridged_like(shown: &[&str], output: &str) -> Vec<String> {
    let mut lines: Vec<_> = output.trim_end().lines().map(|it| it.trim_end().to_owned()).collect();
    if let [start @ .., ELLIPSIS] = shown {
        lines.truncate(start.len());
        lines.push(ELLIPSIS.to_owned());
    }
    lines
}
