//! Gives expressions their types.
//!
//! Types go up from the leaves. Only array literals and `array(n, v)` listen to what is expected of
//! them: their first type is provisional, and [`Checker::settle`] sends the final one back down.

use koubp_syntax::ast::{Binary, ExpressionId, ExpressionKind, Operator};

use super::Checker;
use crate::problem::{Problem, Reason, TypeError, Usage};
use crate::{Builtin, Callee, Type, index};

impl<'a> Checker<'a> {
    /// Checks an expression that must fit `wanted`.
    #[inline]
    pub(super) fn expect(&mut self, id: ExpressionId, wanted: Type, reason: Reason) {
        let found = self.provisional_value(id);
        if found != wanted || found.is_array() {
            self.settle(id, wanted, reason);
        }
    }

    /// Checks an expression of which nothing is expected but that it has a value.
    #[inline]
    pub(super) fn value(&mut self, id: ExpressionId) -> Type {
        let found = self.provisional_value(id);
        if found.is_array() { self.settle_alone(id, found) } else { found }
    }

    /// Checks an expression whose value, if any, is dropped.
    pub(super) fn evaluate(&mut self, id: ExpressionId) {
        let found = self.infer(id);
        if found.is_array() {
            self.settle_alone(id, found);
        }
    }

    #[inline]
    pub(super) fn provisional_value(&mut self, id: ExpressionId) -> Type {
        let found = self.infer(id);
        if found == Type::NOTHING { self.report_no_value(id) } else { found }
    }

    fn report_no_value(&mut self, id: ExpressionId) -> Type {
        if let Some(callee) = self.analysis.callee(self.ast.without_parentheses(id)) {
            self.report(self.ast[id].span, TypeError::NoValue(callee));
        }
        self.set_type(id, Type::ERROR)
    }

    fn settle_alone(&mut self, id: ExpressionId, found: Type) -> Type {
        if found.is_undecided() {
            self.report(self.ast[id].span, TypeError::UndecidedElements);
            return self.set_type(id, Type::ERROR);
        }
        self.settle(id, found, Reason::ArrayElement);
        found
    }

    /// Makes an expression that has its provisional type fit `wanted`, or reports it.
    fn settle(&mut self, id: ExpressionId, wanted: Type, reason: Reason) {
        let found = self.analysis.type_of(id);
        let inner = self.ast.without_parentheses(id);
        if let (Some(elements), Some(element_type)) =
            (self.flexible_elements(inner), wanted.element())
        {
            for &element in elements {
                self.settle(element, element_type, Reason::ArrayElement);
            }
            self.set_type_through_parentheses(id, wanted);
        } else if !found.fits(wanted) {
            self.report(
                self.ast[id].span,
                TypeError::Mismatch { value: id, found, wanted, reason },
            );
        }
    }

    fn set_type_through_parentheses(&mut self, mut id: ExpressionId, found: Type) {
        self.set_type(id, found);
        while let ExpressionKind::Parentheses(inner) = self.ast[id].kind {
            id = inner;
            self.set_type(id, found);
        }
    }

    /// The expressions that give a new array its elements.
    fn flexible_elements(&self, id: ExpressionId) -> Option<&'a [ExpressionId]> {
        let ast = self.ast;
        match ast[id].kind {
            ExpressionKind::Array(elements) => Some(&ast[elements]),
            ExpressionKind::Call { arguments, .. }
                if self.analysis.callee(id) == Some(Callee::Builtin(Builtin::Array)) =>
            {
                ast[arguments].get(1..).filter(|model| model.len() == 1)
            }
            _ => None,
        }
    }

    #[inline]
    pub(super) fn set_type(&mut self, id: ExpressionId, found: Type) -> Type {
        self.analysis.types[index(id)] = found;
        found
    }

    #[inline]
    fn infer(&mut self, id: ExpressionId) -> Type {
        match self.ast[id].kind {
            ExpressionKind::Variable(name) => self.resolve_variable(id, name, Usage::Read),
            ExpressionKind::Int(_) => self.set_type(id, Type::INT),
            _ => self.infer_compound(id),
        }
    }

    fn infer_compound(&mut self, id: ExpressionId) -> Type {
        let ast = self.ast;
        let found = match ast[id].kind {
            ExpressionKind::Variable(_) | ExpressionKind::Int(_) => self.infer(id),
            ExpressionKind::Float(_) => Type::FLOAT,
            ExpressionKind::Bool(_) => Type::BOOL,
            ExpressionKind::String(_) => Type::STRING,
            ExpressionKind::Missing => Type::ERROR,
            ExpressionKind::Interpolation(parts) => self.interpolation(&ast[parts]),
            ExpressionKind::Parentheses(inner) => self.infer(inner),
            ExpressionKind::Not(operand) => self.logical_negation(operand),
            ExpressionKind::Negate(operand) => {
                self.lint_prefix_decrement(id);
                self.negation(operand)
            }
            ExpressionKind::Binary(_) => self.chain(id),
            ExpressionKind::Assign { target, value } => self.assignment(target, value),
            ExpressionKind::Call { callee, arguments } => self.call(id, callee, &ast[arguments]),
            ExpressionKind::Array(elements) => {
                let types = ast[elements].iter().map(|&element| self.provisional_value(element));
                types.fold(Type::UNDECIDED, Type::common_with).array()
            }
        };
        self.set_type(id, found)
    }

    fn interpolation(&mut self, parts: &[ExpressionId]) -> Type {
        for &part in parts {
            match self.ast[part].kind {
                ExpressionKind::Variable(name) => {
                    self.resolve_variable(part, name, Usage::InString)
                }
                _ => self.infer(part),
            };
        }
        self.lint_interpolation(parts);
        Type::STRING
    }

    /// `!x == 1` is one mistake, so a wrong operand leaves no `bool` to be compared.
    fn logical_negation(&mut self, operand: ExpressionId) -> Type {
        self.expect(operand, Type::BOOL, Reason::LogicalOperand);
        if self.analysis.type_of(operand) == Type::BOOL { Type::BOOL } else { Type::ERROR }
    }

    fn negation(&mut self, operand: ExpressionId) -> Type {
        let found = self.value(operand);
        if found.is_number() || found == Type::ERROR {
            return found;
        }
        self.report(self.ast[operand].span, TypeError::NotNegatable(found));
        Type::ERROR
    }

    fn assignment(&mut self, left_side: ExpressionId, value: ExpressionId) -> Type {
        let target = self.ast.without_parentheses(left_side);
        let (wanted, reason) = match self.ast[target].kind {
            ExpressionKind::Variable(name) => match self.table.lookup(name) {
                Some(variable) => {
                    let reason = Reason::Declared(self.table.symbols.variables[variable].name.span);
                    (self.resolve_variable(target, name, Usage::Assigned(Type::ERROR)), reason)
                }
                None => {
                    let found = self.provisional_value(value);
                    return self.resolve_variable(target, name, Usage::Assigned(found));
                }
            },
            _ => (self.assigned_element(target), Reason::ArrayElement),
        };
        self.set_type_through_parentheses(left_side, wanted);
        self.expect(value, wanted, reason);
        wanted
    }

    /// `=` binds loosest, so `if (x = 1 && y == 2)` has wrong types all over. One error replaces those
    /// that have been found since there were `earlier` problems.
    #[cold]
    pub(super) fn blame_assignment(&mut self, condition: ExpressionId, earlier: usize) {
        let ExpressionKind::Assign { target, value } = self.ast[condition].kind else { return };
        let is_test = |side: ExpressionId| match self.ast[side].kind {
            ExpressionKind::Binary(binary) => binary.operator.is_logical(),
            kind => matches!(kind, ExpressionKind::Not(_)),
        };
        if is_test(target) || is_test(value) && self.analysis.type_of(target) != Type::BOOL {
            let follows = |(_, problem): &mut (_, Problem)| {
                matches!(
                    problem,
                    Problem::Type(TypeError::Mismatch { .. } | TypeError::NotAssignable)
                )
            };
            if self.problems.extract_if(earlier.., follows).count() > 0 {
                self.report(
                    self.ast[condition].span,
                    TypeError::AssignmentAmongTests { target, value },
                );
            }
        }
    }

    fn assigned_element(&mut self, target: ExpressionId) -> Type {
        let found = self.provisional_value(target);
        let error = match self.ast[target].kind {
            ExpressionKind::Binary(Binary { operator: Operator::Index, left, .. }) => {
                (self.analysis.type_of(left) == Type::STRING)
                    .then_some(TypeError::AssignedCharacter)
            }
            _ => (found != Type::ERROR).then_some(TypeError::NotAssignable),
        };
        error.map_or(found, |error| {
            self.report(self.ast[target].span, error);
            Type::ERROR
        })
    }
}
