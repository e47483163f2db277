//! Steps a loop's counter at the very end of the round.
//!
//! If `i + 1` is also an index, Cranelift computes it there, while `i` is still needed. The two then
//! take two registers, and a move on the way back.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::{Function, Inst, InstBuilder, InstructionData, Opcode, Value};

use super::{constant, definition};

pub(super) fn step_last(function: &mut Function) {
    for block in function.layout.blocks().collect::<Vec<_>>() {
        let branch = function.layout.last_inst(block).expect("a block has a terminator");
        let InstructionData::Brif { blocks: [edge, _], .. } = function.dfg.insts[branch] else {
            continue;
        };
        let lists = &function.dfg.value_lists;
        let parameters = function.dfg.block_params(edge.block(lists));
        let passed = edge.args(lists).filter_map(|argument| argument.as_value());
        let counters: Vec<_> = passed
            .zip(parameters)
            .filter_map(|(next, &counter)| Some((next, counter, step(function, next, counter)?)))
            .collect();
        for (next, counter, step) in counters {
            let late = FuncCursor::new(function).at_inst(branch).ins().iadd_imm_s(counter, step);
            replace_in_branch(function, branch, next, late);
        }
    }
}

fn step(function: &Function, next: Value, counter: Value) -> Option<i64> {
    match definition(function, next)? {
        InstructionData::Binary { opcode: Opcode::Iadd, args: [left, step] } if left == counter => {
            constant(function, step)
        }
        _ => None,
    }
}

/// In the arguments of the edges, and in the comparison that the branch tests.
fn replace_in_branch(function: &mut Function, branch: Inst, old: Value, new: Value) {
    let replace = |value| if value == old { new } else { value };
    function.dfg.map_inst_values(branch, replace);
    if let Some(InstructionData::IntCompare { cond, args, .. }) =
        definition(function, function.dfg.inst_args(branch)[0])
    {
        let [left, right] = args.map(replace);
        let test = FuncCursor::new(function).at_inst(branch).ins().icmp(cond, left, right);
        function.dfg.inst_args_mut(branch)[0] = test;
    }
}
