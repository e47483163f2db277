//! Lowers `&&`, `||` and `!` to jumps, so that a condition is never computed just to be tested.

use std::mem;

use koubp_syntax::ast::{ExpressionId, ExpressionKind, Operator};

use super::Lowering;
use super::jumps::{Jumps, Outcomes};
use crate::Value;

impl Lowering<'_> {
    pub(super) fn condition(&mut self, id: ExpressionId) -> Outcomes {
        let ast = self.input.ast;
        let id = ast.without_parentheses(id);
        match ast[id].kind {
            ExpressionKind::Bool(true) => {
                Outcomes { when_true: self.jump(), ..Outcomes::default() }
            }
            ExpressionKind::Not(operand) => {
                let Outcomes { when_true, when_false } = self.condition(operand);
                Outcomes { when_true: when_false, when_false: when_true }
            }
            ExpressionKind::Binary(binary) if binary.operator.is_logical() => {
                self.logical_chain(id)
            }
            _ => {
                let value = self.expression(id);
                self.branch(value)
            }
        }
    }

    /// A chain of `&&` and `||` where a bool is wanted.
    pub(super) fn logical_value(&mut self, id: ExpressionId) -> Value {
        let Outcomes { when_true, when_false } = self.condition(id);
        let mut ends = Jumps::new();
        // The result travels as one more variable.
        for (jumps, result) in [(when_true, true), (when_false, false)] {
            self.land(jumps);
            self.environment.push(self.function.bool(result));
            ends.extend(self.jump());
            self.environment.pop();
        }
        self.environment.push(self.function.bool(false));
        self.land(ends);
        self.environment.pop().expect("pushed above")
    }

    fn logical_chain(&mut self, id: ExpressionId) -> Outcomes {
        let outer_links = self.links.len();
        let first =
            self.input.ast.unwind_chain(id, &mut self.links, |_, operator| operator.is_logical());
        let mut outcomes = self.condition(first);
        while let Some((_, binary)) = self.next_link(outer_links) {
            let undecided = match binary.operator {
                Operator::And => &mut outcomes.when_true,
                _ => &mut outcomes.when_false,
            };
            self.land(mem::take(undecided));
            let right = self.condition(binary.right);
            outcomes.when_true.extend(right.when_true);
            outcomes.when_false.extend(right.when_false);
        }
        outcomes
    }
}
