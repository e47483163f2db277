//! `a.length` and `a.push(1)` parse as joins of two strings. They get one error that says what they
//! are, in place of the several that follow from taking them for joins.

use koubp_syntax::ast::{Binary, ExpressionId, ExpressionKind, Name};

use super::Checker;
use crate::builtins::Takes;
use crate::problem::NameError;
use crate::{Callee, Type};

impl Checker<'_> {
    /// Whether this join cannot be valid and reads as a member. If so, it has been dealt with.
    pub(super) fn member_access(&mut self, receiver: Type, join: Binary) -> bool {
        let (ast, dot) = (self.ast, join.operator_span());
        if ast[join.left].span.end != dot.start || dot.end != ast[join.right].span.start {
            return false;
        }
        let (name, arguments) = match ast[join.right].kind {
            ExpressionKind::Variable(name) if self.table.lookup(name).is_none() => (name, None),
            ExpressionKind::Call { callee, arguments } => (callee, Some(&ast[arguments])),
            _ => return false,
        };
        // After a string, an unknown name is more likely a misspelt part of a true join.
        let is_join = match receiver {
            Type::STRING => !self.lacks_first_argument(name, arguments.unwrap_or_default()),
            _ => !receiver.is_array() && receiver != Type::ERROR,
        };
        if is_join {
            return false;
        }
        let arguments = arguments.unwrap_or_default();
        self.unmatched_arguments(arguments);
        if receiver != Type::ERROR {
            let has_arguments = !arguments.is_empty();
            let error = NameError::Member { receiver: join.left, name, has_arguments };
            self.report(dot.to(ast[join.right].span), error);
        }
        true
    }

    fn lacks_first_argument(&self, name: Name, arguments: &[ExpressionId]) -> bool {
        let parameter_count = match self.callees[name.index()] {
            Some(Callee::Function(id)) => self.ast[id].parameters.len(),
            Some(Callee::Builtin(builtin)) => match builtin.signature().parameters {
                [(Takes::Strings, _)] => return false,
                parameters => parameters.len(),
            },
            None => return false,
        };
        parameter_count == arguments.len() + 1
    }
}
