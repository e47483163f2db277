//! Which values are still needed at the start of each block.

use std::collections::BTreeSet;

use cranelift_entity::SecondaryMap;

use crate::{Block, ControlFlow, Function, Value};

pub struct Liveness(SecondaryMap<Block, Vec<Value>>);

impl Liveness {
    /// Counts each use of a value as a use of each of `tracked(value)`.
    ///
    /// In single assignment form this takes no fixed point: a value is live on every way back from
    /// a use to its one definition.
    pub fn of<I: IntoIterator<Item = Value>>(
        function: &Function,
        flow: &ControlFlow,
        tracked: impl Fn(Value) -> I,
    ) -> Self {
        let homes = function.homes(flow);
        let mut uses = Vec::new();
        for &block in &flow.order {
            uses.extend(function.uses_in(block).flat_map(&tracked).map(|value| (value, block)));
        }
        uses.sort_unstable();
        let mut live = SecondaryMap::<Block, Vec<Value>>::new();
        let mut pending = Vec::new();
        for (value, user) in uses {
            pending.push(user);
            while let Some(block) = pending.pop() {
                if block != homes[value] && live[block].last() != Some(&value) {
                    live[block].push(value);
                    pending.extend(flow.predecessors(block));
                }
            }
        }
        Self(live)
    }

    /// Sorted, and without the block's parameters.
    pub fn at_start(&self, block: Block) -> &[Value] {
        &self.0[block]
    }

    /// Just before the terminator.
    pub fn at_end<I: IntoIterator<Item = Value>>(
        &self,
        function: &Function,
        block: Block,
        tracked: impl Fn(Value) -> I,
    ) -> BTreeSet<Value> {
        let terminator = &function[block].terminator;
        let later = terminator.edges().iter().flat_map(|edge| self.at_start(edge.target));
        terminator.uses().flat_map(tracked).chain(later.copied()).collect()
    }
}
