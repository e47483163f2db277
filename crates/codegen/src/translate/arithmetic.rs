//! Operations on ints, floats, bools and vectors of them.

use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use koubp_ir::{Checked, Comparison, Operation, Type, Value};

use super::Translator;
use crate::symbols::machine_type;

impl Translator<'_> {
    pub(super) fn arithmetic(
        &mut self,
        operation: Operation,
        operands: &[Value],
        result: Type,
    ) -> clif::Value {
        match (operation, operands) {
            (Operation::Not, &[operand]) => return self.negation(operand),
            (Operation::Convert, &[operand]) => return self.conversion(operand, result),
            (Operation::Multiply, &[left, right])
                if let Some(factor) = self.function.as_int(right) =>
            {
                let left = self.value(left);
                return self.multiply_by(left, factor);
            }
            (
                Operation::Divide
                | Operation::Remainder
                | Operation::DivideUnsigned
                | Operation::RemainderUnsigned,
                &[dividend, divisor],
            ) => {
                return self.division(operation, dividend, divisor);
            }
            _ => {}
        }
        let operands = self.all(operands);
        let instruction = self.builder.ins();
        match (operation, &operands[..]) {
            (Operation::Add, &[left, right]) => instruction.iadd(left, right),
            (Operation::Subtract, &[left, right]) => instruction.isub(left, right),
            (Operation::Multiply, &[left, right]) => instruction.imul(left, right),
            (Operation::ShiftRight, &[left, right]) => instruction.sshr(left, right),
            (Operation::And, &[left, right]) => instruction.band(left, right),
            (Operation::Or, &[left, right]) => instruction.bor(left, right),
            (Operation::FloatAdd, &[left, right]) => instruction.fadd(left, right),
            (Operation::FloatSubtract, &[left, right]) => instruction.fsub(left, right),
            (Operation::FloatMultiply, &[left, right]) => instruction.fmul(left, right),
            (Operation::FloatDivide, &[left, right]) => instruction.fdiv(left, right),
            (Operation::FloatNegate, &[operand]) => instruction.fneg(operand),
            (Operation::SquareRoot, &[operand]) => instruction.sqrt(operand),
            (Operation::Compare(how), &[left, right]) => {
                instruction.icmp(int_condition(how), left, right)
            }
            (Operation::CompareFloats(how), &[left, right]) => {
                instruction.fcmp(float_condition(how), left, right)
            }
            (Operation::Select, &[masks, yes, no]) if let Type::Vector(_) = result => {
                let masks = instruction.bitcast(machine_type(result), MemFlagsData::new(), masks);
                self.builder.ins().bitselect(masks, yes, no)
            }
            (Operation::Select, &[condition, yes, no]) => instruction.select(condition, yes, no),
            (Operation::Splat, &[lane]) => instruction.splat(machine_type(result), lane),
            (Operation::SumLanes, &[vector]) => {
                let [low, high] = [0, 1].map(|lane| self.builder.ins().extractlane(vector, lane));
                self.builder.ins().iadd(low, high)
            }
            (Operation::Fits(checked), &[left, right]) => self.fits(checked, left, right),
            _ => unreachable!("{operation:?} is not arithmetic"),
        }
    }

    fn negation(&mut self, operand: Value) -> clif::Value {
        match self.function.definition(operand) {
            (Operation::Compare(comparison), compared) => {
                let compared = self.all(compared);
                self.builder.ins().icmp(
                    int_condition(comparison).complement(),
                    compared[0],
                    compared[1],
                )
            }
            // The opposite of `a < b` is not `a >= b`, for NaN; but the machine can test it directly.
            (Operation::CompareFloats(comparison), compared) => {
                let compared = self.all(compared);
                self.builder.ins().fcmp(
                    float_condition(comparison).complement(),
                    compared[0],
                    compared[1],
                )
            }
            _ => {
                let operand = self.value(operand);
                self.builder.ins().icmp_imm_s(IntCC::Equal, operand, 0)
            }
        }
    }

    fn conversion(&mut self, operand: Value, wanted: Type) -> clif::Value {
        let value = self.value(operand);
        match (self.function.type_of(operand), wanted) {
            (Type::Int, Type::Float) => self.builder.ins().fcvt_from_sint(types::F64, value),
            // The saturating form cannot trap, so the optimiser is free to move it.
            (Type::Float, _) => self.builder.ins().fcvt_to_sint_sat(types::I64, value),
            (Type::Bool, _) => self.builder.ins().uextend(types::I64, value),
            _ => value,
        }
    }

    fn fits(&mut self, checked: Checked, left: clif::Value, right: clif::Value) -> clif::Value {
        let overflows = match checked {
            Checked::Add => self.builder.ins().sadd_overflow(left, right).1,
            Checked::Subtract => self.builder.ins().ssub_overflow(left, right).1,
            Checked::Multiply => self.builder.ins().smul_overflow(left, right).1,
            Checked::Divide => {
                let is_smallest = self.builder.ins().icmp_imm_s(IntCC::Equal, left, i64::MIN);
                let is_negated = self.builder.ins().icmp_imm_s(IntCC::Equal, right, -1);
                self.builder.ins().band(is_smallest, is_negated)
            }
        };
        self.builder.ins().icmp_imm_s(IntCC::Equal, overflows, 0)
    }
}

pub(super) fn int_condition(comparison: Comparison) -> IntCC {
    match comparison {
        Comparison::Equal => IntCC::Equal,
        Comparison::NotEqual => IntCC::NotEqual,
        Comparison::Less => IntCC::SignedLessThan,
        Comparison::LessOrEqual => IntCC::SignedLessThanOrEqual,
        Comparison::Below => IntCC::UnsignedLessThan,
    }
}

fn float_condition(comparison: Comparison) -> FloatCC {
    match comparison {
        Comparison::Equal => FloatCC::Equal,
        Comparison::NotEqual => FloatCC::NotEqual,
        Comparison::Less | Comparison::Below => FloatCC::LessThan,
        Comparison::LessOrEqual => FloatCC::LessThanOrEqual,
    }
}
