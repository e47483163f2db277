//! Restores single assignment after blocks have been copied.
//!
//! A use of a copied value may now be reached from the original or from the copy. Where the two
//! meet, a block needs a parameter. Those blocks are the iterated dominance frontier of the two
//! definitions (Cytron et al., 1991), and each gets its parameter only if a use asks for it.

use cranelift_entity::SecondaryMap;
use koubp_ir::{Block, ControlFlow, Function, Homes, Value};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Copies, pass_argument};

/// No value may have been copied twice. Gives whether there were any copies.
pub(crate) fn repair(function: &mut Function, copies: &[Copies]) -> bool {
    if copies.is_empty() {
        return false;
    }
    let flow = ControlFlow::of(function);
    let copy_of =
        copies.iter().flat_map(|copies| &copies.values).map(|(&old, &new)| (old, new)).collect();
    let (homes, frontiers) = (function.homes(&flow), dominance_frontiers(&flow));
    let (meetings, known, unfinished) = Default::default();
    let mut repair = Repair { flow: &flow, homes, copy_of, frontiers, meetings, known, unfinished };
    for &block in &flow.order {
        let is_stale =
            |used: &Value| repair.copy_of.contains_key(used) && repair.homes[*used] != block;
        let stale: Vec<_> = function.uses_in(block).filter(is_stale).collect();
        let current: FxHashMap<_, _> =
            stale.into_iter().map(|used| (used, repair.value_in(function, used, block))).collect();
        if !current.is_empty() {
            function.map_uses_in(block, |used| current.get(&used).copied().unwrap_or(used));
        }
    }
    repair.finish(function);
    true
}

struct Repair<'a> {
    flow: &'a ControlFlow,
    homes: Homes,
    copy_of: FxHashMap<Value, Value>,
    frontiers: SecondaryMap<Block, Vec<Block>>,
    /// For the blocks of two definitions, where they meet.
    meetings: FxHashMap<[Block; 2], FxHashSet<Block>>,
    /// What an original stands for at the end of a block.
    known: FxHashMap<(Value, Block), Value>,
    /// The new parameters, by original and block.
    unfinished: Vec<(Value, Block)>,
}

impl Repair<'_> {
    /// The nearest definition up the dominator tree.
    fn value_in(&mut self, function: &mut Function, original: Value, user: Block) -> Value {
        let copy = self.copy_of[&original];
        let definitions = [self.homes[original], self.homes[copy]];
        let meetings = self
            .meetings
            .entry(definitions)
            .or_insert_with(|| iterated_frontier(&self.frontiers, definitions));
        let mut block = user;
        let value = loop {
            if let Some(place) = definitions.iter().position(|&home| home == block) {
                break [original, copy][place];
            } else if let Some(&known) = self.known.get(&(original, block)) {
                break known;
            } else if meetings.contains(&block) {
                self.unfinished.push((original, block));
                break function.add_parameter(block, function.type_of(original));
            }
            assert_ne!(block, Block::ENTRY, "every way to a use passes the original or the copy");
            block = self.flow.dominator(block);
        };
        self.known.extend([((original, block), value), ((original, user), value)]);
        value
    }

    /// Passes arguments to the new parameters, which may ask for yet more of them.
    fn finish(mut self, function: &mut Function) {
        let mut next = 0;
        while let Some(&(original, block)) = self.unfinished.get(next) {
            for source in self.flow.distinct_predecessors(block) {
                let argument = self.value_in(function, original, source);
                pass_argument(function, source, block, argument);
            }
            next += 1;
        }
    }
}

fn dominance_frontiers(flow: &ControlFlow) -> SecondaryMap<Block, Vec<Block>> {
    let mut frontiers = SecondaryMap::<Block, Vec<Block>>::new();
    for &meeting in &flow.order {
        for &source in flow.predecessors(meeting) {
            let mut block = source;
            while block != flow.dominator(meeting) && frontiers[block].last() != Some(&meeting) {
                frontiers[block].push(meeting);
                block = flow.dominator(block);
            }
        }
    }
    frontiers
}

fn iterated_frontier(
    frontiers: &SecondaryMap<Block, Vec<Block>>,
    definitions: [Block; 2],
) -> FxHashSet<Block> {
    let (mut found, mut pending) = (FxHashSet::default(), definitions.to_vec());
    while let Some(block) = pending.pop() {
        pending.extend(frontiers[block].iter().filter(|&&meeting| found.insert(meeting)));
    }
    found
}
