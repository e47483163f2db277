//! Jumps whose target does not exist yet, and the block parameters that arise where they land.
//!
//! This is the textbooks' backpatching, with one addition: each jump remembers the values that the
//! variables had. A variable on which the jumps disagree becomes a parameter of their target.

use koubp_diagnostics::Span;

use super::Lowering;
use super::variables::Home;
use crate::{Block, Edge, Operands, Terminator, Value};

pub(super) type Jumps = Vec<Jump>;

pub(super) struct Jump {
    from: Block,
    /// Which edge of the terminator.
    edge: usize,
    environment: Vec<Value>,
}

/// The two ways out of a condition.
#[derive(Default)]
pub(super) struct Outcomes {
    pub when_true: Jumps,
    pub when_false: Jumps,
}

/// A target that is made before the jumps back to it, and so has to foresee its parameters.
pub(super) struct LoopHeader {
    block: Block,
    /// The indexes in the environment of the variables that the loop assigns.
    carried: Vec<usize>,
}

impl Lowering<'_> {
    pub(super) fn jump(&mut self) -> Jumps {
        let jumps = self.open_edge(0);
        self.terminate(Terminator::Jump(Edge::to(self.block)));
        jumps
    }

    pub(super) fn branch(&mut self, condition: Value) -> Outcomes {
        let outcomes = Outcomes { when_true: self.open_edge(0), when_false: self.open_edge(1) };
        self.terminate(Terminator::Branch(condition, [Edge::to(self.block), Edge::to(self.block)]));
        outcomes
    }

    pub(super) fn terminate(&mut self, terminator: Terminator) {
        if self.is_reachable {
            self.function[self.block].terminator = terminator;
            // Whatever is lowered before the next landing goes to a block that nothing leads to.
            self.block = self.function.add_block();
            self.is_reachable = false;
        }
    }

    /// Goes on at the target of `jumps`. Code just before that point falls through to it.
    pub(super) fn land(&mut self, mut jumps: Jumps) {
        if jumps.is_empty() {
            return;
        }
        jumps.extend(self.jump());
        if !self.function[self.block].instructions.is_empty() {
            self.block = self.function.add_block();
        }
        self.is_reachable = true;
        let mut carried = Vec::new();
        for index in 0..self.environment.len() {
            let first = jumps[0].environment[index];
            self.environment[index] = first;
            if jumps.iter().any(|jump| jump.environment[index] != first) {
                carried.push(index);
            }
        }
        self.connect(jumps, self.block, &carried);
        self.add_parameters(&carried);
    }

    /// Starts the loop whose source is `span`.
    pub(super) fn begin_loop(&mut self, span: Span) -> LoopHeader {
        let index_of = |variable| match self.homes.get(&variable) {
            Some(&Home::Environment(index)) => Some(index),
            _ => None,
        };
        let mut carried: Vec<_> =
            self.input.survey.assigned_within(span).filter_map(index_of).collect();
        carried.sort_unstable();
        carried.dedup();
        let entry = self.jump();
        self.is_reachable = !entry.is_empty();
        self.connect(entry, self.block, &carried);
        self.add_parameters(&carried);
        LoopHeader { block: self.block, carried }
    }

    pub(super) fn repeat_loop(&mut self, header: &LoopHeader) {
        let jumps = self.jump();
        self.connect(jumps, header.block, &header.carried);
    }

    fn open_edge(&self, edge: usize) -> Jumps {
        let jump = || Jump { from: self.block, edge, environment: self.environment.clone() };
        self.is_reachable.then(jump).into_iter().collect()
    }

    fn connect(&mut self, jumps: Jumps, target: Block, carried: &[usize]) {
        for Jump { from, edge, environment } in jumps {
            let arguments: Operands = carried.iter().map(|&index| environment[index]).collect();
            self.function[from].terminator.edges_mut()[edge] = Edge { target, arguments };
        }
    }

    fn add_parameters(&mut self, carried: &[usize]) {
        for &index in carried {
            let value_type = self.function.type_of(self.environment[index]);
            self.environment[index] = self.function.add_parameter(self.block, value_type);
        }
    }
}
