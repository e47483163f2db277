//! Evaluates expressions, each operand before the next.

use koubp_sema::{Callee, Type, VariableId};
use koubp_syntax::ast::{Binary, ExpressionId, ExpressionKind, FunctionId, Operator};

use super::statements::Flow;
use super::value::Value;
use super::{Interpreter, MOST_NESTED_CALLS, Outcome, Stop, operators};

impl Interpreter<'_> {
    pub(super) fn expression(&mut self, id: ExpressionId) -> Outcome<Value> {
        self.count_step()?;
        let value = self.evaluate(id)?;
        // Reading a string counts too: most that can be done with it takes time in its length.
        if let Value::String(text) = &value {
            self.count_memory(text.len())?;
        }
        Ok(value)
    }

    pub(super) fn holds(&mut self, condition: ExpressionId) -> Outcome<bool> {
        Ok(matches!(self.expression(condition)?, Value::Bool(true)))
    }

    pub(super) fn element_type(&self, array: ExpressionId) -> Type {
        self.program.analysis.type_of(array).element().expect("the checker found an array")
    }

    fn evaluate(&mut self, id: ExpressionId) -> Outcome<Value> {
        let ast = &self.program.ast;
        Ok(match ast[id].kind {
            ExpressionKind::Int(int) => Value::Int(int),
            ExpressionKind::Float(float) => Value::Float(float),
            ExpressionKind::Bool(bool) => Value::Bool(bool),
            ExpressionKind::String(text) => Value::string(&ast[text]),
            ExpressionKind::Interpolation(parts) => {
                let parts = self.expressions(&ast[parts])?;
                Value::string(parts.iter().map(Value::to_string).collect::<String>())
            }
            ExpressionKind::Variable(_) => self.variable(self.named_by(id)).clone(),
            ExpressionKind::Parentheses(inner) => self.evaluate(inner)?,
            ExpressionKind::Not(operand) => Value::Bool(!self.holds(operand)?),
            ExpressionKind::Negate(operand) => self.negation(id, operand)?,
            ExpressionKind::Binary(binary) => self.binary(binary)?,
            ExpressionKind::Assign { target, value } => self.assignment(target, value)?,
            ExpressionKind::Call { arguments, .. } => {
                let values = self.expressions(&ast[arguments])?;
                match self.program.analysis.callee(id).expect("the checker resolved the name") {
                    Callee::Function(function) => self.call(function, values)?,
                    Callee::Builtin(builtin) => {
                        self.builtin(builtin, id, &ast[arguments], &values)?
                    }
                }
            }
            ExpressionKind::Array(elements) => {
                let wanted = self.element_type(id);
                let values = self.expressions(&ast[elements])?.into_iter();
                Value::array(values.map(|value| value.converted(wanted)).collect())
            }
            ExpressionKind::Missing => unreachable!("the program has no syntax errors"),
        })
    }

    fn expressions(&mut self, ids: &[ExpressionId]) -> Outcome<Vec<Value>> {
        ids.iter().map(|&id| self.expression(id)).collect()
    }

    fn named_by(&self, id: ExpressionId) -> VariableId {
        self.program.analysis.variable(id).expect("the checker resolved the name")
    }

    fn negation(&mut self, id: ExpressionId, operand: ExpressionId) -> Outcome<Value> {
        let ast = &self.program.ast;
        match (ast[operand].kind, self.expression(operand)?) {
            // This is how the smallest int is written, so it is no overflow.
            (ExpressionKind::Int(int), _) => Ok(Value::Int(int.wrapping_neg())),
            (_, Value::Int(int)) => {
                operators::fitted(-i128::from(int), self.overflow).ok_or(Stop::Error(ast[id].span))
            }
            (_, float) => Ok(Value::Float(-float.as_float())),
        }
    }

    fn binary(&mut self, binary: Binary) -> Outcome<Value> {
        let Binary { operator, left, right, .. } = binary;
        match operator {
            Operator::And => Ok(Value::Bool(self.holds(left)? && self.holds(right)?)),
            Operator::Or => Ok(Value::Bool(self.holds(left)? || self.holds(right)?)),
            _ => {
                let (left, right) = (self.expression(left)?, self.expression(right)?);
                operators::apply(operator, &left, &right, self.overflow)
                    .ok_or(Stop::Error(binary.operator_span()))
            }
        }
    }

    fn assignment(&mut self, target: ExpressionId, value: ExpressionId) -> Outcome<Value> {
        let target = self.program.ast.without_parentheses(target);
        let wanted = self.program.analysis.type_of(target);
        let ExpressionKind::Binary(element) = self.program.ast[target].kind else {
            let value = self.expression(value)?.converted(wanted);
            *self.variable(self.named_by(target)) = value.clone();
            return Ok(value);
        };
        let place = (self.expression(element.left)?, self.expression(element.right)?);
        let (Value::Array(array), Value::Int(index)) = place else {
            unreachable!("the checker allows only an element of an array here");
        };
        let value = self.expression(value)?.converted(wanted);
        let mut elements = array.borrow_mut();
        let slot = usize::try_from(index).ok().and_then(|index| elements.get_mut(index));
        *slot.ok_or(Stop::Error(element.operator_span()))? = value.clone();
        Ok(value)
    }

    fn call(&mut self, id: FunctionId, arguments: Vec<Value>) -> Outcome<Value> {
        if self.nested_calls == MOST_NESTED_CALLS {
            return Err(Stop::OverBudget);
        }
        let (program, outer_declarations) = (self.program, self.displaced.len());
        for (&parameter, argument) in program.analysis.parameters(id).iter().zip(arguments) {
            self.declare(parameter, argument);
        }
        self.nested_calls += 1;
        let flow = self.block(&program.ast[program.ast[id].body])?;
        self.nested_calls -= 1;
        for (variable, value) in self.displaced.split_off(outer_declarations).into_iter().rev() {
            *self.variable(variable) = value;
        }
        Ok(match (flow, program.ast[id].result) {
            (Flow::Return(value), Some(result)) => value.converted(result.into()),
            _ => Value::Nothing,
        })
    }
}
