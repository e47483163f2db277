//! Guesses where a program spends its time, and so where larger code is worth compiling.

use std::cmp::Reverse;

use cranelift_entity::{EntitySet, SecondaryMap};
use koubp_ir::{CallGraph, ControlFlow, FunctionId, Loops, Operation, Program};

use super::size;

/// Functions may grow, the hottest first, until they add up to this many instructions. That is all
/// of a program of about a thousand lines, and it keeps a far larger one quick to build.
const GROWTH_ALLOWANCE: usize = 5_000;
/// Recursion counts as this many loops.
const RECURSION_DEPTH: usize = 2;

pub(crate) struct Heat {
    /// How many loops lie around the deepest call of each function, those of the callers included.
    call_depths: SecondaryMap<FunctionId, usize>,
    growing: EntitySet<FunctionId>,
}

impl Heat {
    pub(crate) fn of(program: &Program, calls: &CallGraph) -> Self {
        let mut heat = Self { call_depths: SecondaryMap::new(), growing: EntitySet::new() };
        let mut ranking = Vec::new();
        for id in calls.functions().rev() {
            if calls.is_recursive(id) {
                heat.call_depths[id] += RECURSION_DEPTH;
            }
            let (depth, size) = heat.measure(program, calls, id);
            if depth > 0 && !program.functions[id].is_huge {
                ranking.push((Reverse(depth), id, size));
            }
        }
        ranking.sort_unstable();
        let mut allowance = GROWTH_ALLOWANCE;
        for (_, id, size) in ranking {
            if let Some(rest) = allowance.checked_sub(size) {
                allowance = rest;
                heat.growing.insert(id);
            }
        }
        heat
    }

    pub(crate) fn may_grow(&self, function: FunctionId) -> bool {
        self.growing.contains(function)
    }

    pub(crate) fn is_called_repeatedly(&self, function: FunctionId) -> bool {
        self.call_depths[function] > 0
    }

    /// Passes depths on to the callees. Gives the function's greatest depth, and its size.
    fn measure(&mut self, program: &Program, calls: &CallGraph, id: FunctionId) -> (usize, usize) {
        let function = &program.functions[id];
        let flow = ControlFlow::of(function);
        let loops = Loops::of(&flow);
        let mut deepest = 0;
        for &block in &flow.order {
            let depth = self.call_depths[id] + loops.depth(block);
            deepest = deepest.max(depth);
            for &value in &function[block].instructions {
                if let Operation::Call(callee) = function[value].operation
                    && !calls.are_in_one_group(id, callee)
                {
                    self.call_depths[callee] = self.call_depths[callee].max(depth);
                }
            }
        }
        (deepest, size(function, &flow.order))
    }
}
