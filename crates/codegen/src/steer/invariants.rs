//! Takes out of a loop the costly invariants that Cranelift's optimiser has put into it.
//!
//! It places each computation at its first use, and then hoists it out of the loops that it knows it
//! is in. But it loses track of a loop at the first way out, such as a failed check. A square root
//! from before the loop would then be taken in every round.

use cranelift_codegen::Context;
use cranelift_codegen::ir::{Block, Function, Inst, InstructionData, Opcode, Value};
use cranelift_codegen::loop_analysis::{Loop, LoopAnalysis};
use cranelift_entity::SecondaryMap;

use super::{constant, home};

pub(super) fn hoist(context: &mut Context) {
    context.compute_loop_analysis();
    let Context { func: function, domtree, loop_analysis: loops, .. } = context;
    // For each invariant that is still in a loop, that loop.
    let mut invariants = SecondaryMap::<Value, Option<Loop>>::new();
    for &block in domtree.cfg_rpo() {
        let Some(around) = loops.innermost_loop(block) else { continue };
        let before = domtree.idom(loops.loop_header(around)).expect("the entry heads no loop");
        // That block may be the end of another loop.
        if loops.innermost_loop(before) != loops.loop_parent(around) {
            continue;
        }
        for instruction in function.layout.block_insts(block).collect::<Vec<_>>() {
            let is_at_hand = |&operand: &Value| {
                invariants[operand] == Some(around) || !is_made_in(function, loops, operand, around)
            };
            if is_pure(function, instruction)
                && function.dfg.inst_args(instruction).iter().all(is_at_hand)
            {
                invariants[function.dfg.first_result(instruction)] = Some(around);
                if is_costly(function, instruction) {
                    move_out(function, loops, instruction, around, before);
                }
            }
        }
    }
}

fn is_made_in(function: &Function, loops: &LoopAnalysis, value: Value, around: Loop) -> bool {
    loops.is_in_loop(home(function, value), around)
}

fn is_pure(function: &Function, instruction: Inst) -> bool {
    let opcode = function.dfg.insts[instruction].opcode();
    function.dfg.inst_results(instruction).len() == 1
        && !(opcode.is_call()
            || opcode.can_load()
            || opcode.can_trap()
            || opcode.other_side_effects())
}

/// The others are not worth a register: most become part of the instruction that uses them.
fn is_costly(function: &Function, instruction: Inst) -> bool {
    match function.dfg.insts[instruction] {
        InstructionData::Binary { opcode: Opcode::Iadd | Opcode::Isub, args } => {
            args.iter().all(|&operand| constant(function, operand).is_none())
        }
        data if matches!(data.opcode(), Opcode::Imul | Opcode::Smulhi | Opcode::Umulhi) => true,
        data => {
            let result = function.dfg.value_type(function.dfg.first_result(instruction));
            data.opcode() != Opcode::F64const && !result.is_int()
        }
    }
}

/// With those of its operands that are still inside.
fn move_out(function: &mut Function, loops: &LoopAnalysis, instruction: Inst, of: Loop, to: Block) {
    for operand in function.dfg.inst_args(instruction).to_vec() {
        if is_made_in(function, loops, operand, of) {
            move_out(function, loops, function.dfg.value_def(operand).unwrap_inst(), of, to);
        }
    }
    let end = function.layout.last_inst(to).expect("a block has a terminator");
    function.layout.remove_inst(instruction);
    function.layout.insert_inst(instruction, end);
}
