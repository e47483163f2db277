//! Rules for comparisons, bools and selects.
//!
//! Ints are only ever compared by `Equal`, `Less` and `Below`, with a `Not` for the rest. So a
//! condition and its opposite share one value, and the other passes have fewer cases.

use koubp_ir::{Comparison, Operation, Type, Value};

use super::Simplifier;

impl Simplifier<'_> {
    pub(super) fn rewrite_logic(
        &mut self,
        operation: Operation,
        operands: &[Value],
        result: Type,
    ) -> Option<Value> {
        match (operation, operands, result) {
            (Operation::Not, &[operand], _) => match self.function.definition(operand) {
                (Operation::Not, &[original]) => Some(original),
                _ => self.as_bool(operand).map(|bool| self.function.bool(!bool)),
            },
            (Operation::And | Operation::Or, &[left, right], Type::Bool) => {
                let decides = self.as_bool(right)? == (operation == Operation::Or);
                Some(if decides { right } else { left })
            }
            (Operation::Compare(comparison), &[left, right], _) => {
                self.rewrite_comparison(comparison, left, right)
            }
            (Operation::CompareFloats(comparison), &[left, right], _) => {
                let holds = holds(comparison, self.as_float(left)?, self.as_float(right)?);
                Some(self.function.bool(holds))
            }
            (Operation::Select, &[condition, yes, no], _) => {
                self.rewrite_select(condition, yes, no)
            }
            _ => None,
        }
    }

    pub(super) fn make_comparison(
        &mut self,
        comparison: Comparison,
        left: Value,
        right: Value,
    ) -> Value {
        self.make(Operation::Compare(comparison), &[left, right], Type::Bool)
    }

    pub(super) fn compare_with_constant(
        &mut self,
        comparison: Comparison,
        left: Value,
        right: i64,
    ) -> Value {
        let right = self.function.int(right);
        self.make_comparison(comparison, left, right)
    }

    pub(super) fn make_not(&mut self, condition: Value) -> Value {
        self.make(Operation::Not, &[condition], Type::Bool)
    }

    fn rewrite_comparison(
        &mut self,
        comparison: Comparison,
        left: Value,
        right: Value,
    ) -> Option<Value> {
        let opposite =
            match (comparison, self.function.as_int(left).zip(self.function.as_int(right))) {
                (Comparison::Below, Some((left, right))) => {
                    return Some(self.function.bool((left as u64) < right as u64));
                }
                (_, Some((left, right))) => {
                    return Some(self.function.bool(holds(comparison, left, right)));
                }
                _ if left == right => return Some(self.function.bool(holds(comparison, 0, 0))),
                (Comparison::NotEqual, _) => self.make_comparison(Comparison::Equal, left, right),
                (Comparison::LessOrEqual, _) => self.make_comparison(Comparison::Less, right, left),
                (Comparison::Equal, _) => return self.rewrite_equality(left, right),
                (Comparison::Less, _) => return self.rewrite_positive_quotient(left, right),
                (Comparison::Below, _) => return None,
            };
        Some(self.make_not(opposite))
    }

    fn rewrite_equality(&mut self, left: Value, right: Value) -> Option<Value> {
        if let Some(bool) = self.as_bool(right) {
            return Some(if bool { left } else { self.make_not(left) });
        }
        for (rounded, dividend) in [(left, right), (right, left)] {
            if let Some(divisor) = self.as_rounded_down(rounded, dividend) {
                let remainder = self.make_int(Operation::Remainder, dividend, divisor);
                return Some(self.compare_with_constant(Comparison::Equal, remainder, 0));
            }
        }
        match (self.function.definition(left), self.function.as_int(right)?) {
            ((Operation::Remainder, &[dividend, divisor]), 0) => {
                self.divisibility(dividend, self.function.as_int(divisor)?)
            }
            ((Operation::DivideUnsigned, &[dividend, divisor]), 0) => {
                Some(self.make_comparison(Comparison::Below, dividend, divisor))
            }
            ((Operation::Divide, &[dividend, divisor]), 0) => {
                let divisor = self
                    .function
                    .as_int(divisor)
                    .filter(|divisor| (2..1 << 62).contains(divisor))?;
                Some(self.make_magnitude_test(dividend, divisor - 1))
            }
            // Comparing a character with a longer string doubles its code point.
            ((Operation::Add, &[code, same]), rank)
                if code == same
                    && rank % 2 == 0
                    && matches!(self.function[code].operation, Operation::CharacterAt(_)) =>
            {
                Some(self.compare_with_constant(Comparison::Equal, code, rank / 2))
            }
            _ => None,
        }
    }

    /// `n / 10 > 0` is `n > 9`, which tells a loop over digits that it is done before it has divided.
    fn rewrite_positive_quotient(&mut self, left: Value, right: Value) -> Option<Value> {
        let (Some(0), (Operation::Divide | Operation::DivideUnsigned, &[dividend, divisor])) =
            (self.function.as_int(left), self.function.definition(right))
        else {
            return None;
        };
        let divisor = self.function.as_int(divisor).filter(|&divisor| divisor > 0)?;
        let largest = self.function.int(divisor - 1);
        Some(self.make_comparison(Comparison::Less, largest, dividend))
    }

    /// Tests for a remainder of zero without dividing.
    fn divisibility(&mut self, dividend: Value, divisor: i64) -> Option<Value> {
        if divisor <= 1 {
            None
        } else if divisor.unsigned_abs().is_power_of_two() {
            let low_bits = self.make_with_constant(Operation::And, dividend, divisor - 1);
            Some(self.compare_with_constant(Comparison::Equal, low_bits, 0))
        } else if divisor % 2 == 1 {
            // Multiplying by the inverse takes each multiple to its quotient, and so every other int
            // to something beyond the quotients (Granlund and Montgomery, 1994).
            let largest_quotient = i64::MAX / divisor;
            let product =
                self.make_with_constant(Operation::Multiply, dividend, inverse_of_odd(divisor));
            Some(self.make_magnitude_test(product, largest_quotient))
        } else {
            None
        }
    }

    /// Whether `-largest <= value <= largest`, in one comparison.
    fn make_magnitude_test(&mut self, value: Value, largest: i64) -> Value {
        let shifted = self.make_with_constant(Operation::Add, value, largest);
        self.compare_with_constant(Comparison::Below, shifted, 2 * largest + 1)
    }

    fn rewrite_select(&mut self, condition: Value, yes: Value, no: Value) -> Option<Value> {
        if let Some(holds) = self.as_bool(condition).or((yes == no).then_some(true)) {
            return Some(if holds { yes } else { no });
        }
        let (operation, holds, other) = match (self.as_bool(yes), self.as_bool(no)) {
            (Some(true), _) => (Operation::Or, true, no),
            (Some(false), _) => (Operation::And, false, no),
            (_, Some(true)) => (Operation::Or, false, yes),
            (_, Some(false)) => (Operation::And, true, yes),
            _ => return None,
        };
        let condition = if holds { condition } else { self.make_not(condition) };
        Some(self.make(operation, &[condition, other], Type::Bool))
    }
}

pub(super) fn holds<T: PartialOrd>(comparison: Comparison, left: T, right: T) -> bool {
    match comparison {
        Comparison::Equal => left == right,
        Comparison::NotEqual => left != right,
        Comparison::Less | Comparison::Below => left < right,
        Comparison::LessOrEqual => left <= right,
    }
}

/// Modulo 2^64, by Newton's method. An odd number is its own inverse in its three lowest bits, and
/// each step doubles the bits that are right.
fn inverse_of_odd(odd: i64) -> i64 {
    (0..5)
        .fold(odd, |inverse, _| inverse.wrapping_mul(2_i64.wrapping_sub(odd.wrapping_mul(inverse))))
}
