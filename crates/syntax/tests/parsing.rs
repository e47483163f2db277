//! Each file in `accepted`, `rejected` and `drawn` is a test of the parser alone.
//!
//! The snapshot beside it holds the source, and what the printers or the errors make of it.
//! `UPDATE_EXPECT=1` rewrites it.

use std::fs;
use std::io::Write;
use std::path::Path;

use datatest_stable::Result;
use expect_test::expect_file;
use koubp_diagnostics::{Colour, Diagnostic, Source, render};
use koubp_syntax::print::{self, RuleLabels};
use koubp_syntax::{Parse, parse};

datatest_stable::harness! {
    { test = accepted, root = "tests/accepted", pattern = r"\.koubp$" },
    { test = rejected, root = "tests/rejected", pattern = r"\.koubp$" },
    { test = drawn, root = "tests/drawn", pattern = r"\.koubp$" },
}

fn accepted(path: &Path) -> Result<()> {
    snapshot(path, |source, parse, output| {
        assert!(!parse.diagnostics.iter().any(Diagnostic::is_error), "{:?}", parse.diagnostics);
        assert!(parse.damage.is_empty());
        writeln!(output, "--- tokens")?;
        print::tokens(source, output)?;
        writeln!(output, "--- ast")?;
        print::ast(&parse.ast, output)?;
        writeln!(output, "--- rules")?;
        Ok(print::rules(source, RuleLabels::Shown, output)?)
    })
}

/// Each file has one mistake. It is within a token if the file's name starts with `lexical`.
fn rejected(path: &Path) -> Result<()> {
    snapshot(path, |source, parse, output| {
        let [error] = &parse.diagnostics[..] else { panic!("{:?}", parse.diagnostics) };
        assert!(error.is_error());
        assert_eq!(parse.has_lexical_error, source.name().starts_with("lexical"));
        Ok(writeln!(output, "{}", render(error, Some(source), Colour::Plain))?)
    })
}

fn drawn(path: &Path) -> Result<()> {
    snapshot(path, |source, parse, output| {
        assert_eq!(parse.diagnostics, []);
        writeln!(output, "--- trace")?;
        print::trace(source, output)?;
        writeln!(output, "--- tree")?;
        print::derivation_tree(source, output)?;
        writeln!(output, "--- dot")?;
        Ok(print::ast_graph(&parse.ast, output)?)
    })
}

fn snapshot(
    path: &Path,
    describe: fn(&Source, &Parse, &mut dyn Write) -> Result<()>,
) -> Result<()> {
    let source =
        Source::new(path.file_name().unwrap().to_string_lossy(), fs::read_to_string(path)?);
    let mut output = format!("{}\n", source.text()).into_bytes();
    describe(&source, &parse(&source), &mut output)?;
    expect_file![path.canonicalize()?.with_extension("snap")]
        .assert_eq(&String::from_utf8(output)?);
    Ok(())
}
