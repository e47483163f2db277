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
use cranelift_codegen::ir::{Function, InstructionData, Opcode, Value};

pub(crate) fn steer(context: &mut Context) {
    context.flowgraph();
    invariants::hoist(context);
    counters::step_last(&mut context.func);
    cheap_values::remake(&mut context.func);
    copies::insert(&mut context.func, &context.cfg);
    edges::arrange(&mut context.func, &context.cfg);
    context.flowgraph();
}

/// Gives nothing for a parameter.
fn definition(function: &Function, value: Value) -> Option<InstructionData> {
    function.dfg.value_def(value).inst().map(|maker| function.dfg.insts[maker])
}

fn constant(function: &Function, value: Value) -> Option<i64> {
    match definition(function, value)? {
        InstructionData::UnaryImm { opcode: Opcode::Iconst, imm } => Some(imm.bits()),
        _ => None,
    }
}
