//! Rules for arithmetic. Those for floats keep every bit of the result.

use koubp_ir::{Comparison, Constant, Instruction, Operation, Type, Value};

use super::Simplifier;
use super::memory::Version;

impl Simplifier<'_> {
    pub(super) fn rewrite_arithmetic(
        &mut self,
        operation: Operation,
        operands: &[Value],
        result: Type,
    ) -> Option<Value> {
        match (operation, operands, result) {
            (Operation::Convert, &[operand], _) => self.fold_conversion(operand, result),
            (_, &[left, right], Type::Int) => self.rewrite_ints(operation, left, right),
            (_, _, Type::Float) => self.rewrite_floats(operation, operands),
            _ => None,
        }
    }

    pub(super) fn make_int(&mut self, operation: Operation, left: Value, right: Value) -> Value {
        self.make(operation, &[left, right], Type::Int)
    }

    pub(super) fn make_with_constant(
        &mut self,
        operation: Operation,
        left: Value,
        right: i64,
    ) -> Value {
        let right = self.function.int(right);
        self.make_int(operation, left, right)
    }

    /// The divisor, if `value` is `dividend / divisor * divisor`: core Koubp's way to a remainder.
    pub(super) fn as_rounded_down(&self, value: Value, dividend: Value) -> Option<Value> {
        let (Operation::Multiply, &[one, other]) = self.function.definition(value) else {
            return None;
        };
        let divides = |quotient, divisor| {
            self.function.definition(quotient) == (Operation::Divide, &[dividend, divisor])
        };
        [(one, other), (other, one)]
            .into_iter()
            .find(|&(quotient, divisor)| divides(quotient, divisor))
            .map(|(_, divisor)| divisor)
    }

    fn rewrite_ints(&mut self, operation: Operation, left: Value, right: Value) -> Option<Value> {
        use Operation as O;
        let constant = self.function.as_int(right);
        if let Some((left, right)) = self.function.as_int(left).zip(constant) {
            return fold_ints(operation, left, right).map(|result| self.function.int(result));
        }
        Some(match (operation, constant) {
            (O::Add, Some(0)) | (O::Multiply | O::Divide | O::DivideUnsigned, Some(1)) => left,
            (O::Multiply, Some(0)) | (O::Remainder, Some(1 | -1)) => self.function.int(0),
            (O::Subtract, _) if left == right => self.function.int(0),
            (O::Subtract, _) if let Some(divisor) = self.as_rounded_down(right, left) => {
                self.make_int(O::Remainder, left, divisor)
            }
            (O::Subtract, Some(constant)) => {
                self.make_with_constant(O::Add, left, constant.wrapping_neg())
            }
            (O::Add | O::Subtract, _) => {
                return self.move_constants_outward(operation, left, right);
            }
            (O::Divide, Some(divisor)) if self.is_multiple_of_power_of_two(left, divisor) => {
                self.make_with_constant(O::ShiftRight, left, divisor.ilog2().into())
            }
            _ => return None,
        })
    }

    /// `(i + 1) + (j + 2)` becomes `(i + j) + 3`. Neighbouring indexes then differ only in a
    /// constant, which the machine adds for free and the other passes can see.
    fn move_constants_outward(
        &mut self,
        operation: Operation,
        left: Value,
        right: Value,
    ) -> Option<Value> {
        let [(left, left_term), (right, right_term)] =
            [left, right].map(|operand| self.function.split_constant_term(operand));
        if (left_term, right_term) == (0, 0) {
            return None;
        }
        let term = fold_ints(operation, left_term, right_term)?;
        if let Some(constant) = self.function.as_int(right) {
            return Some(self.make_with_constant(
                Operation::Add,
                left,
                term.wrapping_add(constant),
            ));
        }
        let variable = self.make_int(operation, left, right);
        Some(self.make_with_constant(Operation::Add, variable, term))
    }

    fn is_multiple_of_power_of_two(&mut self, value: Value, divisor: i64) -> bool {
        if divisor <= 0 || !divisor.unsigned_abs().is_power_of_two() {
            return false;
        }
        let [mask, zero] = [divisor - 1, 0].map(|constant| self.function.int(constant));
        let mut known = |operation, operands: [Value; 2], result| {
            self.find(&(Instruction::new(operation, &operands, result), Version::default()))
        };
        let test = known(Operation::And, [value, mask], Type::Int).and_then(|low_bits| {
            known(Operation::Compare(Comparison::Equal), [low_bits, zero], Type::Bool)
        });
        test.and_then(|test| self.truth(test)) == Some(true)
    }

    fn rewrite_floats(&mut self, operation: Operation, operands: &[Value]) -> Option<Value> {
        let constant =
            |place: usize| operands.get(place).and_then(|&operand| self.as_float(operand));
        let result = match (operation, constant(0), constant(1)) {
            (Operation::FloatNegate, Some(operand), _) => -operand,
            (Operation::SquareRoot, Some(operand), _) => operand.sqrt(),
            (Operation::FloatAdd, Some(left), Some(right)) => left + right,
            (Operation::FloatSubtract, Some(left), Some(right)) => left - right,
            (Operation::FloatMultiply, Some(left), Some(right)) => left * right,
            (Operation::FloatDivide, Some(left), Some(right)) => left / right,
            (Operation::FloatMultiply, _, Some(2.0)) => {
                return Some(self.make(Operation::FloatAdd, &[operands[0]; 2], Type::Float));
            }
            (Operation::FloatDivide, _, Some(divisor)) if has_exact_reciprocal(divisor) => {
                let reciprocal = self.function.constant(Constant::float(divisor.recip()));
                return Some(self.make(
                    Operation::FloatMultiply,
                    &[operands[0], reciprocal],
                    Type::Float,
                ));
            }
            _ => return None,
        };
        Some(self.function.constant(Constant::float(result)))
    }

    fn fold_conversion(&mut self, operand: Value, wanted: Type) -> Option<Value> {
        let converted = match (self.function.as_constant(operand)?, wanted) {
            (Constant::Int(int), Type::Float) => Constant::float(int as f64),
            (Constant::Float(bits), Type::Int) => Constant::Int(f64::from_bits(bits) as i64),
            (Constant::Bool(bool), Type::Int) => Constant::Int(bool.into()),
            _ => return None,
        };
        Some(self.function.constant(converted))
    }

    pub(super) fn as_float(&self, value: Value) -> Option<f64> {
        match self.function.as_constant(value)? {
            Constant::Float(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }
}

/// A division by zero is left as it is, behind the check that reports it.
fn fold_ints(operation: Operation, left: i64, right: i64) -> Option<i64> {
    Some(match operation {
        Operation::Add => left.wrapping_add(right),
        Operation::Subtract => left.wrapping_sub(right),
        Operation::Multiply => left.wrapping_mul(right),
        Operation::Divide if right != 0 => left.wrapping_div(right),
        Operation::Remainder if right != 0 => left.wrapping_rem(right),
        Operation::DivideUnsigned => (left as u64).checked_div(right as u64)? as i64,
        Operation::RemainderUnsigned => (left as u64).checked_rem(right as u64)? as i64,
        Operation::ShiftRight => left >> right,
        Operation::And => left & right,
        _ => return None,
    })
}

/// True of the powers of two, apart from the most extreme.
fn has_exact_reciprocal(number: f64) -> bool {
    let fraction = number.to_bits() & ((1 << (f64::MANTISSA_DIGITS - 1)) - 1);
    fraction == 0 && number.is_normal() && number.recip().is_normal()
}
