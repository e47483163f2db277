//! Gives an inner loop a second, fast version without checks, and tests beforehand which to run.
//!
//! Few indexes can be proved in range when compiling, but most can be when the loop is about to
//! start: `a[i + 1]` is safe throughout if it is for the first `i` and for the last. If any test
//! fails, the original loop runs, so an error still comes at its own place and time. The tests also
//! make it safe to load invariant elements, such as the row `a[i]` of `a[i][j]`, just once.

mod guards;
mod plan;

use koubp_ir::{Function, Loop, Value};

use self::plan::Plan;
use crate::Context;
use crate::analysis::{calls_runtime, size};
use crate::edit::Nest;
use crate::edit::repair;

const LARGEST_LOOP: usize = 400;

pub(crate) fn run(function: &mut Function, context: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let candidates = nest.hottest().filter(|each| is_candidate(function, each));
    let plans: Vec<_> = candidates
        .filter_map(|each| Plan::new(function, &nest.flow, &nest.homes, each, context.summaries))
        .collect();
    let copies: Vec<_> = plans
        .iter()
        .map(|plan| guards::carry_out(function, plan, nest.preheader(plan.of)))
        .collect();
    repair(function, &copies)
}

/// Beside the work of the runtime, the cost of a check is not worth a copy of the loop. The call of
/// a function is another matter: there the lengths would also take up the few preserved registers.
fn is_candidate(function: &Function, each: &Loop) -> bool {
    let is_slow = |value: Value| calls_runtime(function[value].operation);
    size(function, &each.blocks) <= LARGEST_LOOP && !each.instructions(function).any(is_slow)
}
