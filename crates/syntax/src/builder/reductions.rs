//! The nodes for the rules that the precedence parser reduces by.

use super::TreeBuilder;
use crate::ast::{Binary, ExpressionId, ExpressionKind, Operator};
use crate::tables::RuleName;

impl TreeBuilder<'_> {
    #[inline(always)]
    pub(super) fn reduce(&mut self, rule: RuleName) {
        let operator = match rule {
            RuleName::Variable => return self.reduce_variable(),
            RuleName::Constant => return self.reduce_constant(),
            RuleName::Parentheses => return self.reduce_parentheses(),
            RuleName::Assign => return self.reduce_assignment(),
            RuleName::Not => return self.reduce_prefix(ExpressionKind::Not),
            RuleName::Negate => {
                self.unclaimed_minimums.pop_if(|literal| self.expressions.last() == Some(literal));
                return self.reduce_prefix(ExpressionKind::Negate);
            }
            RuleName::Add => Operator::Add,
            RuleName::Subtract => Operator::Subtract,
            RuleName::Multiply => Operator::Multiply,
            RuleName::Divide => Operator::Divide,
            RuleName::Remainder => Operator::Remainder,
            RuleName::Join => Operator::Join,
            RuleName::And => Operator::And,
            RuleName::Or => Operator::Or,
            RuleName::Equal => Operator::Equal,
            RuleName::NotEqual => Operator::NotEqual,
            RuleName::Less => Operator::Less,
            RuleName::Greater => Operator::Greater,
            RuleName::LessOrEqual => Operator::LessOrEqual,
            RuleName::GreaterOrEqual => Operator::GreaterOrEqual,
            RuleName::Index => Operator::Index,
            _ => unreachable!("{rule:?} is expanded, not reduced"),
        };
        self.reduce_binary(operator);
    }

    /// `<expression> -> <expression> OP <expression> | <expression> [ <expression> ]`
    fn reduce_binary(&mut self, operator: Operator) {
        let (right, left) = (self.pop_expression(), self.pop_expression());
        let last =
            if operator == Operator::Index { self.pop_token().span } else { self.ast[right].span };
        let binary = Binary::new(operator, self.pop_token().span, left, right);
        self.push_expression(ExpressionKind::Binary(binary), self.ast[left].span.to(last));
    }

    /// `<expression> -> <expression> = <expression>`
    fn reduce_assignment(&mut self) {
        let (value, target) = (self.pop_expression(), self.pop_expression());
        self.pop_token();
        let span = self.ast[target].span.to(self.ast[value].span);
        self.push_expression(ExpressionKind::Assign { target, value }, span);
    }

    /// `<expression> -> ! <expression> | un- <expression>`
    fn reduce_prefix(&mut self, kind: fn(ExpressionId) -> ExpressionKind) {
        let operand = self.pop_expression();
        let span = self.pop_token().span.to(self.ast[operand].span);
        self.push_expression(kind(operand), span);
    }

    /// `<expression> -> ( <expression> )`
    fn reduce_parentheses(&mut self) {
        let (inner, right, left) = (self.pop_expression(), self.pop_token(), self.pop_token());
        self.push_expression(ExpressionKind::Parentheses(inner), left.span.to(right.span));
    }
}
