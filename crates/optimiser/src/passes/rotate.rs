//! Turns `while (c) body` into `if (c) do body while (c)`, so that a round takes one jump, not two.
//!
//! The header is copied for the way in. The original is then reached only from the end of the body.

use koubp_ir::{Block, Function, Loop, Terminator};

use crate::Context;
use crate::edit::Nest;
use crate::edit::{Copies, repair};

const LARGEST_HEADER: usize = 24;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let wanted: Vec<_> =
        nest.loops.all.iter().filter(|each| is_tested_at_top(function, each)).collect();
    let mut all_copies = Vec::new();
    for each in wanted {
        let mut copies = Copies::default();
        copies.duplicate(function, &[each.header]);
        function[nest.preheader(each)].terminator.edges_mut()[0].target = copies.block(each.header);
        all_copies.push(copies);
    }
    repair(function, &all_copies)
}

fn is_tested_at_top(function: &Function, each: &Loop) -> bool {
    let can_leave = |block: Block| {
        function[block].terminator.edges().iter().any(|edge| !each.contains(edge.target))
    };
    let header = &function[each.header];
    matches!(header.terminator, Terminator::Branch(..))
        && header.instructions.len() <= LARGEST_HEADER
        && can_leave(each.header)
        && !each.latches.iter().any(|&latch| can_leave(latch))
}
