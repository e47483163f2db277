//! The words of the warnings.

use koubp_diagnostics::{Diagnostic, Span};
use koubp_syntax::ast::{ExpressionId, ExpressionKind, Operator};

use super::Context;
use crate::Type;
use crate::problem::Lint;

impl Context<'_> {
    pub(super) fn lint(&self, span: Span, lint: &Lint) -> Diagnostic {
        let text = self.source.slice(span);
        let silence = || format!("remove it, or if it is meant to stay, name it `_{text}`");
        match *lint {
            Lint::UnusedVariable => {
                Diagnostic::warning("unused-variable", format!("unused variable `{text}`"))
                    .at(span, "its value is never read")
                    .help(silence())
            }
            Lint::UnusedFunction if text == "main" => {
                Diagnostic::warning("unused-function", "unused function `main`")
                    .at(span, "never called")
                    .help("a program runs from the top of its file; add the call `main();`")
            }
            Lint::UnusedFunction => {
                Diagnostic::warning("unused-function", format!("unused function `{text}`"))
                    .at(span, "never called from outside itself")
                    .help(silence())
            }
            Lint::Unreachable { cause } => {
                Diagnostic::warning("unreachable-code", "unreachable code")
                    .at(span, "this never runs")
                    .at(cause, "control does not go on after this")
            }
            Lint::NoEffect(expression) => self.no_effect(span, expression),
            Lint::EmptyBody => Diagnostic::warning("empty-body", "this `;` is the whole body")
                .at(span, "the statement ends here, and what follows is not part of it")
                .help("remove the `;`, or write `{}` if the body is meant to be empty"),
            Lint::AlwaysRecurses { call } => Diagnostic::warning(
                "endless-recursion",
                format!("`{text}` always calls itself, so it can never return"),
            )
            .at(span, "")
            .at(call, "no way through the function avoids such a call")
            .help("add a base case: an `if` that returns before the recursive call"),
            Lint::DivisionByZero(result) => {
                Diagnostic::warning("division-by-zero", "division by zero").at(
                    span,
                    if result == Type::INT {
                        "this is a run-time error"
                    } else {
                        "the result is infinite or `NaN`"
                    },
                )
            }
            Lint::LengthAsEnd { start } => Diagnostic::warning(
                "substring-length",
                "the third argument of `substring` is an end position, not a length",
            )
            .at(span, "the result is empty unless the start is 0")
            .help(format!("for one character, write `{} + 1` here", self.quote(start))),
            Lint::NegativeIndex { sequence } => Diagnostic::warning(
                "negative-index",
                "a negative index does not count from the end",
            )
            .at(span, "this is a run-time error")
            .help(format!(
                "write `length({}) {}`",
                self.quote(sequence),
                text.replacen('-', "- ", 1)
            )),
            Lint::IndexInString => Diagnostic::warning(
                "expression-in-string",
                "an index has no meaning inside a string",
            )
            .at(span, "this inserts the whole array, and the `[` after it is text")
            .help(format!(
                "store the element in a variable, or join it on: `convert_string({text}[...])`"
            )),
            Lint::Decrement { variable } => {
                Diagnostic::warning("decrement", "Koubp has no `--` operator")
                    .at(span, "these are two minus signs, and change nothing")
                    .help(format!("write `{0} = {0} - 1`", self.quote(variable)))
            }
            Lint::AssignmentAsCondition => {
                Diagnostic::warning("assignment-as-condition", "this condition assigns a constant")
                    .at(span, "so it is always the same")
                    .help("to compare, write `==`")
            }
        }
    }

    fn no_effect(&self, span: Span, expression: ExpressionId) -> Diagnostic {
        let warning = Diagnostic::warning("no-effect", "this statement has no effect")
            .at(span, "its value is computed and dropped");
        match self.ast[expression].kind {
            ExpressionKind::Binary(binary) if binary.operator == Operator::Equal => {
                warning.help("`==` compares; to assign, write `=`")
            }
            ExpressionKind::Call { .. } => {
                warning.help("this function changes nothing; store its result in a variable")
            }
            _ => warning.help("store the value in a variable, or remove the statement"),
        }
    }
}
