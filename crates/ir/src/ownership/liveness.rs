//! Which values are still needed at the start of each block.

use std::collections::BTreeSet;

use cranelift_entity::SecondaryMap;

use crate::{Block, ControlFlow, Function, Value};

pub(super) struct Liveness(SecondaryMap<Block, Vec<Value>>);

impl Liveness {
    /// Counts each use of a value as a use of `tracked(value)`, and ignores it if that is `None`.
    ///
    /// In single assignment form this takes no fixed point: a value is live on every way back from
    /// a use to its one definition.
    pub(super) fn of(
        function: &Function,
        flow: &ControlFlow,
        tracked: impl Fn(Value) -> Option<Value>,
    ) -> Self {
        let mut homes = SecondaryMap::with_default(Block::ENTRY);
        let mut uses = Vec::new();
        for &block in &flow.order {
            function[block].definitions().for_each(|value| homes[value] = block);
            uses.extend(function.uses_in(block).filter_map(&tracked).map(|value| (value, block)));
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
    pub(super) fn at_start(&self, block: Block) -> &[Value] {
        &self.0[block]
    }

    /// Just before the terminator.
    pub(super) fn at_end(
        &self,
        function: &Function,
        block: Block,
        tracked: impl Fn(Value) -> Option<Value>,
    ) -> BTreeSet<Value> {
        let terminator = &function[block].terminator;
        let later = terminator.edges().iter().flat_map(|edge| self.at_start(edge.target));
        terminator.uses().filter_map(tracked).chain(later.copied()).collect()
    }
}
