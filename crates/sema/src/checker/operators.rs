//! The types of binary operators and indexing.

use koubp_syntax::ast::{Binary, ExpressionId, ExpressionKind, Operator};

use super::Checker;
use crate::Type;
use crate::problem::{Reason, TypeError};

impl Checker<'_> {
    /// Checks `a + b + c + ...` in a loop, however long it is.
    pub(super) fn chain(&mut self, id: ExpressionId) -> Type {
        let outer_links = self.links.len();
        let first = self.ast.unwind_chain(id, &mut self.links, |_, _| true);
        let mut found = self.value(first);
        while self.links.len() > outer_links
            && let Some((id, binary)) = self.links.pop()
        {
            let result = self.operation(found, binary);
            found = self.set_type(id, result);
        }
        found
    }

    #[inline]
    fn operation(&mut self, left: Type, binary: Binary) -> Type {
        match binary.operator {
            Operator::And | Operator::Or => return self.logical_operation(left, binary),
            Operator::Index => return self.indexing(left, binary),
            Operator::Join if self.member_access(left, binary) => return Type::ERROR,
            _ => {}
        }
        let right = self.value(binary.right);
        let Some(result) = result_type(binary.operator, left, right) else {
            return self.report_operands(binary, left, right);
        };
        match binary.operator {
            Operator::Divide | Operator::Remainder => self.lint_divisor(binary.right, result),
            Operator::Subtract => self.lint_postfix_decrement(binary),
            _ => {}
        }
        result
    }

    fn logical_operation(&mut self, left: Type, binary: Binary) -> Type {
        if !left.fits(Type::BOOL) {
            let error = TypeError::Mismatch {
                value: binary.left,
                found: left,
                wanted: Type::BOOL,
                reason: Reason::LogicalOperand,
            };
            self.report(self.ast[binary.left].span, error);
        }
        let short_cut = self.flow.path;
        self.expect(binary.right, Type::BOOL, Reason::SecondOperand(binary.left));
        self.flow.path = short_cut;
        Type::BOOL
    }

    fn indexing(&mut self, sequence: Type, binary: Binary) -> Type {
        self.expect(binary.right, Type::INT, Reason::Index);
        self.lint_index(binary);
        if sequence == Type::STRING || sequence == Type::ERROR {
            return sequence;
        }
        sequence.element().unwrap_or_else(|| {
            self.report(self.ast[binary.left].span, TypeError::NotIndexable(sequence));
            Type::ERROR
        })
    }

    #[cold]
    fn report_operands(&mut self, binary: Binary, left: Type, right: Type) -> Type {
        let error = match self.ast[binary.left].kind {
            _ if left == Type::ERROR || right == Type::ERROR => return Type::ERROR,
            ExpressionKind::Binary(first)
                if first.operator.is_comparison() && binary.operator.is_comparison() =>
            {
                TypeError::ChainedComparison { first, second: binary }
            }
            _ => TypeError::Operands { binary, left, right },
        };
        self.report(binary.operator_span(), error);
        Type::ERROR
    }
}

#[inline]
fn result_type(operator: Operator, left: Type, right: Type) -> Option<Type> {
    let both = |wanted| left == wanted && right == wanted;
    let numbers = left.is_number() && right.is_number();
    match operator {
        Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide if numbers => {
            Some(if both(Type::INT) { Type::INT } else { Type::FLOAT })
        }
        Operator::Remainder if both(Type::INT) => Some(Type::INT),
        Operator::Add | Operator::Join if both(Type::STRING) => Some(Type::STRING),
        Operator::Equal | Operator::NotEqual if both(Type::BOOL) => Some(Type::BOOL),
        _ if operator.is_comparison() && (numbers || both(Type::STRING)) => Some(Type::BOOL),
        _ => None,
    }
}
