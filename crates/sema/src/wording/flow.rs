//! The words for `return`, `break` and `continue` that are missing or misplaced.

use koubp_diagnostics::{Diagnostic, Span};
use koubp_syntax::ast::FunctionId;

use super::{Context, a};
use crate::problem::FlowError;
use crate::{Callee, Type};

impl Context<'_> {
    pub(super) fn flow_error(&self, span: Span, error: &FlowError) -> Diagnostic {
        let name = |id| self.callee_name(Callee::Function(id));
        let result = |id: FunctionId| a(self.ast[id].result.map_or(Type::NOTHING, Type::from));
        match *error {
            FlowError::MissingReturn(id) => {
                let end = self.ast[id].span.end;
                Diagnostic::error(
                    "missing-return",
                    format!("`{}` can end without returning {}", name(id), result(id)),
                )
                .at(span, "")
                .at(Span { start: end - 1, end }, "control can get here")
                .note(
                    "conditions are not evaluated: an `if` without `else`, and any loop \
                     but `while (true)`, may be skipped",
                )
                .help("add a `return` before the closing brace")
            }
            FlowError::ReturnWithoutValue(id) => Diagnostic::error(
                "return-mismatch",
                format!("`{}` must return {}", name(id), result(id)),
            )
            .at(span, "this has no value")
            .at(self.ast[id].header, ""),
            FlowError::ReturnWithValue(id, found) => Diagnostic::error(
                "return-mismatch",
                format!("`{}` has no result, so it cannot return a value", name(id)),
            )
            .at(span, format!("this is {}", a(found)))
            .help(format!(
                "name the type after the colon: `function {}: {found}`",
                self.ast.signature(id)
            )),
            FlowError::OutsideLoop => {
                let keyword =
                    if self.source.slice(span).starts_with('b') { "break" } else { "continue" };
                Diagnostic::error("outside-loop", format!("`{keyword}` is not inside a loop"))
                    .at(span, "")
                    .help("to leave a function or end the program, use `return`")
            }
        }
    }
}
