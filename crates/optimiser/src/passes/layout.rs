//! Orders the edges of each branch, so that the likelier way is the one that needs no jump.
//!
//! Cranelift places the block of a branch's first edge right after it. Without a profile, the
//! likelier way is the one that stays in the loop, or else the one that does not return at once.

use koubp_ir::{Block, ControlFlow, Function, Loops, Operation, Terminator, Type};

use crate::edit::Cursor;

pub(crate) fn run(function: &mut Function) {
    let flow = ControlFlow::of(function);
    let loops = Loops::of(&flow);
    for &block in &flow.order {
        let Terminator::Branch(condition, [yes, no]) = function[block].terminator.clone() else {
            continue;
        };
        let likelihood = |target: Block| {
            let stays = loops.around(block).is_none_or(|around| around.contains(target));
            let is_detour = flow.predecessors(target).len() == 1;
            (
                !flow.is_rare(target),
                stays,
                flow.dominates(target, block),
                !function[target].terminator.edges().is_empty(),
                is_detour,
            )
        };
        if likelihood(yes.target) < likelihood(no.target) {
            let mut cursor = Cursor { function, block };
            let opposite = cursor.emit(Operation::Not, &[condition], Type::Bool);
            cursor.end(Terminator::Branch(opposite, [no, yes]));
        }
    }
}
