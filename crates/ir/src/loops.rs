//! Finds the loops of a function, and how they nest.

use cranelift_entity::SecondaryMap;

use crate::{Block, ControlFlow, Effects, Function, Homes, Summaries, Value};

pub struct Loops {
    /// An inner loop comes before those around it.
    pub all: Vec<Loop>,
    /// The index of the innermost loop around each block.
    innermost: SecondaryMap<Block, Option<usize>>,
}

pub struct Loop {
    /// The one way in.
    pub header: Block,
    /// The blocks that jump back to the header.
    pub latches: Vec<Block>,
    /// Those of inner loops too, in reverse postorder.
    pub blocks: Vec<Block>,
    pub is_innermost: bool,
    parent: Option<usize>,
    sorted_blocks: Vec<Block>,
}

impl Loops {
    pub fn of(flow: &ControlFlow) -> Self {
        let mut loops = Self { all: Vec::new(), innermost: SecondaryMap::new() };
        for &header in flow.order.iter().rev() {
            let is_back = |from: &Block| flow.position(*from) >= flow.position(header);
            let latches: Vec<_> =
                flow.predecessors(header).iter().copied().filter(is_back).collect();
            if !latches.is_empty() {
                loops.add(flow, header, latches);
            }
        }
        for &block in &flow.order {
            let mut around = loops.innermost[block];
            while let Some(index) = around {
                loops.all[index].blocks.push(block);
                around = loops.all[index].parent;
            }
        }
        for each in &mut loops.all {
            each.sorted_blocks = each.blocks.clone();
            each.sorted_blocks.sort_unstable();
        }
        loops
    }

    pub fn around(&self, block: Block) -> Option<&Loop> {
        self.innermost[block].map(|index| &self.all[index])
    }

    /// How many loops lie around the block.
    pub fn depth(&self, block: Block) -> usize {
        std::iter::successors(self.innermost[block], |&index| self.all[index].parent).count()
    }

    /// Walks back from the latches to the header. An inner loop is stepped over as a whole.
    fn add(&mut self, flow: &ControlFlow, header: Block, latches: Vec<Block>) {
        let index = self.all.len();
        let mut pending = latches.clone();
        let (blocks, sorted_blocks) = Default::default();
        self.all.push(Loop {
            header,
            latches,
            blocks,
            is_innermost: true,
            parent: None,
            sorted_blocks,
        });
        self.innermost[header] = Some(index);
        while let Some(block) = pending.pop() {
            match std::iter::successors(self.innermost[block], |&inner| self.all[inner].parent)
                .last()
            {
                None => {
                    self.innermost[block] = Some(index);
                    pending.extend(flow.predecessors(block));
                }
                Some(inner) if inner != index => {
                    self.all[inner].parent = Some(index);
                    self.all[index].is_innermost = false;
                    pending.extend(flow.predecessors(self.all[inner].header));
                }
                Some(_) => {}
            }
        }
    }
}

impl Loop {
    pub fn contains(&self, block: Block) -> bool {
        self.sorted_blocks.binary_search(&block).is_ok()
    }

    /// Whether a value is made outside the loop, going by the function's [`Homes`].
    pub fn is_invariant(&self, homes: &Homes, value: Value) -> bool {
        !self.contains(homes[value])
    }

    pub fn instructions<'a>(&'a self, function: &'a Function) -> impl Iterator<Item = Value> {
        self.blocks.iter().flat_map(|&block| function[block].instructions.iter().copied())
    }

    pub fn effects(&self, function: &Function, summaries: &Summaries) -> Effects {
        summaries.effects_of_all(function, self.instructions(function))
    }
}
