//! Prepares a function for a pass that works on loops.

use koubp_ir::{Block, ControlFlow, Function, Homes, Loop, Loops, Terminator};

use super::gather_edges;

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

    /// The loops that are worth more code: those with none inside, unless they hardly ever run.
    pub(crate) fn hottest(&self) -> impl Iterator<Item = &Loop> {
        self.loops.all.iter().filter(|each| each.is_innermost && !self.flow.is_rare(each.header))
    }
}
