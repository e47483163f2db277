//! Works out which values each int can have, and uses that to drop checks and to divide unsigned.
//!
//! This is abstract interpretation with intervals (Cousot and Cousot, 1977). Each round walks down
//! the dominator tree, narrowing intervals by the branches and checks that it passes. It starts by
//! supposing that the variables of loops never change, and widens them until a round bears that out.

mod facts;
mod interval;

use std::mem;

use cranelift_entity::SecondaryMap;
use koubp_ir::{Block, Checked, ControlFlow, Function, Operation, Terminator, Type, Value};
use smallvec::SmallVec;

use self::facts::{Facts, Mark};
use self::interval::Interval;
use crate::Context;
use crate::analysis::counter;
use crate::edit::Replacements;

/// After this many rounds, nothing more is supposed of the variables of loops.
const MOST_ROUNDS: usize = 5;
/// A variable that moves by one or two each time round would take years to move this far.
const FARTHEST_COUNT: i64 = 1 << 60;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let flow = ControlFlow::of(function);
    let (facts, arriving, supposed, findings) = Default::default();
    let mut analysis = Analysis {
        function,
        flow: &flow,
        facts,
        arriving,
        supposed,
        findings,
        is_settled: false,
        gives_up: false,
    };
    let preorder = flow.dominator_preorder();
    for round in 1.. {
        analysis.gives_up = round > MOST_ROUNDS;
        analysis.round(&preorder);
        if analysis.is_settled {
            break;
        }
    }
    let findings = analysis.findings;
    let mut replacements = Replacements::default();
    for &(value, finding) in &findings {
        match finding {
            Finding::Always(truth) => replacements.insert(value, function.bool(truth)),
            Finding::Cheaper(operation) => function[value].operation = operation,
        }
    }
    replacements.apply(function)
}

#[derive(Clone, Copy)]
enum Finding {
    Always(bool),
    Cheaper(Operation),
}

struct Analysis<'a> {
    function: &'a Function,
    flow: &'a ControlFlow,
    facts: Facts,
    /// What the forward edges have passed to each parameter in this round.
    arriving: SecondaryMap<Value, Option<Interval>>,
    /// What the parameters of loops' headers are supposed to hold, apart from those that count.
    supposed: SecondaryMap<Value, Option<Interval>>,
    findings: Vec<(Value, Finding)>,
    is_settled: bool,
    gives_up: bool,
}

impl Analysis<'_> {
    fn round(&mut self, preorder: &[Block]) {
        self.is_settled = true;
        self.arriving.clear();
        self.findings.clear();
        let start = self.facts.mark();
        let mut dominators: Vec<(Block, Mark)> = Vec::new();
        for &block in preorder {
            while let Some((_, mark)) =
                dominators.pop_if(|(dominator, _)| !self.flow.dominates(*dominator, block))
            {
                self.facts.go_back_to(mark);
            }
            dominators.push((block, self.facts.mark()));
            self.enter(block);
            self.function[block].instructions.iter().for_each(|&value| self.instruction(value));
            (0..self.function[block].terminator.edges().len())
                .for_each(|edge| self.leave(block, edge));
        }
        self.facts.go_back_to(start);
    }

    fn enter(&mut self, block: Block) {
        let Self { function, flow, .. } = *self;
        if let &[source] = flow.predecessors(block)
            && let Terminator::Branch(condition, [yes, _]) = &function[source].terminator
        {
            self.facts.assume(function, *condition, yes.target == block);
        }
        let latches: Vec<_> = flow
            .predecessors(block)
            .iter()
            .copied()
            .filter(|&source| flow.dominates(block, source))
            .collect();
        for (place, &parameter) in function[block].parameters.iter().enumerate() {
            let start = self.arriving[parameter].unwrap_or_default();
            let counted = self.count_from(start, block, &latches, place);
            let is_guess = !latches.is_empty() && counted.is_none();
            let interval = match self.supposed[parameter] {
                _ if !is_guess => counted.unwrap_or(start),
                _ if self.gives_up => Interval::ALL,
                earlier => earlier.map_or(start, |earlier| earlier.union(start)),
            };
            self.supposed[parameter] = is_guess.then_some(interval);
            self.facts.define(parameter, interval);
        }
    }

    /// The values of a parameter that counts in small steps. This settles the usual loop at once.
    fn count_from(
        &self,
        start: Interval,
        header: Block,
        latches: &[Block],
        place: usize,
    ) -> Option<Interval> {
        let travel =
            match self.function.as_int(counter::step(self.function, header, latches, place)?)? {
                1 | 2 => Interval { low: 0, high: FARTHEST_COUNT },
                -1 | -2 => Interval { low: -FARTHEST_COUNT, high: 0 },
                _ => return None,
            };
        Interval::exact(Operation::Add, start, travel)
    }

    fn instruction(&mut self, value: Value) {
        let function = self.function;
        let (operation, operands) = function.definition(value);
        let intervals: SmallVec<[_; 4]> =
            operands.iter().map(|&operand| self.facts.interval(function, operand)).collect();
        let are_natural = intervals.iter().all(|interval| interval.is_natural());
        let finding = match (operation, operands) {
            (Operation::Check(..), _) => return self.facts.assume(function, operands[0], true),
            (Operation::Compare(comparison), &[left, right])
                if function.type_of(left) == Type::Int =>
            {
                self.facts.decide(function, comparison, left, right).map(Finding::Always)
            }
            (Operation::Fits(checked), _) => {
                Interval::exact(unchecked(checked), intervals[0], intervals[1])
                    .map(|_| Finding::Always(true))
            }
            (Operation::Divide, _) if are_natural => {
                Some(Finding::Cheaper(Operation::DivideUnsigned))
            }
            (Operation::Remainder, _) if are_natural => {
                Some(Finding::Cheaper(Operation::RemainderUnsigned))
            }
            _ => None,
        };
        self.findings.extend(finding.map(|finding| (value, finding)));
        if function.type_of(value) == Type::Int {
            self.facts.define(value, Interval::of(operation, &intervals));
        }
    }

    fn leave(&mut self, block: Block, index: usize) {
        let function = self.function;
        let terminator = &function[block].terminator;
        let edge = &terminator.edges()[index];
        let mark = self.facts.mark();
        if let Terminator::Branch(condition, _) = *terminator {
            self.facts.assume(function, condition, index == 0);
        }
        let passed: SmallVec<[_; 4]> = edge
            .arguments
            .iter()
            .map(|&argument| self.facts.interval(function, argument))
            .collect();
        self.facts.go_back_to(mark);
        for (&parameter, interval) in function[edge.target].parameters.iter().zip(passed) {
            if !self.flow.dominates(edge.target, block) {
                self.arriving[parameter] = Some(
                    self.arriving[parameter].map_or(interval, |earlier| earlier.union(interval)),
                );
            } else if let Some(supposed) = &mut self.supposed[parameter] {
                let widened = supposed.widened(interval);
                self.is_settled &= mem::replace(supposed, widened) == widened;
            }
        }
    }
}

fn unchecked(checked: Checked) -> Operation {
    match checked {
        Checked::Add => Operation::Add,
        Checked::Subtract => Operation::Subtract,
        Checked::Multiply => Operation::Multiply,
        Checked::Divide => Operation::Divide,
    }
}
