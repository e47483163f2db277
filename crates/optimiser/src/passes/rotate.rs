//! Turns `while (c) body` into `if (c) do body while (c)`, so that a round takes one jump, not two.
//!
//! The header is copied for the way in. The original is then reached only from the end of the body.

use koubp_ir::{Block, Function, Terminator};

use crate::Context;
use crate::analysis::loops::{Loop, Loops, Nest};
use crate::edit::{Copies, repair};

const LARGEST_HEADER: usize = 24;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(Nest { flow, loops }) = Loops::with_preheaders(function) else { return false };
    let wanted: Vec<_> = loops.all.iter().filter(|each| is_tested_at_top(function, each)).collect();
    let mut all_copies = Vec::new();
    for each in wanted {
        let mut copies = Copies::default();
        copies.duplicate(function, &[each.header]);
        function[each.preheader(&flow)].terminator.edges_mut()[0].target =
            copies.block(each.header);
        all_copies.push(copies);
    }
    repair(function, &all_copies);
    true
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
