//! The words of every error and warning that the checker finds.

mod conversions;
mod flow;
mod foreign;
mod lints;
mod names;
mod operands;
mod types;

use koubp_diagnostics::{Diagnostic, ERROR_LIMIT, Source, Span};
use koubp_syntax::ast::{Ast, ExpressionId};

use crate::problem::Problem;
use crate::{Callee, Dialect, Symbols, Type};

/// Longer code is not worth quoting in a suggestion.
const LONGEST_QUOTE: usize = 40;

pub(crate) struct Context<'a> {
    pub source: &'a Source,
    pub ast: &'a Ast,
    pub symbols: &'a Symbols,
    pub dialect: Dialect,
}

impl Context<'_> {
    /// Wording an error may search the program, so only those that can be shown are worded, and one
    /// more to tell that there are others.
    pub(crate) fn describe_all(&self, mut problems: Vec<(Span, Problem)>) -> Vec<Diagnostic> {
        problems.sort_by_key(|(span, _)| span.start);
        let (lints, errors): (Vec<_>, Vec<_>) =
            problems.iter().partition(|(_, problem)| matches!(problem, Problem::Lint(_)));
        let shown =
            errors.into_iter().take(ERROR_LIMIT + 1).chain(lints.into_iter().take(ERROR_LIMIT + 1));
        shown.map(|(span, problem)| self.describe(*span, problem)).collect()
    }

    fn describe(&self, span: Span, problem: &Problem) -> Diagnostic {
        match problem {
            Problem::Name(error) => self.name_error(span, error),
            Problem::Type(error) => self.type_error(span, error),
            Problem::Flow(error) => self.flow_error(span, error),
            Problem::Lint(lint) => self.lint(span, lint),
        }
    }

    /// The expression as written, or `...` if that is long.
    fn quote(&self, expression: ExpressionId) -> &str {
        let text = self.source.slice(self.ast[expression].span);
        if text.len() > LONGEST_QUOTE || text.contains('\n') { "..." } else { text }
    }

    fn callee_name(&self, callee: Callee) -> &str {
        match callee {
            Callee::Function(id) => &self.ast[self.ast[id].name.name],
            Callee::Builtin(builtin) => builtin.signature().name,
        }
    }

    fn with_signature(&self, diagnostic: Diagnostic, callee: Callee) -> Diagnostic {
        let signature = match callee {
            Callee::Function(id) => self.ast.signature(id),
            Callee::Builtin(builtin) => builtin.signature().to_string(),
        };
        diagnostic.note(format!("the signature is `{signature}`"))
    }
}

/// As in "an `int`" and "a `string[]`".
fn a(found: Type) -> String {
    match found.to_string() {
        _ if found.is_undecided() => "an array".to_owned(),
        name if name.starts_with('i') => format!("an `{name}`"),
        name => format!("a `{name}`"),
    }
}
