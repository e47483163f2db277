//! The help for getting from a value of one type to the type that is wanted.

use koubp_diagnostics::Diagnostic;
use koubp_syntax::ast::{ExpressionId, ExpressionKind, Operator};

use super::Context;
use crate::problem::Reason;
use crate::{Builtin, Callee, Type};

impl Context<'_> {
    pub(super) fn with_conversion(
        &self,
        error: Diagnostic,
        value: ExpressionId,
        found: Type,
        wanted: Type,
        reason: Reason,
    ) -> Diagnostic {
        let text = self.quote(value);
        if wanted == Type::BOOL
            && let Some(help) = self.as_test(value, found, reason)
        {
            return error.help(help);
        }
        match (found, wanted, reason) {
            (.., Reason::Argument(Callee::Builtin(Builtin::StringLength), _))
                if found.is_array() =>
            {
                error.help(format!("`length({text})` counts the elements of an array"))
            }
            (_, Type::STRING, _) => error.help(self.as_string(value)),
            (Type::FLOAT, Type::INT, _) => {
                error.help(format!("`convert_int({text})` drops the fraction"))
            }
            _ if !found.is_array() && !wanted.is_array() => {
                error.help(format!("convert it with `convert_{wanted}({text})`"))
            }
            _ if found.dimensions() == wanted.dimensions() => {
                error.note("an array is shared, not copied, so it is never converted")
            }
            _ if wanted.element() == Some(found) => error.help(format!(
                "`[{text}]` is an array of this one value, and `array(n, {text})` of `n` copies"
            )),
            _ if found.element() == Some(wanted) => {
                error.help(format!("pick one element, as in `{text}[0]`"))
            }
            _ => error,
        }
    }

    /// How to make a `bool` of `value`, if that takes a comparison.
    fn as_test(&self, value: ExpressionId, found: Type, reason: Reason) -> Option<String> {
        let (text, kind) = (self.quote(value), self.ast[self.ast.without_parentheses(value)].kind);
        // In `x == 1 || 2`, the second operand is another value for `x`.
        if let Reason::SecondOperand(first) = reason
            && let ExpressionKind::Binary(test) = self.ast[first].kind
            && matches!(test.operator, Operator::Equal | Operator::NotEqual)
            && matches!(kind, ExpressionKind::Int(_) | ExpressionKind::String(_))
        {
            let subject = self.quote(test.left);
            return Some(format!(
                "each side is a whole comparison: `{subject} {} {text}`",
                test.operator
            ));
        }
        let is_tested =
            matches!(reason, Reason::Condition | Reason::LogicalOperand | Reason::SecondOperand(_));
        Some(match (kind, found) {
            (ExpressionKind::Assign { target, value }, _) if is_tested => {
                format!(
                    "`=` assigns; to compare, write `{} == {}`",
                    self.quote(target),
                    self.quote(value)
                )
            }
            (ExpressionKind::Int(number @ (0 | 1)), _) => format!("write `{}`", number == 1),
            (_, Type::INT | Type::FLOAT) => format!("compare it, as in `{text} != 0`"),
            (_, Type::STRING) if is_tested => format!("compare it, as in `{text} != \"\"`"),
            _ if found.is_array() && is_tested => {
                format!("compare its length, as in `length({text}) > 0`")
            }
            _ => return None,
        })
    }

    pub(super) fn as_string(&self, value: ExpressionId) -> String {
        let text = self.quote(value);
        match self.ast[value].kind {
            ExpressionKind::Variable(_) => {
                format!("write `convert_string({text})`, or put it in a string: `\"${text}\"`")
            }
            _ => format!(
                "write `convert_string({text})`; a variable can also go in a string, as in `\"$x\"`"
            ),
        }
    }
}
