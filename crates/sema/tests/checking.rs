//! Each file in `cases` is a test of the whole front end.
//!
//! Its first line lists the codes that it must get, in order: `// errors: syntax no-value`,
//! `// warnings: no-effect` or `// valid`. The snapshot beside it holds the source and the messages;
//! `UPDATE_EXPECT=1` rewrites it. Files in `cases/strict` are checked as with `--strict`, and the
//! snapshots in `cases/symbols` end with the symbol table.

mod support;

use std::fs;
use std::path::Path;

use expect_test::expect_file;
use koubp_diagnostics::{Diagnostic, Source};
use koubp_sema::{Dialect, check, print_symbols};

datatest_stable::harness! {
    { test = case, root = "tests/cases", pattern = r"\.koubp$" },
}

fn case(path: &Path) -> datatest_stable::Result<()> {
    let name = path.file_name().unwrap().to_string_lossy();
    let source = Source::decode(&name, fs::read(path)?, None).unwrap();
    let is_in = |folder| path.parent().unwrap().ends_with(folder);
    let dialect = if is_in("strict") { Dialect::Strict } else { Dialect::Extended };
    let diagnostics = support::diagnose(&source, dialect);
    let mut shown = support::render_all(&source, &diagnostics);
    assert_eq!(source.text().lines().next().unwrap(), verdict(&diagnostics), "{shown}");
    assert_documented(&diagnostics)?;

    if is_in("symbols") {
        let (parse, mut table) = (koubp_syntax::parse(&source), Vec::new());
        print_symbols(&source, &parse.ast, &check(&source, &parse, dialect).0, &mut table)?;
        shown.push_str(&String::from_utf8(table)?);
    }
    if !shown.is_empty() {
        let snapshot = path.canonicalize()?.with_extension("snap");
        expect_file![snapshot].assert_eq(&format!("{}\n{shown}", source.text()));
    }
    Ok(())
}

fn verdict(diagnostics: &[Diagnostic]) -> String {
    let codes = diagnostics.iter().map(|diagnostic| diagnostic.code).collect::<Vec<_>>().join(" ");
    match diagnostics.first() {
        None => "// valid".to_owned(),
        Some(first) if first.is_error() => format!("// errors: {codes}"),
        Some(_) => format!("// warnings: {codes}"),
    }
}

fn assert_documented(diagnostics: &[Diagnostic]) -> datatest_stable::Result<()> {
    let page = fs::read_to_string("../../docs/diagnostics.md")?;
    for Diagnostic { code, .. } in diagnostics {
        assert!(page.contains(&format!("| `{code}` |")), "docs/diagnostics.md lacks `{code}`");
    }
    Ok(())
}
