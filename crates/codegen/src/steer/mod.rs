//! Steers Cranelift's register allocator and block order.
//!
//! These edits are made after Cranelift's optimiser, which would undo them. None changes what the
//! function does.

mod cheap_values;
mod copies;
mod counters;
mod edges;
mod invariants;
mod survivors;

use cranelift_codegen::Context;
use cranelift_codegen::ir::{Block, Function, InstructionData, Opcode, Value};

/// Uses the graph and the dominators that the optimiser has left in `context`.
pub(crate) fn steer(context: &mut Context) {
    invariants::hoist(context);
    counters::step_last(&mut context.func);
    cheap_values::remake(&mut context.func);
    copies::insert(&mut context.func, &context.cfg);
    edges::arrange(&mut context.func, &context.cfg);
    // The new edges make them stale, and compiling computes them afresh.
    context.cfg.clear();
    context.domtree.clear();
}

/// Gives nothing for a parameter.
fn definition(function: &Function, value: Value) -> Option<InstructionData> {
    function.dfg.value_def(value).inst().map(|maker| function.dfg.insts[maker])
}

/// The block that makes a value, or has it as a parameter.
fn home(function: &Function, value: Value) -> Block {
    let definition = function.dfg.value_def(value);
    let of_maker = definition.inst().and_then(|maker| function.layout.inst_block(maker));
    of_maker.unwrap_or_else(|| definition.unwrap_block())
}

fn constant(function: &Function, value: Value) -> Option<i64> {
    match definition(function, value)? {
        InstructionData::UnaryImm { opcode: Opcode::Iconst, imm } => Some(imm.bits()),
        _ => None,
    }
}
