//! Multiplication and division by a constant, in fewer cycles than Cranelift's own rules take.

use cranelift_codegen::ir::{self as clif, InstBuilder};
use koubp_ir::Operation;

use super::Translator;

impl Translator<'_> {
    /// Three, five or nine times a number is one address calculation, where multiplying takes three
    /// cycles.
    pub(super) fn multiply_by(&mut self, value: clif::Value, factor: i64) -> clif::Value {
        let twos = i64::from(factor.trailing_zeros() % i64::BITS);
        let odd @ (3 | 5 | 9) = factor >> twos else {
            return self.builder.ins().imul_imm_s(value, factor);
        };
        let shifted = self.builder.ins().ishl_imm_u(value, i64::from(odd.ilog2()));
        let sum = self.builder.ins().iadd(value, shifted);
        if twos == 0 { sum } else { self.builder.ins().ishl_imm_u(sum, twos) }
    }

    /// The divisor must be positive, and no power of two.
    pub(super) fn divide_by(
        &mut self,
        operation: Operation,
        dividend: clif::Value,
        divisor: i64,
    ) -> clif::Value {
        let (reciprocal, shift) = reciprocal(divisor);
        let factor = self.int(reciprocal as i64);
        let quotient = if let Operation::Divide | Operation::Remainder = operation {
            let mut high = self.builder.ins().smulhi(dividend, factor);
            if (reciprocal as i64) < 0 {
                // As a signed number, the factor was too small by 2^64.
                high = self.builder.ins().iadd(high, dividend);
            }
            // That rounds down, so a negative quotient needs one more.
            let rounded_down = self.builder.ins().sshr_imm_u(high, shift);
            let sign = self.builder.ins().sshr_imm_u(dividend, 63);
            self.builder.ins().isub(rounded_down, sign)
        } else {
            let high = self.builder.ins().umulhi(dividend, factor);
            self.builder.ins().ushr_imm_u(high, shift)
        };
        if let Operation::Divide | Operation::DivideUnsigned = operation {
            return quotient;
        }
        let multiple = self.multiply_by(quotient, divisor);
        self.builder.ins().isub(dividend, multiple)
    }
}

/// Gives 2^(64 + shift) / divisor, rounded up, and the smallest shift for which the rounding cannot
/// show in the quotient of any int (Granlund and Montgomery, 1994, theorem 5.1).
fn reciprocal(divisor: i64) -> (u64, i64) {
    let divisor = divisor as u128;
    let attempt = |shift: i64| {
        let scale = 1_u128 << (64 + shift);
        let rounded = scale.div_ceil(divisor);
        (rounded * divisor - scale <= 2 << shift).then_some((rounded as u64, shift))
    };
    (0..63).find_map(attempt).expect("the excess is below the divisor, and so below 2^63")
}
