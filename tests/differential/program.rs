//! A valid program: its text, its tree and what the checker knows of it.

use koubp_diagnostics::{Diagnostic, Source, Span};
use koubp_sema::{Analysis, Dialect};
use koubp_syntax::ast::Ast;

pub(crate) struct Program {
    pub source: Source,
    pub ast: Ast,
    pub analysis: Analysis,
}

impl Program {
    /// Words the first error of a text that is not a valid program.
    pub(crate) fn check(text: &str) -> Result<Self, String> {
        let source = Source::new("program", text);
        let parse = koubp_syntax::parse(&source);
        let (analysis, diagnostics) = koubp_sema::check(&source, &parse, Dialect::Extended);
        match parse.diagnostics.into_iter().chain(diagnostics).find(Diagnostic::is_error) {
            Some(error) => {
                let line = source.slice(source.line_around(error.labels[0].span.start));
                Err(format!("{}, in `{}`", error.message, line.trim()))
            }
            None => Ok(Self { source, ast: parse.ast, analysis }),
        }
    }

    pub(crate) fn text(&self) -> &str {
        self.source.text()
    }
}

/// Puts an empty statement in the place of a statement or function. Blanks fill the rest of the
/// place, so that all other spans stay true.
pub(crate) fn erase(text: &str, span: Span) -> String {
    let mut range = span.range();
    // The span of a statement stops short of its semicolon.
    range.end += usize::from(text[range.end..].starts_with(';'));
    [&text[..range.start], ";", &" ".repeat(range.len() - 1), &text[range.end..]].concat()
}

/// Indents by the braces, and drops the lines with nothing left on them.
pub(crate) fn tidy(text: &str) -> String {
    let mut tidied = String::new();
    let mut depth = 0;
    for line in text.lines().map(str::trim).filter(|line| !matches!(*line, "" | ";")) {
        tidied += &"    ".repeat(depth - usize::from(line.starts_with('}')));
        tidied += line;
        tidied.push('\n');
        depth = depth + line.matches('{').count() - line.matches('}').count();
    }
    tidied
}
