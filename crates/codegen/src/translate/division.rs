//! Division and remainder of ints.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use koubp_ir::{Operation, Value};

use super::Translator;
use crate::Effort;

impl Translator<'_> {
    pub(super) fn division(
        &mut self,
        operation: Operation,
        dividend: Value,
        divisor: Value,
    ) -> clif::Value {
        let (left, right) = (self.value(dividend), self.value(divisor));
        let is_hasty = self.surroundings.target.effort_for(self.function) == Effort::Least;
        match self.function.as_int(divisor) {
            Some(constant @ 3..) if !is_hasty && !constant.unsigned_abs().is_power_of_two() => {
                return self.divide_by(operation, left, constant);
            }
            Some(-1) | None => {}
            // Cranelift has rules for these.
            Some(_) => return self.machine_division(operation, left, right),
        }
        // A product is often large, and a test that goes now this way and now that costs more than it saves.
        let is_product = self.function[dividend].operation == Operation::Multiply;
        if is_product || is_hasty {
            return self.wide_division(operation, left, right);
        }
        // Many processors divide 32 bits much faster than 64, and most numbers are that small.
        let both = self.builder.ins().bor(left, right);
        let high_bits = self.builder.ins().ushr_imm_u(both, 32);
        let are_small = self.builder.ins().icmp_imm_s(IntCC::Equal, high_bits, 0);
        self.usually(
            are_small,
            |this| this.narrow_division(operation, left, right),
            |this| this.wide_division(operation, left, right),
        )
    }

    fn narrow_division(
        &mut self,
        operation: Operation,
        left: clif::Value,
        right: clif::Value,
    ) -> clif::Value {
        let [left, right] =
            [left, right].map(|operand| self.builder.ins().ireduce(types::I32, operand));
        let result = match operation {
            Operation::Divide | Operation::DivideUnsigned => self.builder.ins().udiv(left, right),
            _ => self.builder.ins().urem(left, right),
        };
        self.builder.ins().uextend(types::I64, result)
    }

    /// The machine traps on the smallest int divided by -1, where Koubp wraps.
    fn wide_division(
        &mut self,
        operation: Operation,
        left: clif::Value,
        right: clif::Value,
    ) -> clif::Value {
        if operation != Operation::Divide {
            return self.machine_division(operation, left, right);
        }
        let is_ordinary = self.builder.ins().icmp_imm_s(IntCC::NotEqual, right, -1);
        self.usually(
            is_ordinary,
            |this| this.builder.ins().sdiv(left, right),
            |this| this.builder.ins().ineg(left),
        )
    }

    fn machine_division(
        &mut self,
        operation: Operation,
        left: clif::Value,
        right: clif::Value,
    ) -> clif::Value {
        match operation {
            Operation::Divide => self.builder.ins().sdiv(left, right),
            Operation::Remainder => self.builder.ins().srem(left, right),
            Operation::DivideUnsigned => self.builder.ins().udiv(left, right),
            _ => self.builder.ins().urem(left, right),
        }
    }
}
