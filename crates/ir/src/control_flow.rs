//! The graph of a function's blocks: their order, predecessors and dominators.

use cranelift_entity::{EntityRef, SecondaryMap};
use smallvec::SmallVec;

use crate::{Block, Function, Value};

/// The block of each value. Constants count as the entry's.
pub type Homes = SecondaryMap<Value, Block>;

/// A snapshot: it does not follow later changes to the function's edges.
pub struct ControlFlow {
    /// The reachable blocks in reverse postorder: only the back edges of loops lead backward.
    pub order: Vec<Block>,
    nodes: SecondaryMap<Block, Node>,
}

#[derive(Clone)]
struct Node {
    /// In `order`.
    position: u32,
    /// One for each edge, so a block may be here twice.
    predecessors: SmallVec<[Block; 4]>,
    dominator: Block,
    is_rare: bool,
    /// The block's subtree of the dominator tree, as a range of preorder numbers.
    first: u32,
    size: u32,
}

impl Default for Node {
    fn default() -> Self {
        let predecessors = SmallVec::new();
        Self {
            position: u32::MAX,
            predecessors,
            dominator: Block::ENTRY,
            is_rare: false,
            first: 0,
            size: 1,
        }
    }
}

impl ControlFlow {
    pub fn of(function: &Function) -> Self {
        let order = function.reverse_postorder();
        let mut nodes = SecondaryMap::<Block, Node>::new();
        nodes.resize(function.blocks.len());
        for (position, &block) in order.iter().enumerate() {
            nodes[block].position = position as u32;
            for edge in function[block].terminator.edges() {
                nodes[edge.target].predecessors.push(block);
            }
        }
        let mut flow = Self { order, nodes };
        flow.find_dominators();
        flow.number_dominator_tree();
        for &block in &flow.order {
            flow.nodes[block].is_rare =
                function[block].is_rare || flow.is_rare(flow.dominator(block));
        }
        flow
    }

    pub fn predecessors(&self, block: Block) -> &[Block] {
        &self.nodes[block].predecessors
    }

    pub fn distinct_predecessors(&self, block: Block) -> impl Iterator<Item = Block> {
        self.predecessors(block).chunk_by(Block::eq).map(|repeats| repeats[0])
    }

    pub fn position(&self, block: Block) -> u32 {
        self.nodes[block].position
    }

    /// The nearest other block that every way to this one passes. The entry is its own.
    pub fn dominator(&self, block: Block) -> Block {
        self.nodes[block].dominator
    }

    pub fn is_rare(&self, block: Block) -> bool {
        self.nodes[block].is_rare
    }

    /// Whether every way to `block` passes `dominator`. A block dominates itself.
    pub fn dominates(&self, dominator: Block, block: Block) -> bool {
        let Node { first, size, .. } = self.nodes[dominator];
        (first..first + size).contains(&self.nodes[block].first)
    }

    /// The blocks with each followed at once by all those that it dominates. Like `order`, this has
    /// a block after its predecessors, back edges apart.
    pub fn dominator_preorder(&self) -> Vec<Block> {
        let mut preorder = self.order.clone();
        for &block in &self.order {
            preorder[self.nodes[block].first as usize] = block;
        }
        preorder
    }

    /// After Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm". One round is enough,
    /// because every loop has a single entry: Koubp has no `goto`, and no pass makes a second one.
    fn find_dominators(&mut self) {
        for &block in &self.order[1..] {
            let is_forward = |from: &Block| self.position(*from) < self.position(block);
            // The latest first: in a long `elseif` chain, each is then one step from the last.
            let forward = self.predecessors(block).iter().rev().copied().filter(is_forward);
            let dominator = forward.reduce(|one, other| self.common_dominator(one, other));
            self.nodes[block].dominator = dominator.expect("a search reached the block");
        }
    }

    /// The nearest block that dominates both.
    pub fn common_dominator(&self, mut one: Block, mut other: Block) -> Block {
        while one != other {
            let later =
                if self.position(one) > self.position(other) { &mut one } else { &mut other };
            *later = self.dominator(*later);
        }
        one
    }

    fn number_dominator_tree(&mut self) {
        for &block in self.order[1..].iter().rev() {
            let Node { dominator, size, .. } = self.nodes[block];
            self.nodes[dominator].size += size;
        }
        let mut taken = SecondaryMap::<Block, u32>::with_default(1);
        for &block in &self.order[1..] {
            let Node { dominator, size, .. } = self.nodes[block];
            self.nodes[block].first = self.nodes[dominator].first + taken[dominator];
            taken[dominator] += size;
        }
    }
}

impl Function {
    /// The reachable blocks. What the first edge of a branch leads to comes before the second's.
    pub fn reverse_postorder(&self) -> Vec<Block> {
        let mut is_seen = vec![false; self.blocks.len()];
        let mut order = Vec::with_capacity(self.blocks.len());
        let edges_of = |block: Block| (block, self[block].terminator.edges().iter());
        let mut path = vec![edges_of(Block::ENTRY)];
        while let Some((block, edges)) = path.last_mut() {
            match edges.next_back() {
                Some(edge) if is_seen[edge.target.index()] => {}
                Some(edge) => {
                    is_seen[edge.target.index()] = true;
                    path.push(edges_of(edge.target));
                }
                None => {
                    order.push(*block);
                    path.pop();
                }
            }
        }
        order.reverse();
        order
    }

    pub fn homes(&self, flow: &ControlFlow) -> Homes {
        let mut homes = Homes::with_default(Block::ENTRY);
        homes.resize(self.values.len());
        for &block in &flow.order {
            self[block].definitions().for_each(|value| homes[value] = block);
        }
        homes
    }

    /// The instructions of the reachable blocks.
    pub fn instructions(&self) -> impl Iterator<Item = Value> {
        let blocks = self.reverse_postorder().into_iter();
        blocks.flat_map(|block| self[block].instructions.iter().copied())
    }
}
