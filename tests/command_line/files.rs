//! Source files as people save them.

use crate::folder::{Folder, HELLO};

const PROGRAM: &str = "// kůň\nstring text = \"žluť\noučký\";\n\tprint(text);\n";
const OUTPUT: &str = "žluť\noučký";

#[test]
fn every_usual_form_of_a_file_gives_the_same_result() {
    let marked = format!("\u{FEFF}{PROGRAM}");
    let variants = [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        PROGRAM.replace('\n', "\r\n").into_bytes(),
        PROGRAM.replace('\n', "\r").into_bytes(),
        PROGRAM.replace(' ', "\u{A0}").into_bytes(),
        PROGRAM.trim_end().into(),
        format!("#!/usr/bin/env koubpc\n{PROGRAM}").into_bytes(),
        [b"// k\xF9\xF2\n", PROGRAM.as_bytes()].concat(),
    ];
    for variant in variants {
        assert_eq!(Folder::with(variant).run("koubpc run p.koubp").succeeded(), OUTPUT);
    }
}

#[test]
fn a_path_may_have_blanks_and_accents() {
    let folder = Folder::with("int zero = 0;\nprint(convert_string(1 / zero));");
    folder
        .run("mv p.koubp 'můj kůň.koubp' && koubpc build 'můj kůň.koubp' && './můj kůň'")
        .failed(70, "můj kůň.koubp:2:24: runtime error: division by zero");
}

#[test]
fn another_encoding_is_named_and_then_works() {
    let folder = Folder::with(b"print(\"k\xF9\xF2\");");
    folder.run("koubpc run p.koubp").failed(1, "--encoding windows-1250");
    assert_eq!(folder.run("koubpc run --encoding windows-1250 p.koubp").succeeded(), "kůň");
}

#[test]
fn what_is_no_program_gets_one_message() {
    let folder = Folder::with(HELLO);
    folder.write("empty.koubp", "");
    for (file, status, message) in [
        ("absent.koubp", 2, "no such file"),
        (".", 2, "is a folder"),
        ("empty.koubp", 1, "empty.koubp:1:1"),
    ] {
        let errors = folder.run(&format!("koubpc check {file}")).failed(status, message).errors;
        assert_eq!(errors.matches("error").count(), 1, "{errors}");
    }
}
