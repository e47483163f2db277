//! Moves what does not change in a loop to before it: arithmetic, and the lengths and addresses of
//! arrays that the loop does not resize. None of it can fail, so the loop need not run at all.

use std::mem;

use crate::analysis::can_move_out;
use koubp_ir::Function;

use crate::Context;
use crate::edit::Nest;

pub(crate) fn run(function: &mut Function, context: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let mut homes = nest.homes.clone();
    // Inner loops go first. Their preheaders lie in the loops around them, which can move things on.
    for each in &nest.loops.all {
        let (effects, preheader) =
            (each.effects(function, context.summaries), nest.preheader(each));
        let is_own = |&&block: &&_| {
            nest.loops.around(block).is_some_and(|around| around.header == each.header)
        };
        for &block in each.blocks.iter().filter(is_own) {
            for value in mem::take(&mut function[block].instructions) {
                let is_invariant = function[value]
                    .operands
                    .iter()
                    .all(|&operand| each.is_invariant(&homes, operand));
                if is_invariant && can_move_out(function, value, effects) {
                    homes[value] = preheader;
                }
                function[homes[value]].instructions.push(value);
            }
        }
    }
    true
}
