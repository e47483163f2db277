//! Writes out the rounds of a short loop with a constant count, such as `for (i = 0; i < 3; ...)`.
//!
//! Each run peels off one round. Its counter is a constant, so `simplify` folds its test away, and
//! after the last round the loop itself.

use koubp_ir::{Function, Loop, Operation, Value};

use crate::Context;
use crate::analysis::counter::Counter;
use crate::analysis::{calls_runtime, size};
use crate::edit::{Copies, Nest, repair};

const MOST_ROUNDS: i64 = 10;
/// In instructions, for all the rounds together.
const LARGEST_RESULT: usize = 160;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let wanted: Vec<_> =
        nest.hottest().filter(|each| is_short(function, &nest, each) == Some(true)).collect();
    let mut all_copies = Vec::new();
    for each in wanted {
        let mut copies = Copies::default();
        copies.duplicate(function, &each.blocks);
        let first_round = copies.block(each.header);
        function[nest.preheader(each)].terminator.edges_mut()[0].target = first_round;
        for &latch in &each.latches {
            let edges = function[copies.block(latch)].terminator.edges_mut().iter_mut();
            edges
                .filter(|edge| edge.target == first_round)
                .for_each(|edge| edge.target = each.header);
        }
        all_copies.push(copies);
    }
    repair(function, &all_copies)
}

fn is_short(function: &Function, nest: &Nest, each: &Loop) -> Option<bool> {
    let counter = Counter::of(function, &nest.homes, each)?;
    let start = function[nest.preheader(each)].terminator.edges()[0].arguments[counter.place];
    let last = function.as_int(counter.limit)?.checked_add(counter.last_from_limit())?;
    let step = function.as_int(counter.step).filter(|&step| (step > 0) == counter.ascends)?;
    let rounds =
        last.checked_sub(function.as_int(start)?)?.checked_add(step)?.checked_div(step)?.max(0);
    let is_call = |value: Value| {
        matches!(function[value].operation, Operation::Call(_))
            || calls_runtime(function[value].operation)
    };
    Some(
        rounds <= MOST_ROUNDS
            && rounds as usize * size(function, &each.blocks) <= LARGEST_RESULT
            && !each.instructions(function).any(is_call),
    )
}
