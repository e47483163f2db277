//! What is known about ints at one point of a function, and what follows from it.

use cranelift_entity::SecondaryMap;
use koubp_ir::{Comparison, Function, Operation, Value};
use rustc_hash::FxHashMap;

use super::interval::Interval;

#[derive(Default)]
pub(super) struct Facts {
    intervals: SecondaryMap<Value, Interval>,
    /// For `(a, b)`, the most that `a - b` can be.
    differences: FxHashMap<(Value, Value), i128>,
    /// What each assumption replaced, so that it can be taken back.
    history: Vec<Replaced>,
}

enum Replaced {
    Interval(Value, Interval),
    Difference((Value, Value), i128),
}

/// The facts as they were at some time.
#[derive(Clone, Copy)]
pub(super) struct Mark(usize);

impl Facts {
    pub(super) fn interval(&self, function: &Function, value: Value) -> Interval {
        function.as_int(value).map_or(self.intervals[value], Interval::only)
    }

    pub(super) fn define(&mut self, value: Value, interval: Interval) {
        self.intervals[value] = interval;
    }

    pub(super) fn mark(&self) -> Mark {
        Mark(self.history.len())
    }

    pub(super) fn go_back_to(&mut self, mark: Mark) {
        for replaced in self.history.drain(mark.0..).rev() {
            match replaced {
                Replaced::Interval(value, interval) => self.intervals[value] = interval,
                Replaced::Difference(pair, most) => _ = self.differences.insert(pair, most),
            }
        }
    }

    pub(super) fn assume(&mut self, function: &Function, condition: Value, holds: bool) {
        match (function.definition(condition), holds) {
            ((Operation::Not, &[opposite]), _) => self.assume(function, opposite, !holds),
            ((Operation::Compare(Comparison::Less), &[left, right]), true) => {
                self.assume_difference(function, left, right, -1)
            }
            ((Operation::Compare(Comparison::Less), &[left, right]), false) => {
                self.assume_difference(function, right, left, 0)
            }
            ((Operation::Compare(Comparison::Below), &[index, length]), true)
                if self.interval(function, length).is_natural() =>
            {
                self.narrow(function, index, Interval { low: 0, high: i64::MAX });
                self.assume_difference(function, index, length, -1);
            }
            ((Operation::Compare(Comparison::Equal), &[left, right]), true) => {
                self.narrow(function, left, self.interval(function, right))
            }
            ((Operation::Compare(Comparison::Equal), &[left, right]), false) => {
                let Interval { low, high } = self.interval(function, left);
                if let Some(excluded) = function.as_int(right).filter(|_| low < high) {
                    let rest = Interval {
                        low: low + i64::from(low == excluded),
                        high: high - i64::from(high == excluded),
                    };
                    self.narrow(function, left, rest);
                }
            }
            _ => {}
        }
    }

    /// The result of a comparison of ints, if it is certain.
    pub(super) fn decide(
        &self,
        function: &Function,
        comparison: Comparison,
        left: Value,
        right: Value,
    ) -> Option<bool> {
        let is_less = self.greatest_difference(function, left, right) < 0;
        let most_below = self.greatest_difference(function, right, left);
        let are_natural =
            [left, right].iter().all(|&value| self.interval(function, value).is_natural());
        match comparison {
            Comparison::Equal => (is_less || most_below < 0).then_some(false),
            Comparison::Less => (is_less || most_below <= 0).then_some(is_less),
            Comparison::Below => (is_less && self.interval(function, left).is_natural())
                .then_some(true)
                .or((are_natural && most_below <= 0).then_some(false)),
            Comparison::NotEqual | Comparison::LessOrEqual => None,
        }
    }

    /// Takes it that `left - right <= most`.
    fn assume_difference(&mut self, function: &Function, left: Value, right: Value, most: i64) {
        let (left_values, right_values) =
            (self.interval(function, left), self.interval(function, right));
        self.narrow(
            function,
            left,
            Interval { low: i64::MIN, high: right_values.high.saturating_add(most) },
        );
        self.narrow(
            function,
            right,
            Interval { low: left_values.low.saturating_sub(most), high: i64::MAX },
        );
        let [(left, left_term), (right, right_term)] =
            [left, right].map(|value| self.as_exact_sum(function, value));
        let known = self.differences.entry((left, right)).or_insert(i128::MAX);
        self.history.push(Replaced::Difference((left, right), *known));
        *known = (*known).min(i128::from(most) - i128::from(left_term) + i128::from(right_term));
    }

    fn greatest_difference(&self, function: &Function, left: Value, right: Value) -> i128 {
        let by_intervals = i128::from(self.interval(function, left).high)
            - i128::from(self.interval(function, right).low);
        let [(left, left_term), (right, right_term)] =
            [left, right].map(|value| self.as_exact_sum(function, value));
        let known = if left == right { Some(&0) } else { self.differences.get(&(left, right)) };
        let terms = i128::from(left_term) - i128::from(right_term);
        known.map_or(by_intervals, |known| by_intervals.min(known.saturating_add(terms)))
    }

    /// As `variable + constant`, if that addition does not wrap.
    fn as_exact_sum(&self, function: &Function, value: Value) -> (Value, i64) {
        let (variable, term) = function.split_constant_term(value);
        let sums = Interval::exact(
            Operation::Add,
            self.interval(function, variable),
            Interval::only(term),
        );
        if sums.is_some() { (variable, term) } else { (value, 0) }
    }

    fn narrow(&mut self, function: &Function, value: Value, bounds: Interval) {
        if function.as_constant(value).is_none() {
            self.history.push(Replaced::Interval(value, self.intervals[value]));
            self.intervals[value] = self.intervals[value].intersection(bounds);
        }
    }
}
