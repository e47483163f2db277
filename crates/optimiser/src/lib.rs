//! The optimiser: what Cranelift does not do, done on our IR before it.
//!
//! No pass changes what a program prints, or which run-time error it ends with. Floats are never
//! reordered. Each pass is a module of [`passes`]; this file says in which order they run.

mod analysis;
mod edit;
mod passes;
#[cfg(test)]
mod tests;

use koubp_ir::{CallGraph, Function, FunctionId, Literals, Program, Summaries};
use rayon::prelude::*;

use crate::analysis::heat::Heat;
use crate::passes::{
    carry, cleanup, constant_arguments, divisions, hoist, inline, layout, operand_order, peel,
    ranges, regroup, rotate, selects, share_calls, simplify, sink_stores, tail_calls, unfold,
    unroll, vectorise, version,
};

/// What a pass may know of the program outside its function.
#[derive(Clone, Copy)]
struct Context<'a> {
    literals: &'a Literals,
    summaries: &'a Summaries,
}

/// Gives whether it changed anything.
type Pass = fn(&mut Function, Context<'_>) -> bool;

/// Uses the threads of the current `rayon` pool. The result does not depend on their number.
pub fn optimise(program: &mut Program) {
    let calls = CallGraph::of(program);
    let summaries = Summaries::of(program, &calls);
    for_each_function(program, &calls, &summaries, |_, function, context| tidy(function, context));

    let calls = CallGraph::of(program);
    let heat = Heat::of(program, &calls);
    let specialised = constant_arguments::run(program, &calls);
    for id in calls.functions() {
        let is_changed = inline::run(program, id, &calls, &heat) || specialised.contains(&id);
        let context = Context { literals: &program.literals, summaries: &summaries };
        let function = &mut program.functions[id];
        if is_changed {
            tidy(function, context);
        }
        // Inlining may have turned recursion through others into a call of the function itself.
        if calls.is_recursive(id) && !function.is_huge && !inline::calls_of(function, id).is_empty()
        {
            shorten_recursion(function, id, heat.may_grow(id), context);
        }
    }

    for_each_function(program, &CallGraph::of(program), &summaries, |id, function, context| {
        if heat.may_grow(id) {
            optimise_hot_body(function, context);
        } else {
            optimise_plain_body(function, context);
        }
        prepare_for_cranelift(function);
    });
}

fn for_each_function(
    program: &mut Program,
    calls: &CallGraph,
    summaries: &Summaries,
    work: impl Fn(FunctionId, &mut Function, Context<'_>) + Sync,
) {
    let context = Context { literals: &program.literals, summaries };
    let functions = program.functions.iter_mut();
    let wanted = functions.filter(|(id, function)| calls.contains(*id) && !function.is_huge);
    wanted
        .collect::<Vec<_>>()
        .into_par_iter()
        .for_each(|(id, function)| work(id, function, context));
}

fn shorten_recursion(
    function: &mut Function,
    id: FunctionId,
    may_grow: bool,
    context: Context<'_>,
) {
    let original = function.clone();
    let unfolds = may_grow && unfold::is_worthwhile(function);
    if !(unfolds && share_calls::run(function, id, context)) {
        if !(unfolds && unfold::branches(function, id)) && tail_calls::run(function, id) {
            tidy(function, context);
        }
        if unfolds {
            unfold::run(function, id);
        } else if may_grow {
            unfold::run_if_small(function, id);
        }
    }
    if may_grow {
        unfold::test_base_cases_first(function, id, &original);
        tidy(function, context);
    }
}

/// The passes for the functions in which a program spends its time.
fn optimise_hot_body(function: &mut Function, context: Context<'_>) {
    const MOST_PEELINGS: usize = 40;
    let mut run = |passes: &[Pass]| run_and_tidy(function, passes, context);
    run(&[peel::run]);
    run(&[hoist::run, ranges::run]);
    let is_versioned = run(&[version::run]);
    let peelings = (0..MOST_PEELINGS).take_while(|_| run(&[unroll::run])).count();
    if is_versioned || peelings > 0 {
        run(&[hoist::run, ranges::run]);
    }
    run(&[sink_stores::run, selects::run]);
    run(&[carry::run, vectorise::run]);
    run(&[regroup::run, rotate::run]);
}

/// The passes that hardly make a function longer, or slower to compile.
fn optimise_plain_body(function: &mut Function, context: Context<'_>) {
    run_and_tidy(function, &[hoist::run, ranges::run, selects::run, rotate::run], context);
}

/// These leave forms that `tidy` would undo.
fn prepare_for_cranelift(function: &mut Function) {
    for pass in [divisions::run, operand_order::run, layout::run] {
        verified(function, pass);
    }
}

fn run_and_tidy(function: &mut Function, passes: &[Pass], context: Context<'_>) -> bool {
    let changes =
        passes.iter().filter(|pass| verified(function, |function| pass(function, context)));
    let is_changed = changes.count() > 0;
    if is_changed {
        tidy(function, context);
    }
    is_changed
}

/// Clears up after a pass, so that the next sees the simplest form.
fn tidy(function: &mut Function, context: Context<'_>) {
    const MOST_ROUNDS: usize = 4;
    verified(function, cleanup::run);
    for _ in 0..MOST_ROUNDS {
        verified(function, |function| simplify::run(function, context));
        if !verified(function, cleanup::run) {
            break;
        }
    }
}

/// Debug builds, and so the tests, check the IR after every pass.
#[track_caller]
fn verified<R>(function: &mut Function, pass: impl FnOnce(&mut Function) -> R) -> R {
    let result = pass(function);
    debug_assert_eq!(koubp_ir::verify(function), Ok(()));
    result
}
