//! The front end as the command line runs it, for the tests.

use koubp_diagnostics::{Colour, Diagnostic, ERROR_LIMIT, Source, render};
use koubp_sema::{Dialect, check};
use koubp_syntax::parse;

/// What `koubpc check` shows: the errors in source order, or if there are none, the warnings.
pub(crate) fn diagnose(source: &Source, dialect: Dialect) -> Vec<Diagnostic> {
    let parse = parse(source);
    let (_, of_checker) = check(source, &parse, dialect);
    let mut diagnostics = [parse.diagnostics, of_checker].concat();
    let has_errors = diagnostics.iter().any(Diagnostic::is_error);
    diagnostics.retain(|diagnostic| diagnostic.is_error() == has_errors);
    diagnostics.sort_by_key(|diagnostic| diagnostic.span().map(|span| span.start));
    diagnostics.truncate(ERROR_LIMIT);
    diagnostics
}

pub(crate) fn render_all(source: &Source, diagnostics: &[Diagnostic]) -> String {
    let rendered = |diagnostic| render(diagnostic, Some(source), Colour::Plain) + "\n";
    diagnostics.iter().map(rendered).collect::<Vec<_>>().join("\n")
}
