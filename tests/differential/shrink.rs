//! Makes a failing program small, by erasing functions and statements while it still fails.

use std::cmp::Reverse;

use koubp_diagnostics::Span;
use koubp_syntax::ast::StatementKind;

use crate::program::{Program, erase, tidy};

pub(crate) fn shrink(mut program: Program, fails: impl Fn(&Program) -> bool) -> Program {
    let failing = |text: &str| Program::check(text).ok().filter(&fails);
    // Erasing the last use of a name lets its declaration go in the next round.
    loop {
        let mut erased: Vec<Span> = Vec::new();
        for span in parts_largest_first(&program) {
            if !erased.iter().any(|gone| gone.overlaps(span))
                && let Some(smaller) = failing(&erase(program.text(), span))
            {
                program = smaller;
                erased.push(span);
            }
        }
        if erased.is_empty() {
            return failing(&tidy(program.text())).unwrap_or(program);
        }
    }
}

fn parts_largest_first(program: &Program) -> Vec<Span> {
    let statements = program.ast.statements.values();
    let mut spans: Vec<_> = statements
        .filter(|statement| !matches!(statement.kind, StatementKind::Empty))
        .map(|statement| statement.span)
        .chain(program.ast.functions.values().map(|function| function.span))
        .collect();
    spans.sort_by_key(|span| Reverse(span.range().len()));
    spans
}

#[test]
fn only_what_the_failure_needs_is_left() {
    let text = "function unused(): {}\nint a = 1;\nint b = 2;\nif (a < 2) {\nb = 3;\nexit(a);\n}\n";
    let program = Program::check(text).expect("the sample is valid");
    let shrunk = shrink(program, |program| program.text().contains("exit"));
    assert_eq!(shrunk.text(), "int a = 1;\nif (a < 2) {\n    exit(a);\n}\n");
}
