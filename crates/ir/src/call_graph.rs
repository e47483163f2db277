//! Which functions call which, and which of them are recursive together.

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::{Function, FunctionId, Operation, Program};

/// Holds only the functions that the main body can come to call.
pub struct CallGraph {
    /// Sets of functions that all call each other. Callees come before their callers.
    pub groups: Vec<Vec<FunctionId>>,
    callees: SecondaryMap<FunctionId, Vec<FunctionId>>,
    group_of: SecondaryMap<FunctionId, Option<usize>>,
}

impl CallGraph {
    /// Finds the strongly connected components by Kosaraju's two searches.
    pub fn of(program: &Program) -> Self {
        let (groups, callees, group_of) = Default::default();
        let mut graph = Self { groups, callees, group_of };
        let postorder = graph.search_from_main(program);
        let mut callers = SecondaryMap::<FunctionId, Vec<FunctionId>>::new();
        for &caller in &postorder {
            graph.callees[caller].iter().for_each(|&callee| callers[callee].push(caller));
        }
        for &first in postorder.iter().rev() {
            let (mut group, mut pending) = (Vec::new(), vec![first]);
            while let Some(function) = pending.pop() {
                if graph.group_of[function].is_none() {
                    graph.group_of[function] = Some(graph.groups.len());
                    group.push(function);
                    pending.extend(&callers[function]);
                }
            }
            graph.groups.extend((!group.is_empty()).then_some(group));
        }
        graph.groups.reverse();
        graph
    }

    /// Callees before their callers.
    pub fn functions(&self) -> impl DoubleEndedIterator<Item = FunctionId> {
        self.groups.iter().flatten().copied()
    }

    pub fn contains(&self, function: FunctionId) -> bool {
        self.group_of[function].is_some()
    }

    /// Once for each call.
    pub fn callees(&self, caller: FunctionId) -> &[FunctionId] {
        &self.callees[caller]
    }

    pub fn are_in_one_group(&self, one: FunctionId, other: FunctionId) -> bool {
        self.group_of[one] == self.group_of[other]
    }

    pub fn is_recursive(&self, function: FunctionId) -> bool {
        self.callees[function].iter().any(|&callee| self.are_in_one_group(function, callee))
    }

    /// Fills in the callees, and gives the functions in postorder.
    fn search_from_main(&mut self, program: &Program) -> Vec<FunctionId> {
        let (mut postorder, mut seen) = (Vec::new(), EntitySet::new());
        let mut path = vec![(program.main, 0)];
        while let Some((function, next)) = path.pop() {
            if seen.insert(function) {
                self.callees[function] = calls_in(&program.functions[function]);
            }
            let Some(&callee) = self.callees[function].get(next) else {
                postorder.push(function);
                continue;
            };
            path.push((function, next + 1));
            path.extend((!seen.contains(callee)).then_some((callee, 0)));
        }
        postorder
    }
}

fn calls_in(function: &Function) -> Vec<FunctionId> {
    let callee = |value| match function.definition(value) {
        (Operation::Call(callee), _) => Some(callee),
        _ => None,
    };
    function.instructions().filter_map(callee).collect()
}
