//! Copies a long-lived value wherever a call, or a division, wants it in a certain register.
//!
//! The allocator tries to keep such a value in that register all its life. If a call destroys the
//! register, it then moves the value out and back again in each round of a loop. With a copy to take
//! on the constraint, the value stays in one preserved register.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::{Function, Inst, InstBuilder, MemFlagsData, Opcode, Value, types};
use cranelift_entity::EntitySet;

use super::{constant, survivors};

pub(super) fn insert(function: &mut Function, flow: &ControlFlowGraph) {
    let survivors = survivors::find(function, flow);
    let mut cursor = FuncCursor::new(function);
    while let Some(block) = cursor.next_block() {
        // In code that hardly runs, a needless copy costs nothing.
        let is_cold = cursor.func.layout.is_cold(block);
        while let Some(instruction) = cursor.next_inst() {
            match cursor.func.dfg.insts[instruction].opcode() {
                Opcode::Call | Opcode::Return => {
                    copy_operands(&mut cursor, instruction, |_, value| {
                        is_cold || survivors.contains(value)
                    });
                    copy_result(cursor.func, instruction, &survivors);
                }
                Opcode::Smulhi
                | Opcode::Umulhi
                | Opcode::Sdiv
                | Opcode::Srem
                | Opcode::Udiv
                | Opcode::Urem => {
                    copy_operands(&mut cursor, instruction, |place, _| place == 0);
                }
                _ => {}
            }
        }
    }
    copy_parameters(function, &survivors);
}

fn copy_operands(
    cursor: &mut FuncCursor<'_>,
    instruction: Inst,
    is_wanted: impl Fn(usize, Value) -> bool,
) {
    for place in 0..cursor.func.dfg.inst_args(instruction).len() {
        let operand = cursor.func.dfg.inst_args(instruction)[place];
        if is_wanted(place, operand) && is_word(cursor.func, operand) {
            cursor.func.dfg.inst_args_mut(instruction)[place] = copy(cursor, operand);
        }
    }
}

fn copy_result(function: &mut Function, call: Inst, survivors: &EntitySet<Value>) {
    if let &[result] = function.dfg.inst_results(call)
        && survivors.contains(result)
        && is_word(function, result)
    {
        let arrived = function.dfg.replace_result(result, types::I64);
        let copy = copy(&mut FuncCursor::new(function).after_inst(call), arrived);
        function.dfg.change_to_alias(result, copy);
    }
}

fn copy_parameters(function: &mut Function, survivors: &EntitySet<Value>) {
    let entry = function.layout.entry_block().expect("a function has blocks");
    let mut cursor = FuncCursor::new(function).at_first_inst(entry);
    for parameter in cursor.func.dfg.block_params(entry).to_vec() {
        if survivors.contains(parameter) && is_word(cursor.func, parameter) {
            let arrived = cursor.func.dfg.replace_block_param(parameter, types::I64);
            let copy = copy(&mut cursor, arrived);
            cursor.func.dfg.change_to_alias(parameter, copy);
        }
    }
}

/// Cranelift has no instruction to copy with, so this adds zero. The casts take no code, and keep the
/// addition from being folded into those around it.
fn copy(cursor: &mut FuncCursor<'_>, value: Value) -> Value {
    if let Some(constant) = constant(cursor.func, value) {
        return cursor.ins().iconst(types::I64, constant);
    }
    let hidden = cursor.ins().bitcast(types::I64, MemFlagsData::new(), value);
    let sum = cursor.ins().iadd_imm_s(hidden, 0);
    cursor.ins().bitcast(types::I64, MemFlagsData::new(), sum)
}

fn is_word(function: &Function, value: Value) -> bool {
    function.dfg.value_type(value) == types::I64
}
