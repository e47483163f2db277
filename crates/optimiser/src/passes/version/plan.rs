//! Decides what the fast version of a loop can do without.

use crate::analysis::can_move_out;
use koubp_ir::{
    Block, Comparison, ControlFlow, Effects, Function, Homes, Loop, Operation, Summaries,
    Terminator, Value,
};
use rustc_hash::FxHashSet;

use crate::analysis::counter::Counter;

/// An index is followed through no more operations than this.
const DEEPEST_INDEX: usize = 4;

pub(super) struct Plan<'a> {
    pub of: &'a Loop,
    pub counter: Option<Counter>,
    /// Each needs only those before it.
    pub steps: Vec<(Value, Step)>,
    flow: &'a ControlFlow,
    homes: &'a Homes,
    summaries: &'a Summaries,
    effects: Effects,
    /// The instructions that have a step, and of those the ones that move before the loop.
    planned: FxHashSet<Value>,
    moved: FxHashSet<Value>,
}

pub(super) enum Step {
    /// The instruction is invariant and cannot fail.
    Move,
    /// An invariant load. It moves if its index is in range, and its array is none of these, which
    /// are the addresses that the loop stores to.
    MoveLoad(Vec<Value>),
    /// An invariant character. It moves if its index is within ASCII text.
    MoveByte,
    /// An invariant check becomes a test.
    Test,
    /// A check of `index` against `length` is made for both ends of the count.
    TestEnds { index: Value, length: Value },
    /// A character is fetched as a byte, if its index is within ASCII text for both ends.
    FetchByte,
}

impl<'a> Plan<'a> {
    /// Gives nothing if a second version would be no faster.
    pub(super) fn new(
        function: &Function,
        flow: &'a ControlFlow,
        homes: &'a Homes,
        of: &'a Loop,
        summaries: &'a Summaries,
    ) -> Option<Self> {
        let (counter, effects) =
            (Counter::of(function, homes, of), of.effects(function, summaries));
        let (steps, planned, moved) = Default::default();
        let mut plan = Self { of, counter, steps, flow, homes, summaries, effects, planned, moved };
        // A load can move only once the arrays stored to have, and those may come later in the loop.
        while plan.extend(function) {}
        (!plan.steps.is_empty()).then_some(plan)
    }

    pub(super) fn is_invariant(&self, value: Value) -> bool {
        self.of.is_invariant(self.homes, value) || self.moved.contains(&value)
    }

    fn extend(&mut self, function: &Function) -> bool {
        let known = self.steps.len();
        for value in self.of.instructions(function) {
            if !self.planned.contains(&value)
                && let Some(step) = self.step_for(function, value)
            {
                if let Step::Move | Step::MoveLoad(_) | Step::MoveByte = step {
                    self.moved.insert(value);
                }
                self.planned.insert(value);
                self.steps.push((value, step));
            }
        }
        self.steps.len() > known
    }

    fn step_for(&self, function: &Function, value: Value) -> Option<Step> {
        let (operation, operands) = function.definition(value);
        let are_invariant =
            |values: &[Value]| values.iter().all(|&operand| self.is_invariant(operand));
        let is_foreseeable = |index| self.is_foreseeable(function, index, self.homes[value]);
        match (operation, operands) {
            _ if are_invariant(operands) && can_move_out(function, value, self.effects) => {
                Some(Step::Move)
            }
            (Operation::Load, &[array, ..]) if are_invariant(operands) => {
                self.rival_addresses(function, array).map(Step::MoveLoad)
            }
            (Operation::Check(..), &[condition, ..]) => match function.definition(condition) {
                (Operation::Compare(Comparison::Below), &[index, length])
                    if self.is_invariant(length) && is_foreseeable(index) =>
                {
                    Some(if self.is_invariant(condition) {
                        Step::Test
                    } else {
                        Step::TestEnds { index, length }
                    })
                }
                _ => (self.is_invariant(condition) && self.is_in_every_round(self.homes[value]))
                    .then_some(Step::Test),
            },
            (Operation::CharacterAt(_), &[_, _, index])
                if are_invariant(&operands[..2]) && is_foreseeable(index) =>
            {
                Some(if self.is_invariant(index) { Step::MoveByte } else { Step::FetchByte })
            }
            _ => None,
        }
    }

    /// Where the loop stores to arrays of this one's type, if that is known beforehand.
    fn rival_addresses(&self, function: &Function, array: Value) -> Option<Vec<Value>> {
        let mut rivals = Vec::new();
        for value in self.of.instructions(function) {
            if self.summaries.effects(function, value).writes.contains(function.type_of(array)) {
                let (Operation::Store, &[other, elements, ..]) = function.definition(value) else {
                    return None;
                };
                rivals.push(
                    Some(elements).filter(|_| other != array && self.is_invariant(elements))?,
                );
            }
        }
        Some(rivals)
    }

    /// Whether the values of an index can be tested beforehand, with a fair hope that they pass.
    fn is_foreseeable(&self, function: &Function, index: Value, block: Block) -> bool {
        let is_counted =
            block != self.of.header && self.is_linear(function, index, DEEPEST_INDEX, true);
        self.is_invariant(index) || is_counted && !self.is_restricted(function, index, block)
    }

    /// Whether a value is the counter times an invariant, plus an invariant.
    fn is_linear(
        &self,
        function: &Function,
        value: Value,
        depth: usize,
        may_multiply: bool,
    ) -> bool {
        let is_linear =
            |operand, may_multiply| self.is_linear(function, operand, depth - 1, may_multiply);
        match function.definition(value) {
            _ if self.is_invariant(value)
                || self.counter.is_some_and(|counter| counter.variable == value) =>
            {
                true
            }
            _ if depth == 0 => false,
            (Operation::Add | Operation::Subtract, &[left, right]) => {
                is_linear(left, may_multiply) && is_linear(right, may_multiply)
            }
            (Operation::Multiply, &[varying, scale] | &[scale, varying])
                if self.is_invariant(scale) =>
            {
                may_multiply && is_linear(varying, false)
            }
            _ => false,
        }
    }

    /// Whether an `if` on the index's own variables leads to the block, as in `if (i > 0) a[i - 1]`.
    /// It is probably there because the index is out of range otherwise.
    fn is_restricted(&self, function: &Function, index: Value, mut block: Block) -> bool {
        let variables = variables_of(function, index, DEEPEST_INDEX);
        while block != self.of.header {
            let is_conditional = !self.is_in_every_round(block);
            block = self.flow.dominator(block);
            if let Terminator::Branch(condition, _) = function[block].terminator
                && is_conditional
                && variables_of(function, condition, DEEPEST_INDEX)
                    .iter()
                    .any(|variable| variables.contains(variable))
            {
                return true;
            }
        }
        false
    }

    fn is_in_every_round(&self, block: Block) -> bool {
        self.of.latches.iter().all(|&latch| self.flow.dominates(block, latch))
    }
}

/// The values that a sum or a comparison is made from, constants apart.
fn variables_of(function: &Function, value: Value, depth: usize) -> Vec<Value> {
    use Operation::{Add, And, Compare, Constant, Multiply, Not, Or, Subtract};
    match function.definition(value) {
        (Constant(_), _) => Vec::new(),
        (Add | Subtract | Multiply | Compare(_) | Not | And | Or, operands) if depth > 0 => {
            operands
                .iter()
                .flat_map(|&operand| variables_of(function, operand, depth - 1))
                .collect()
        }
        _ => vec![value],
    }
}
