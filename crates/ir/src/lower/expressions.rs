//! Lowers expressions, each operand before the next.

use koubp_diagnostics::Span;
use koubp_sema::Callee;
use koubp_syntax::ast::{self, Binary, ExpressionId, ExpressionKind, Operator};

use super::variables::Home;
use super::{Lowering, Overflow, function_id};
use crate::{Checked, Comparison, Constant, Fault, Operands, Operation, Type, Value};

impl Lowering<'_> {
    pub(super) fn expression(&mut self, id: ExpressionId) -> Value {
        let ast = self.input.ast;
        match ast[id].kind {
            ExpressionKind::Int(int) => self.function.int(int),
            ExpressionKind::Float(float) => self.function.constant(Constant::float(float)),
            ExpressionKind::Bool(bool) => self.function.bool(bool),
            ExpressionKind::String(text) => self.literal(&ast[text]),
            ExpressionKind::Variable(_) => self.read(self.home_of(id)),
            ExpressionKind::Parentheses(inner) => self.expression(inner),
            ExpressionKind::Not(operand) => {
                let operand = self.expression(operand);
                self.emit(Operation::Not, &[operand], Type::Bool)
            }
            ExpressionKind::Negate(operand) => self.negation(operand, ast[id].span),
            ExpressionKind::Interpolation(_) => self.joined(id),
            ExpressionKind::Binary(binary) if binary.operator.is_logical() => {
                self.logical_value(id)
            }
            ExpressionKind::Binary(_) if self.is_join(id) => self.joined(id),
            ExpressionKind::Binary(_) => self.chain(id),
            ExpressionKind::Assign { target, value } => self.assignment(target, value),
            ExpressionKind::Call { arguments, .. } => match self.input.analysis.callee(id) {
                Some(Callee::Function(callee)) => self.call(id, callee, &ast[arguments]),
                Some(Callee::Builtin(builtin)) => self.builtin(id, builtin, &ast[arguments]),
                None => unreachable!("names are resolved"),
            },
            ExpressionKind::Array(elements) => self.array_literal(self.type_of(id), &ast[elements]),
            ExpressionKind::Missing => unreachable!("the program has no syntax errors"),
        }
    }

    /// With the one implicit conversion, from int to float.
    pub(super) fn expression_as(&mut self, id: ExpressionId, wanted: Type) -> Value {
        let value = self.expression(id);
        self.converted(value, wanted)
    }

    pub(super) fn converted(&mut self, value: Value, wanted: Type) -> Value {
        match self.function.as_int(value) {
            _ if self.function.type_of(value) == wanted => value,
            Some(int) => self.function.constant(Constant::float(int as f64)),
            None => self.emit(Operation::Convert, &[value], wanted),
        }
    }

    /// The next operation of the chain that was unwound on top of `outer_links` others.
    pub(super) fn next_link(&mut self, outer_links: usize) -> Option<(ExpressionId, Binary)> {
        if self.links.len() > outer_links { self.links.pop() } else { None }
    }

    fn call(
        &mut self,
        id: ExpressionId,
        callee: ast::FunctionId,
        arguments: &[ExpressionId],
    ) -> Value {
        let pairs = arguments.iter().zip(self.input.analysis.parameters(callee));
        let arguments: Operands = pairs
            .map(|(&argument, &parameter)| {
                self.expression_as(argument, self.variable_type(parameter))
            })
            .collect();
        self.emit(Operation::Call(function_id(callee)), &arguments, self.type_of(id))
    }

    fn assignment(&mut self, target: ExpressionId, value: ExpressionId) -> Value {
        let target = self.input.ast.without_parentheses(target);
        if let ExpressionKind::Binary(element) = self.input.ast[target].kind {
            return self.element_assignment(element, value);
        }
        let home = self.home_of(target);
        let value = match home {
            Home::Slot(slot) if self.is_join(value) => self.joined_after(value, |this| {
                this.emit(Operation::ClearSlot(slot), &[], Type::Nothing);
            }),
            _ => self.expression_as(value, self.type_of(target)),
        };
        self.write(home, value);
        value
    }

    fn negation(&mut self, operand: ExpressionId, span: Span) -> Value {
        if let ExpressionKind::Int(int) = self.input.ast[operand].kind {
            // This is how the smallest int is written, so it is no overflow.
            return self.function.int(int.wrapping_neg());
        }
        let operand = self.expression(operand);
        if self.function.type_of(operand) == Type::Float {
            return self.emit(Operation::FloatNegate, &[operand], Type::Float);
        }
        let zero = self.function.int(0);
        self.int_arithmetic(Operator::Subtract, span, [zero, operand])
    }

    fn chain(&mut self, id: ExpressionId) -> Value {
        let (input, outer_links) = (self.input, self.links.len());
        let is_link = |id, operator: Operator| {
            !operator.is_logical() && !input.is_concatenation(id, operator)
        };
        let first = input.ast.unwind_chain(id, &mut self.links, is_link);
        let mut left = self.expression(first);
        while let Some((_, binary)) = self.next_link(outer_links) {
            let right = self.expression(binary.right);
            left = self.operation(binary, left, right);
        }
        left
    }

    fn operation(&mut self, binary: Binary, left: Value, right: Value) -> Value {
        let (operator, span) = (binary.operator, binary.operator_span());
        if operator == Operator::Index {
            return self.indexing(left, right, span);
        }
        let common = match self.function.type_of(right) {
            Type::Float => Type::Float,
            _ => self.function.type_of(left),
        };
        let operands = [left, right].map(|operand| self.converted(operand, common));
        let operation = match (operator, common) {
            _ if operator.is_comparison() => return self.comparison(operator, operands),
            (_, Type::Int) => return self.int_arithmetic(operator, span, operands),
            (Operator::Add, _) => Operation::FloatAdd,
            (Operator::Subtract, _) => Operation::FloatSubtract,
            (Operator::Multiply, _) => Operation::FloatMultiply,
            _ => Operation::FloatDivide,
        };
        self.emit(operation, &operands, Type::Float)
    }

    fn comparison(&mut self, operator: Operator, [left, right]: [Value; 2]) -> Value {
        let (comparison, operands) = match operator {
            Operator::Equal => (Comparison::Equal, [left, right]),
            Operator::NotEqual => (Comparison::NotEqual, [left, right]),
            Operator::Less => (Comparison::Less, [left, right]),
            Operator::LessOrEqual => (Comparison::LessOrEqual, [left, right]),
            Operator::Greater => (Comparison::Less, [right, left]),
            _ => (Comparison::LessOrEqual, [right, left]),
        };
        let operation = match self.function.type_of(left) {
            Type::Float => Operation::CompareFloats(comparison),
            Type::String => Operation::CompareStrings(comparison),
            _ => Operation::Compare(comparison),
        };
        self.emit(operation, &operands, Type::Bool)
    }

    fn int_arithmetic(&mut self, operator: Operator, span: Span, operands: [Value; 2]) -> Value {
        let (operation, checked) = match operator {
            Operator::Add => (Operation::Add, Some(Checked::Add)),
            Operator::Subtract => (Operation::Subtract, Some(Checked::Subtract)),
            Operator::Multiply => (Operation::Multiply, Some(Checked::Multiply)),
            Operator::Divide => (Operation::Divide, Some(Checked::Divide)),
            _ => (Operation::Remainder, None),
        };
        let divides = matches!(operation, Operation::Divide | Operation::Remainder);
        if divides && self.function.as_int(operands[1]).is_none_or(|divisor| divisor == 0) {
            let zero = self.function.int(0);
            let is_not_zero = self.compare(Comparison::NotEqual, operands[1], zero);
            self.check(Fault::DivisionByZero, span, &[is_not_zero]);
        }
        if let (Overflow::Fails, Some(checked)) = (self.input.overflow, checked) {
            let fits = self.emit(Operation::Fits(checked), &operands, Type::Bool);
            self.check(Fault::Overflow, span, &[fits]);
        }
        self.emit(operation, &operands, Type::Int)
    }
}
