//! Writes out the rounds of a short loop with a constant count, such as `for (i = 0; i < 3; ...)`.
//!
//! Each run peels off one round. Its counter is a constant, so `simplify` folds its test away, and
//! after the last round the loop itself.

use koubp_ir::{Function, Loop, Operation, Value};

use crate::Context;
use crate::analysis::counter::Counter;
use crate::analysis::{calls_runtime, size};
use crate::edit::{Nest, repair};

const MOST_ROUNDS: i64 = 10;
/// In instructions, for all the rounds together.
const LARGEST_RESULT: usize = 160;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let wanted: Vec<_> =
        nest.hottest().filter(|each| is_short(function, &nest, each) == Some(true)).collect();
    let copies: Vec<_> = wanted.into_iter().map(|each| nest.peel(function, each)).collect();
    repair(function, &copies)
}

fn is_short(function: &Function, nest: &Nest, each: &Loop) -> Option<bool> {
    let counter = Counter::of(function, &nest.homes, each)?;
    let first = nest.first_value(function, each, counter)?;
    let last = function.as_int(counter.limit)?.checked_add(counter.last_from_limit())?;
    let step = function.as_int(counter.step).filter(|&step| (step > 0) == counter.ascends)?;
    let rounds = last.checked_sub(first)?.checked_add(step)?.checked_div(step)?.max(0);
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
