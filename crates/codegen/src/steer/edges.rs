//! Makes the first edge of each branch, which is the likelier, the one that needs no jump.
//!
//! Cranelift places the target of the *second* edge next, so the edges change places. And an edge
//! into a join may need a block for the allocator's moves. Cranelift would put that right after the
//! branch, where the likely way has to jump over it, so the unlikely edge gets a block from us. It
//! leaves no trace if it stays empty.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::{BlockCall, Function, InstBuilder, InstructionData, Opcode, Value};

use super::definition;

pub(super) fn arrange(function: &mut Function, flow: &ControlFlowGraph) {
    for block in function.layout.blocks().collect::<Vec<_>>() {
        let branch = function.layout.last_inst(block).expect("a block has a terminator");
        let InstructionData::Brif { arg, blocks: edges @ [likely, mut unlikely], .. } =
            function.dfg.insts[branch]
        else {
            continue;
        };
        let targets = edges.map(|edge| edge.block(&function.dfg.value_lists));
        if function.layout.is_cold(block) || function.layout.is_cold(targets[0]) {
            continue;
        }
        if flow.pred_iter(targets[1]).nth(1).is_some() && !function.layout.is_cold(targets[1]) {
            unlikely = split(function, unlikely);
        }
        let opposite = negate(&mut FuncCursor::new(function).at_inst(branch), arg);
        function.dfg.insts[branch] = InstructionData::Brif {
            opcode: Opcode::Brif,
            arg: opposite,
            blocks: [unlikely, likely],
        };
    }
}

/// Gives an edge to a new block, which goes on by the old edge.
fn split(function: &mut Function, edge: BlockCall) -> BlockCall {
    let target = edge.block(&function.dfg.value_lists);
    let arguments: Vec<_> = edge.args(&function.dfg.value_lists).collect();
    let middle = function.dfg.make_block();
    function.layout.append_block(middle);
    FuncCursor::new(function).at_bottom(middle).ins().jump(target, &arguments);
    function.dfg.block_call(middle, &[])
}

fn negate(cursor: &mut FuncCursor<'_>, condition: Value) -> Value {
    match definition(cursor.func, condition) {
        Some(InstructionData::IntCompare { cond, args: [left, right], .. }) => {
            cursor.ins().icmp(cond.complement(), left, right)
        }
        Some(InstructionData::FloatCompare { cond, args: [left, right], .. }) => {
            cursor.ins().fcmp(cond.complement(), left, right)
        }
        _ => cursor.ins().icmp_imm_s(IntCC::Equal, condition, 0),
    }
}
