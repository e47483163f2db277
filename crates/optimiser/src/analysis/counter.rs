//! Recognises loops that count: `for (int i = start; i < limit; i = i + step)` and its kin.

use koubp_ir::{Block, Comparison, Function, Homes, Loop, Operation, Terminator, Value};

use super::edges_into;

/// The header lets the body run while `variable + offset` has not passed `limit`.
#[derive(Clone, Copy)]
pub(crate) struct Counter {
    /// A parameter of the header.
    pub variable: Value,
    /// Its place among the parameters.
    pub place: usize,
    pub offset: i64,
    /// Invariant, as is `step`.
    pub limit: Value,
    /// Whether the body still runs at the limit, as with `<=`.
    pub includes_limit: bool,
    pub ascends: bool,
    /// Added each time round. Nothing is known of its sign.
    pub step: Value,
}

impl Counter {
    pub(crate) fn of(function: &Function, homes: &Homes, of: &Loop) -> Option<Self> {
        let Terminator::Branch(condition, edges) = &function[of.header].terminator else {
            return None;
        };
        let stays_if_true = of.contains(edges[0].target);
        let (Operation::Compare(Comparison::Less), &[left, right]) =
            function.definition(*condition)
        else {
            return None;
        };
        if stays_if_true == of.contains(edges[1].target) {
            return None;
        }
        let counts_on_left = of.is_invariant(homes, right);
        let (tested, limit) = if counts_on_left { (left, right) } else { (right, left) };
        let (variable, offset) = function.split_constant_term(tested);
        let place = function[of.header].parameters.iter().position(|&each| each == variable)?;
        let step = step(function, of.header, &of.latches, place)?;
        let (includes_limit, ascends) = (!stays_if_true, counts_on_left == stays_if_true);
        (of.is_invariant(homes, limit) && of.is_invariant(homes, step)).then_some(Self {
            variable,
            place,
            offset,
            limit,
            includes_limit,
            ascends,
            step,
        })
    }

    /// What to add to the limit to get the last value that the variable can have in the body.
    pub(crate) fn last_from_limit(self) -> i64 {
        let short_of_limit = match (self.includes_limit, self.ascends) {
            (true, _) => 0,
            (false, true) => -1,
            (false, false) => 1,
        };
        i64::wrapping_sub(short_of_limit, self.offset)
    }
}

/// What every way round the loop adds to the header's parameter at `place`.
pub(crate) fn step(
    function: &Function,
    header: Block,
    latches: &[Block],
    place: usize,
) -> Option<Value> {
    let variable = function[header].parameters[place];
    let mut steps = edges_into(function, latches, header).map(|edge| {
        match function.definition(edge.arguments[place]) {
            (Operation::Add, &[left, step] | &[step, left]) if left == variable => Some(step),
            _ => None,
        }
    });
    let first = steps.next()??;
    steps.all(|step| step == Some(first)).then_some(first)
}
