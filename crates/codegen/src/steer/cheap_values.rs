//! Makes the address of a stack slot, and a constant that a jump passes, anew for each use.
//!
//! Cranelift's optimiser shares them like any other values. They then hold a register, or are even
//! saved on the stack, where making them again takes one instruction or none.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::{Function, InstBuilder, InstructionData, Opcode, Value};

use super::definition;

pub(super) fn remake(function: &mut Function) {
    let mut cursor = FuncCursor::new(function);
    let mut operands = Vec::new();
    while cursor.next_block().is_some() {
        while let Some(user) = cursor.next_inst() {
            let is_jump = cursor.func.dfg.insts[user].opcode().is_branch();
            operands.extend(cursor.func.dfg.inst_values(user));
            operands
                .iter_mut()
                .for_each(|operand| *operand = remade(&mut cursor, *operand, is_jump));
            cursor.func.dfg.overwrite_inst_values(user, operands.drain(..));
        }
    }
}

fn remade(cursor: &mut FuncCursor<'_>, value: Value, is_for_jump: bool) -> Value {
    let value_type = cursor.func.dfg.value_type(value);
    match definition(cursor.func, value) {
        Some(InstructionData::StackAddr { stack_slot, offset, .. }) => {
            cursor.ins().stack_addr(value_type, stack_slot, offset)
        }
        Some(InstructionData::UnaryImm { opcode: Opcode::Iconst, imm }) if is_for_jump => {
            cursor.ins().iconst(value_type, imm)
        }
        _ => value,
    }
}
