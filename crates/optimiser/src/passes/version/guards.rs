//! Writes the tests before a loop, and the fast version that they lead to.

use koubp_ir::{Block, Comparison, Edge, Function, Operation, Reach, Terminator, Type, Value};

use super::plan::{Plan, Step};
use crate::analysis::counter::Counter;
use crate::edit::{Copies, Cursor};

/// The bound on how far the counter goes, on its step, and on what it is multiplied by. With all
/// three this small, an index cannot wrap around and come back into range between its two ends.
const MODEST: i64 = 1 << 29;

struct Guards<'a> {
    cursor: Cursor<'a>,
    plan: &'a Plan<'a>,
    copies: Copies,
    /// Into the original loop.
    fallback: Edge,
    /// The first and the last value of the counter, once a step has needed them.
    ends: Option<[Value; 2]>,
}

pub(super) fn carry_out(function: &mut Function, plan: &Plan<'_>, preheader: Block) -> Copies {
    let way_in = function[preheader].terminator.edges()[0].clone();
    let fallback = Edge::to(function.split_edge(preheader, 0));
    let cursor = Cursor { function, block: preheader };
    let mut guards = Guards { cursor, plan, copies: Copies::default(), fallback, ends: None };
    plan.steps.iter().for_each(|(value, step)| guards.take_step(*value, step, &way_in));

    let Guards { mut cursor, mut copies, fallback, .. } = guards;
    copies.duplicate(cursor.function, &plan.of.blocks);
    cursor.end(Terminator::jump(copies.block(plan.of.header), &way_in.arguments));
    function[fallback.target].is_rare = true;
    for (value, step) in &plan.steps {
        if let Step::MoveByte | Step::FetchByte = step {
            function[copies.value(*value)].operation = Operation::CharacterAt(Reach::WithinAscii);
        }
    }
    copies
}

impl Guards<'_> {
    fn take_step(&mut self, value: Value, step: &Step, way_in: &Edge) {
        let original = self.cursor.function[value].operands.clone();
        let operands: Vec<_> = original.iter().map(|&operand| self.copies.value(operand)).collect();
        match *step {
            Step::Move => {}
            Step::MoveLoad(ref rivals) => {
                let is_in_range = self.cursor.is_index_of(operands[0], operands[2]);
                self.require(is_in_range);
                for &rival in rivals {
                    self.require_that(Comparison::NotEqual, operands[1], self.copies.value(rival));
                }
            }
            Step::MoveByte => self.require_that(Comparison::Below, operands[2], operands[1]),
            Step::Test => self.require(operands[0]),
            Step::TestEnds { index, length } => {
                self.require_ends(index, self.copies.value(length), way_in)
            }
            Step::FetchByte => return self.require_ends(original[2], operands[1], way_in),
        }
        // A check has no value, so anything can stand for it; the entry keeps it out of the copy.
        let copy = match step {
            Step::Test | Step::TestEnds { .. } => value,
            _ => self.cursor.repeat(value, |operand| self.copies.value(operand)),
        };
        self.copies.values.insert(value, copy);
    }

    fn require_ends(&mut self, index: Value, length: Value, way_in: &Edge) {
        let counter = self.plan.counter.expect("only a counter makes an index vary predictably");
        let ends = self
            .ends
            .unwrap_or_else(|| self.bound_counter(counter, way_in.arguments[counter.place]));
        self.ends = Some(ends);
        // An index that only grows, from a constant that is not negative, can fail only at its end.
        let (variable, term) = self.cursor.function.split_constant_term(index);
        let first = self.cursor.function.as_int(ends[0]).and_then(|first| first.checked_add(term));
        let starts_safely = counter.ascends
            && variable == counter.variable
            && first.is_some_and(|first| (0..MODEST).contains(&first));
        for &end in &ends[usize::from(starts_safely)..] {
            let index = self.evaluate(index, counter.variable, end);
            self.require_that(Comparison::Below, index, length);
        }
    }

    /// Makes sure that the counter moves from its first value toward its last, and never wraps.
    fn bound_counter(&mut self, counter: Counter, first: Value) -> [Value; 2] {
        let last = self.cursor.add_constant(counter.limit, counter.last_from_limit());
        let zero = self.cursor.function.int(0);
        for [from, to] in [[first, last], [zero, counter.step]] {
            let operands = if counter.ascends { [to, from] } else { [from, to] };
            let distance = self.cursor.emit(Operation::Subtract, &operands, Type::Int);
            self.require_within(distance, 0, MODEST);
        }
        let first_tested = self.cursor.add_constant(first, counter.offset);
        self.require_within(first_tested, -MODEST, 1 << 62);
        [first, last]
    }

    /// A linear value, as it is when the counter is at `end`.
    fn evaluate(&mut self, value: Value, counter: Value, end: Value) -> Value {
        if value == counter {
            return end;
        } else if self.plan.is_invariant(value) {
            return self.copies.value(value);
        }
        let (operation, &[left, right]) = self.cursor.function.definition(value) else {
            unreachable!("the value is linear")
        };
        let operands = [left, right].map(|operand| self.evaluate(operand, counter, end));
        if operation == Operation::Multiply {
            self.require_within(
                operands[usize::from(self.plan.is_invariant(right))],
                -MODEST,
                MODEST,
            );
        }
        self.cursor.emit(operation, &operands, Type::Int)
    }

    fn require_within(&mut self, value: Value, low: i64, high: i64) {
        let (shifted, count) =
            (self.cursor.add_constant(value, -low), self.cursor.function.int(high - low));
        self.require_that(Comparison::Below, shifted, count);
    }

    fn require_that(&mut self, comparison: Comparison, left: Value, right: Value) {
        let condition = self.cursor.compare(comparison, left, right);
        self.require(condition);
    }

    fn require(&mut self, condition: Value) {
        self.cursor.guard(condition, &self.fallback);
    }
}
