//! Runs every printer behind `--emit` that a source allows.

use std::io::{self, Write};

use koubp_diagnostics::{Diagnostic, Source};
use koubp_sema::{Dialect, check, print_symbols};
use koubp_syntax::parse;
use koubp_syntax::print::{self, RuleLabels};

/// The size in bytes of the longest output, or `None` if there is a syntax error.
pub(crate) fn longest_output(source: &Source) -> Option<usize> {
    let parse = parse(source);
    if parse.diagnostics.iter().any(Diagnostic::is_error) {
        return None;
    }
    let (analysis, diagnostics) = check(source, &parse, Dialect::Extended);
    let is_valid = !diagnostics.iter().any(Diagnostic::is_error);
    let sizes = [
        size(|output| print::tokens(source, output)),
        size(|output| print::rules(source, RuleLabels::Shown, output)),
        size(|output| print::trace(source, output)),
        size(|output| print::derivation_tree(source, output)),
        size(|output| print::ast(&parse.ast, output)),
        size(|output| print::ast_graph(&parse.ast, output)),
        if is_valid {
            size(|output| print_symbols(source, &parse.ast, &analysis, output))
        } else {
            0
        },
    ];
    sizes.into_iter().max()
}

fn size(print: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> usize {
    let mut output = Vec::new();
    print(&mut output).unwrap();
    output.len()
}
