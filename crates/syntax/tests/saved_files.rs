//! However an editor saves a program, it parses to the same tree.

use koubp_diagnostics::Source;
use koubp_syntax::{parse, print};

const CLEAN: &str = "// žluť\nif (true) {\n    print(\"kůň\n\");\n}\n";

fn tree_or_code(bytes: &[u8], encoding: Option<&str>) -> Result<String, &'static str> {
    let encoding = encoding.map(|label| label.parse().unwrap());
    let source = Source::decode("saved", bytes.to_vec(), encoding).map_err(|error| error.code)?;
    let (parse, mut tree) = (parse(&source), Vec::new());
    if let [error] = &parse.diagnostics[..] {
        return Err(error.code);
    }
    assert_eq!(parse.diagnostics, []);
    print::ast(&parse.ast, &mut tree).unwrap();
    Ok(String::from_utf8(tree).unwrap())
}

#[test]
fn marks_line_ends_and_blanks_make_no_difference() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{CLEAN}").encode_utf16().flat_map(bytes).collect()
    };
    let texts = [
        format!("\u{FEFF}{CLEAN}"),
        format!("#!/usr/bin/env koubpc run\n{CLEAN}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(' ', "\t"),
        CLEAN.replace(' ', "\u{A0}"),
        CLEAN.trim_end().to_owned(),
    ];
    let clean = tree_or_code(CLEAN.as_bytes(), None).unwrap();
    for bytes in texts
        .map(String::into_bytes)
        .into_iter()
        .chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)])
    {
        assert_eq!(tree_or_code(&bytes, None).as_ref(), Ok(&clean), "{bytes:?}");
    }
}

#[test]
fn another_encoding_matters_only_outside_comments() {
    assert_eq!(tree_or_code(b"; // \x9Elu\x9D\n/* \x9E */", None), tree_or_code(b";", None));
    let legacy = b"print(\"k\xF9\xF2\", \"\x9E\");";
    assert_eq!(tree_or_code(legacy, None), Err("encoding"));
    assert_eq!(
        tree_or_code(legacy, Some("windows-1250")),
        tree_or_code("print(\"kůň\", \"ž\");".as_bytes(), None)
    );
}
