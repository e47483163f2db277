//! Gives an inner loop a second, fast version without checks, and tests beforehand which to run.
//!
//! Few indexes can be proved in range when compiling, but most can be when the loop is about to
//! start: `a[i + 1]` is safe throughout if it is for the first `i` and for the last. If any test
//! fails, the original loop runs, so an error still comes at its own place and time. The tests also
//! make it safe to load invariant elements, such as the row `a[i]` of `a[i][j]`, just once.

mod guards;
mod plan;

use koubp_ir::{Function, Operation};

use self::plan::Plan;
use crate::Context;
use crate::analysis::loops::{Loop, Loops, Nest};
use crate::analysis::{homes, size};
use crate::edit::repair;

const LARGEST_LOOP: usize = 400;

pub(crate) fn run(function: &mut Function, context: Context<'_>) -> bool {
    let Some(Nest { flow, loops }) = Loops::with_preheaders(function) else { return false };
    let homes = homes(function, &flow);
    let candidates = loops.all.iter().filter(|each| is_candidate(function, each));
    let plans: Vec<_> = candidates
        .filter_map(|each| Plan::new(function, &flow, &homes, each, context.summaries))
        .collect();
    let copies: Vec<_> = plans
        .iter()
        .map(|plan| guards::carry_out(function, plan, plan.of.preheader(&flow)))
        .collect();
    if !copies.is_empty() {
        repair(function, &copies);
    }
    !copies.is_empty()
}

/// Beside a call, the cost of a check is not worth a copy of the loop.
fn is_candidate(function: &Function, each: &Loop) -> bool {
    use Operation::{Call, CallRoutine, FilledArray, Join, NewArray, Print};
    let calls = |value| {
        matches!(
            function.definition(value).0,
            Call(_) | CallRoutine(..) | Join | Print | NewArray | FilledArray(_)
        )
    };
    each.is_innermost
        && size(function, &each.blocks) <= LARGEST_LOOP
        && !each.instructions(function).any(calls)
}
