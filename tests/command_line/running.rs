//! How programs end when the world lets them down, built and under `run`.

use std::io::{Read, Write};
use std::process::Stdio;

use crate::folder::Folder;

const WRITE_BOTH: &str = "print(\"out\"); file_open(\"log\"); file_write(\"log\", \"in\");\n";

#[test]
fn a_run_time_error_saves_output_and_files() {
    let endings = [
        ("int zero = 0; zero = 1 / zero;", "p.koubp:2:24: runtime error: division by zero"),
        ("function f(int n): { f(n + 1); print(\"\"); } f(0);", "stack overflow"),
        ("string text = \"ab\"; while (true) text = text . text;", "out of memory"),
        ("int[] all = []; while (true) push(all, 1);", "out of memory"),
        ("int[] all = array(9223372036854775807, 0);", "out of memory"),
    ];
    for (ending, message) in endings {
        let folder = Folder::with(format!("{WRITE_BOTH}{ending}"));
        for ran in folder.run_both_ways("ulimit -v 1000000; PROGRAM") {
            assert_eq!(ran.failed(70, message).output, "out");
        }
        assert_eq!(folder.read("log"), "inin");
    }
}

#[test]
fn deep_recursion_works_in_four_gibibytes_of_address_space() {
    let folder = Folder::with(
        "function f(int n): float { if (n == 0) return 0; return f(n - 1) + 1; } print(convert_string(f(1000000)));",
    );
    for ran in folder.run_both_ways("ulimit -v 4194304; PROGRAM") {
        assert_eq!(ran.succeeded(), "1000000.0");
    }
}

#[test]
fn a_full_disk_is_an_error() {
    for ran in Folder::with("print(\"x\");").run_both_ways("PROGRAM > /dev/full") {
        ran.failed(70, "cannot write to standard output");
    }
    let folder = Folder::with("file_open(\"/dev/full\"); file_write(\"/dev/full\", \"x\");");
    for ran in folder.run_both_ways("PROGRAM") {
        ran.failed(70, "/dev/full");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly_with_its_files_saved() {
    let folder = Folder::with(format!("{WRITE_BOTH}while (true) print(\"\\n\");"));
    for ran in folder.run_both_ways("PROGRAM | head -n 1") {
        assert_eq!((ran.output.as_str(), ran.errors.as_str()), ("out\n", ""));
    }
    assert_eq!(folder.read("log"), "inin");
}

#[test]
fn a_prompt_appears_before_the_program_waits() {
    let folder = Folder::with("print(\"name? \"); print(readline());");
    let mut child = folder
        .command("koubpc run p.koubp")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut prompt = [0; 6];
    child.stdout.as_mut().unwrap().read_exact(&mut prompt).unwrap();
    child.stdin.take().unwrap().write_all(b"k\xF9\xF2\r\n").unwrap();
    assert_eq!(&prompt, b"name? ");
    assert_eq!(child.wait_with_output().unwrap().stdout, b"k\xF9\xF2");
}

#[test]
fn overflow_wraps_unless_it_is_checked() {
    for operation in ["smallest - 1", "smallest + -1", "smallest * 2", "smallest / -1", "-smallest"]
    {
        let folder = Folder::with(format!(
            "int smallest = -9223372036854775808;\nprint(convert_string({operation}));"
        ));
        folder.run("koubpc run p.koubp").succeeded();
        for way in ["run p.koubp", "run -O0 p.koubp", "build p.koubp -o p"] {
            folder
                .run(&format!("koubpc {way} --check-overflow && ./p"))
                .failed(70, "p.koubp:2:")
                .failed(70, "integer overflow");
        }
    }
}
