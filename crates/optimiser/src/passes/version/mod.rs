//! Gives an inner loop a second, fast version without checks, and tests beforehand which to run.
//!
//! Few indexes can be proved in range when compiling, but most can be when the loop is about to
//! start: `a[i + 1]` is safe throughout if it is for the first `i` and for the last. If any test
//! fails, the original loop runs, so an error still comes at its own place and time. The tests also
//! make it safe to load invariant elements, such as the row `a[i]` of `a[i][j]`, just once.

mod guards;
mod plan;

use koubp_ir::Function;

use self::plan::Plan;
use crate::Context;
use crate::analysis::is_worth_copying;
use crate::edit::Nest;
use crate::edit::repair;

const LARGEST_LOOP: usize = 400;

pub(crate) fn run(function: &mut Function, context: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let candidates = nest.hottest().filter(|each| is_worth_copying(function, each, LARGEST_LOOP));
    let plans: Vec<_> = candidates
        .filter_map(|each| Plan::new(function, &nest.flow, &nest.homes, each, context.summaries))
        .collect();
    let copies: Vec<_> = plans
        .iter()
        .map(|plan| guards::carry_out(function, plan, nest.preheader(plan.of)))
        .collect();
    repair(function, &copies)
}
