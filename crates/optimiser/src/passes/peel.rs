//! Takes the first round out of a loop that treats it specially, as `if (j > 0) row[j - 1]` does.
//!
//! For the other rounds, `ranges` can then decide the test, and `version` can check the index ahead.

use koubp_ir::{Comparison, Function, Loop, Operation};

use crate::Context;
use crate::analysis::counter::Counter;
use crate::analysis::is_worth_copying;
use crate::edit::{Nest, repair};

const LARGEST_LOOP: usize = 120;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let is_wanted = |each: &&Loop| {
        is_worth_copying(function, each, LARGEST_LOOP)
            && tests_for_first_round(function, &nest, each) == Some(true)
    };
    let wanted: Vec<_> = nest.hottest().filter(is_wanted).collect();
    let copies: Vec<_> = wanted.into_iter().map(|each| nest.peel(function, each)).collect();
    repair(function, &copies)
}

fn tests_for_first_round(function: &Function, nest: &Nest, each: &Loop) -> Option<bool> {
    let counter = Counter::of(function, &nest.homes, each).filter(|counter| counter.ascends)?;
    let first = nest.first_value(function, each, counter)?;
    let is_first_round_test = |value| {
        let (Operation::Compare(comparison), &[left, right]) = function.definition(value) else {
            return false;
        };
        match (comparison, function.as_int(left), function.as_int(right)) {
            (Comparison::Equal, _, Some(bound)) => left == counter.variable && bound == first,
            (Comparison::Less, Some(bound), _) => right == counter.variable && bound == first,
            (Comparison::Less, _, Some(bound)) => {
                let (variable, term) = function.split_constant_term(left);
                variable == counter.variable && bound.wrapping_sub(term) == first.wrapping_add(1)
            }
            _ => false,
        }
    };
    Some(each.instructions(function).any(is_first_round_test))
}
