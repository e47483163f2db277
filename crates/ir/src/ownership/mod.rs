//! Inserts the instructions that count references to strings and arrays.
//!
//! A value that owns a reference gives it up at its last use: by handing it over, if that use
//! stores, returns or passes it to a block, and by a `Release` otherwise. A value that is handed
//! over and still needed, or that is only borrowed, gets a `Retain` first.

mod borrowing;

use std::collections::BTreeSet;
use std::mem;

use self::borrowing::Owners;

use crate::{
    Block, CallGraph, ControlFlow, Function, Instruction, Liveness, Operation, Program, Summaries,
    Terminator, Type, Value,
};

/// Must be the last change to a program before code is generated.
pub fn count_references(program: &mut Program) {
    let calls = CallGraph::of(program);
    let summaries = Summaries::of(program, &calls);
    for id in calls.functions() {
        let function = &mut program.functions[id];
        if function.values.values().any(|value| value.value_type.is_counted()) {
            count_in_function(function, &summaries);
        }
    }
}

fn count_in_function(function: &mut Function, summaries: &Summaries) {
    let flow = ControlFlow::of(function);
    let owners = Owners::of(function, &flow, summaries);
    let liveness = Liveness::of(function, &flow, |value| owners.keeper(value));
    for &block in &flow.order {
        let live = liveness.at_end(function, block, |value| owners.keeper(value));
        Counter { function, owners: &owners, live, reversed: Vec::new() }.block(block, &liveness);
    }
}

/// Walks one block backward, so that the first use that it meets of a value is the last.
struct Counter<'a> {
    function: &'a mut Function,
    owners: &'a Owners,
    /// The owners that are needed after the present point. Ordered, so that output is repeatable.
    live: BTreeSet<Value>,
    reversed: Vec<Value>,
}

impl Counter<'_> {
    fn block(mut self, block: Block, liveness: &Liveness) {
        let instructions = mem::take(&mut self.function[block].instructions);
        self.terminator(block, liveness);
        instructions.into_iter().rev().for_each(|value| self.instruction(value));
        for parameter in self.function[block].parameters.clone() {
            self.definition(parameter);
        }
        self.reversed.reverse();
        self.function[block].instructions.splice(..0, self.reversed);
    }

    fn terminator(&mut self, block: Block, liveness: &Liveness) {
        match self.function[block].terminator.clone() {
            Terminator::Return(result) => {
                self.function[block].instructions = self.leave(result.as_slice(), &[])
            }
            Terminator::Jump(edge) => {
                self.function[block].instructions =
                    self.leave(&edge.arguments, liveness.at_start(edge.target));
            }
            Terminator::Branch(_, edges) => {
                for (index, edge) in edges.iter().enumerate() {
                    let counts = self.leave(&edge.arguments, liveness.at_start(edge.target));
                    if !counts.is_empty() {
                        let middle = self.function.split_edge(block, index);
                        self.function[middle].instructions = counts;
                    }
                }
            }
            Terminator::Unreachable => {}
        }
    }

    /// The counts for a way out of the block, which takes `handed_over` and still needs `kept`.
    fn leave(&mut self, handed_over: &[Value], kept: &[Value]) -> Vec<Value> {
        let is_dying = |owner: &Value| kept.binary_search(owner).is_err();
        let mut dying: BTreeSet<Value> = self.live.iter().copied().filter(is_dying).collect();
        let mut counts = Vec::new();
        for &value in handed_over {
            if self.owners.needs_counting(value) && !dying.remove(&value) {
                counts.push(self.count(Operation::Retain, value));
            }
        }
        counts.extend(dying.into_iter().map(|value| self.count(Operation::Release, value)));
        counts
    }

    fn instruction(&mut self, value: Value) {
        self.definition(value);
        let operands = self.function[value].operands.clone();
        let handed_over = self.handed_over(value);
        let is_moved =
            handed_over.is_some_and(|given| self.owners.owns(given) && self.live.insert(given));
        for owner in operands.into_iter().filter_map(|operand| self.owners.keeper(operand)) {
            if self.live.insert(owner) {
                self.emit(Operation::Release, owner);
            }
        }
        let is_load =
            matches!(self.function[value].operation, Operation::Load | Operation::LoadSlot(_));
        if is_load && self.owners.owns(value) {
            self.emit(Operation::Retain, value);
        }
        self.reversed.push(value);
        if let Some(given) =
            handed_over.filter(|&given| !is_moved && self.owners.needs_counting(given))
        {
            self.emit(Operation::Retain, given);
        }
    }

    /// An owner that nothing uses is released at once.
    fn definition(&mut self, value: Value) {
        if self.owners.owns(value) && !self.live.remove(&value) {
            self.emit(Operation::Release, value);
        }
    }

    /// The operand whose reference the instruction takes. Turns a join into an append if it can.
    fn handed_over(&mut self, value: Value) -> Option<Value> {
        match self.function.definition(value) {
            (
                Operation::Store
                | Operation::Initialise
                | Operation::Push
                | Operation::StoreSlot(_),
                &[.., stored],
            ) => Some(stored),
            (Operation::Join, &[first, ref rest @ ..])
                if self.owners.owns(first)
                    && !self.live.contains(&first)
                    && !rest.contains(&first) =>
            {
                self.function[value].operation = Operation::Append;
                Some(first)
            }
            _ => None,
        }
    }

    fn emit(&mut self, operation: Operation, value: Value) {
        let count = self.count(operation, value);
        self.reversed.push(count);
    }

    fn count(&mut self, operation: Operation, value: Value) -> Value {
        self.function.values.push(Instruction::new(operation, &[value], Type::Nothing))
    }
}
