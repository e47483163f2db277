//! Copies blocks, within a function or from one function into another.

use koubp_ir::{Block, BlockData, Function, Instruction, Value};
use rustc_hash::FxHashMap;

/// Which copy stands for which original.
#[derive(Default)]
pub(crate) struct Copies {
    /// An instruction that is here beforehand is not copied; its entry stands in for it.
    pub values: FxHashMap<Value, Value>,
    blocks: FxHashMap<Block, Block>,
}

impl Copies {
    /// A value that was not copied stands for itself, and so does a block.
    pub(crate) fn value(&self, original: Value) -> Value {
        self.values.get(&original).copied().unwrap_or(original)
    }

    pub(crate) fn block(&self, original: Block) -> Block {
        self.blocks.get(&original).copied().unwrap_or(original)
    }

    /// Copies `blocks`, which are in reverse postorder. Edges among them lead to the copies. Later
    /// uses of their values then need a [`repair`](super::repair).
    pub(crate) fn duplicate(&mut self, function: &mut Function, blocks: &[Block]) {
        self.copy(
            function,
            blocks,
            |function, block| function[block].clone(),
            |function, value| function[value].clone(),
        );
    }

    /// Copies all of `source` into `function`, and gives the new blocks, the entry first.
    pub(crate) fn import(function: &mut Function, source: &Function) -> Vec<Block> {
        let (mut copies, blocks) = (Self::default(), source.reverse_postorder());
        for used in blocks.iter().flat_map(|&block| source.uses_in(block)) {
            if let Some(constant) = source.as_constant(used) {
                copies.values.insert(used, function.constant(constant));
            }
        }
        copies.copy(
            function,
            &blocks,
            |_, block| source[block].clone(),
            |_, value| source[value].clone(),
        );
        blocks.into_iter().map(|block| copies.block(block)).collect()
    }

    fn copy(
        &mut self,
        function: &mut Function,
        blocks: &[Block],
        read_block: impl Fn(&Function, Block) -> BlockData,
        read_value: impl Fn(&Function, Value) -> Instruction,
    ) {
        self.blocks.extend(blocks.iter().map(|&block| (block, function.add_block())));
        for &block in blocks {
            let mut data = read_block(function, block);
            data.instructions.retain(|value| !self.values.contains_key(value));
            for value in data.parameters.iter_mut().chain(&mut data.instructions) {
                let mut instruction = read_value(function, *value);
                instruction.map_operands(|operand| self.value(operand));
                let copy = function.values.push(instruction);
                self.values.insert(std::mem::replace(value, copy), copy);
            }
            data.terminator.map_uses(|used| self.value(used));
            for edge in data.terminator.edges_mut() {
                edge.target = self.block(edge.target);
            }
            function[self.block(block)] = data;
        }
    }
}
