//! Prepares a function for a pass that works on loops.

use koubp_ir::{Block, ControlFlow, Function, Homes, Loop, Loops, Terminator};

use super::{Copies, gather_edges};
use crate::analysis::counter::Counter;

/// The loops of a function, in which each has a preheader: one block before it, which ends with a
/// jump to the header.
pub(crate) struct Nest {
    pub flow: ControlFlow,
    pub loops: Loops,
    pub homes: Homes,
}

impl Nest {
    /// Gives nothing if there are no loops.
    pub(crate) fn prepare(function: &mut Function) -> Option<Self> {
        let flow = ControlFlow::of(function);
        let (mut has_loops, blocks_before) = (false, function.blocks.len());
        for &header in &flow.order {
            let sources = flow.predecessors(header);
            let is_entry = |&source: &Block| !flow.dominates(header, source);
            if sources.iter().all(is_entry) {
                continue;
            }
            has_loops = true;
            let entries: Vec<_> = sources.iter().copied().filter(is_entry).collect();
            match entries[..] {
                [only] if matches!(function[only].terminator, Terminator::Jump(_)) => {}
                // Unlike gathering, this leaves the loop's starting values in sight.
                [only] => {
                    let index = function[only]
                        .terminator
                        .edges()
                        .iter()
                        .position(|edge| edge.target == header);
                    function.split_edge(only, index.expect("it is a predecessor"));
                }
                _ => _ = gather_edges(function, &entries, header),
            }
        }
        let flow =
            if function.blocks.len() > blocks_before { ControlFlow::of(function) } else { flow };
        has_loops.then(|| Self { loops: Loops::of(&flow), homes: function.homes(&flow), flow })
    }

    pub(crate) fn preheader(&self, of: &Loop) -> Block {
        self.flow.dominator(of.header)
    }

    /// What a counter starts from, if that is a constant.
    pub(crate) fn first_value(
        &self,
        function: &Function,
        of: &Loop,
        counter: Counter,
    ) -> Option<i64> {
        function.as_int(function[self.preheader(of)].terminator.edges()[0].arguments[counter.place])
    }

    /// Puts a copy of one round before a loop. The function then needs `repair`.
    pub(crate) fn peel(&self, function: &mut Function, of: &Loop) -> Copies {
        let mut copies = Copies::default();
        copies.duplicate(function, &of.blocks);
        let first_round = copies.block(of.header);
        function[self.preheader(of)].terminator.edges_mut()[0].target = first_round;
        for &latch in &of.latches {
            let edges = function[copies.block(latch)].terminator.edges_mut().iter_mut();
            edges
                .filter(|edge| edge.target == first_round)
                .for_each(|edge| edge.target = of.header);
        }
        copies
    }

    /// The loops that are worth more code: those with none inside, unless they hardly ever run.
    pub(crate) fn hottest(&self) -> impl Iterator<Item = &Loop> {
        self.loops.all.iter().filter(|each| each.is_innermost && !self.flow.is_rare(each.header))
    }
}
