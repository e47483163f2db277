//! A function: blocks of instructions, each ended by a jump, a branch or a return.
//!
//! An instruction and the value that it gives are one thing. Where ways meet, a block takes
//! parameters, which do the work of the textbooks' φ-functions.

use std::ops::{Index, IndexMut};
use std::slice;

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Constant, Operation, Type};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(u32);
entity_impl!(Value, "v");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Block(u32);
entity_impl!(Block, "block");

/// A variable that is kept in the stack frame. Only huge functions have any.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Slot(u32);
entity_impl!(Slot, "slot");

pub type Operands = SmallVec<[Value; 4]>;

/// Blocks that nothing leads to, and values that are in no block, are garbage that passes have left
/// behind. [`ControlFlow`](crate::ControlFlow) lists the blocks that count.
#[derive(Clone)]
pub struct Function {
    pub name: String,
    pub result: Type,
    pub blocks: PrimaryMap<Block, BlockData>,
    pub values: PrimaryMap<Value, Instruction>,
    pub slots: PrimaryMap<Slot, Type>,
    /// Optimising costs about variables times blocks, which for this function is too much.
    pub is_huge: bool,
    constants: FxHashMap<Constant, Value>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    pub operation: Operation,
    pub operands: Operands,
    pub value_type: Type,
}

#[derive(Clone, Debug, Default)]
pub struct BlockData {
    pub parameters: Vec<Value>,
    pub instructions: Vec<Value>,
    pub terminator: Terminator,
    /// This block, and all that it dominates, are not expected to run. Only a hint.
    pub is_rare: bool,
}

#[derive(Clone, Debug, Default)]
pub enum Terminator {
    Jump(Edge),
    /// Takes the first edge if the condition holds.
    Branch(Value, [Edge; 2]),
    Return(Option<Value>),
    #[default]
    Unreachable,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub target: Block,
    pub arguments: Operands,
}

impl Block {
    /// Where a function starts. No edge leads to it.
    pub const ENTRY: Self = Self(0);
}

impl Function {
    pub fn new(name: String, result: Type) -> Self {
        let (blocks, values, slots, constants) = Default::default();
        let mut function = Self { name, result, blocks, values, slots, is_huge: false, constants };
        function.add_block();
        function
    }

    pub fn parameters(&self) -> &[Value] {
        &self[Block::ENTRY].parameters
    }

    pub fn add_block(&mut self) -> Block {
        self.blocks.push(BlockData::default())
    }

    pub fn add_parameter(&mut self, block: Block, value_type: Type) -> Value {
        let parameter = self.values.push(Instruction::new(Operation::Parameter, &[], value_type));
        self[block].parameters.push(parameter);
        parameter
    }

    /// Adds an instruction to the end of a block.
    pub fn append(&mut self, block: Block, instruction: Instruction) -> Value {
        let value = self.values.push(instruction);
        self[block].instructions.push(value);
        value
    }

    /// Equal constants are the same value.
    pub fn constant(&mut self, constant: Constant) -> Value {
        let instruction =
            || Instruction::new(Operation::Constant(constant), &[], constant.value_type());
        *self.constants.entry(constant).or_insert_with(|| self.values.push(instruction()))
    }

    pub fn int(&mut self, value: i64) -> Value {
        self.constant(Constant::Int(value))
    }

    pub fn bool(&mut self, value: bool) -> Value {
        self.constant(Constant::Bool(value))
    }

    #[inline]
    pub fn type_of(&self, value: Value) -> Type {
        self[value].value_type
    }

    /// The operation and the operands, in a form to match on.
    #[inline]
    pub fn definition(&self, value: Value) -> (Operation, &[Value]) {
        (self[value].operation, &self[value].operands)
    }

    #[inline]
    pub fn as_constant(&self, value: Value) -> Option<Constant> {
        match self[value].operation {
            Operation::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    #[inline]
    pub fn as_int(&self, value: Value) -> Option<i64> {
        match self[value].operation {
            Operation::Constant(Constant::Int(int)) => Some(int),
            _ => None,
        }
    }

    /// An int as `variable + constant`. The constant is zero unless the value is such a sum.
    #[inline]
    pub fn split_constant_term(&self, value: Value) -> (Value, i64) {
        match self.definition(value) {
            (Operation::Add, &[variable, term]) if let Some(term) = self.as_int(term) => {
                (variable, term)
            }
            _ => (value, 0),
        }
    }

    /// Every value that the block's instructions and terminator use, with repeats.
    pub fn uses_in(&self, block: Block) -> impl Iterator<Item = Value> {
        let BlockData { instructions, terminator, .. } = &self[block];
        let operands = instructions.iter().flat_map(|&value| self[value].operands.iter().copied());
        operands.chain(terminator.uses())
    }

    /// Replaces each value that the block uses.
    pub fn map_uses_in(&mut self, block: Block, mut replace: impl FnMut(Value) -> Value) {
        let BlockData { instructions, terminator, .. } = &mut self.blocks[block];
        for &value in instructions.iter() {
            self.values[value].map_operands(&mut replace);
        }
        terminator.map_uses(replace);
    }

    /// Puts a new block on an edge, and gives it. The arguments move to the new block's jump.
    pub fn split_edge(&mut self, from: Block, index: usize) -> Block {
        let middle = self.add_block();
        let edge = &mut self[from].terminator.edges_mut()[index];
        self[middle].terminator = Terminator::Jump(std::mem::replace(edge, Edge::to(middle)));
        middle
    }
}

impl Instruction {
    pub fn new(operation: Operation, operands: &[Value], value_type: Type) -> Self {
        Self { operation, operands: Operands::from_slice(operands), value_type }
    }

    pub fn map_operands(&mut self, mut replace: impl FnMut(Value) -> Value) {
        self.operands.iter_mut().for_each(|operand| *operand = replace(*operand));
    }
}

impl BlockData {
    /// The parameters, then the instructions.
    pub fn definitions(&self) -> impl Iterator<Item = Value> {
        self.parameters.iter().chain(&self.instructions).copied()
    }
}

impl Terminator {
    pub fn jump(target: Block, arguments: &[Value]) -> Self {
        Self::Jump(Edge { target, arguments: Operands::from_slice(arguments) })
    }

    pub fn edges(&self) -> &[Edge] {
        match self {
            Self::Jump(edge) => slice::from_ref(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &[],
        }
    }

    pub fn edges_mut(&mut self) -> &mut [Edge] {
        match self {
            Self::Jump(edge) => slice::from_mut(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &mut [],
        }
    }

    /// The condition of a branch, or the value returned.
    pub fn operand(&self) -> Option<Value> {
        match *self {
            Self::Branch(value, _) | Self::Return(Some(value)) => Some(value),
            _ => None,
        }
    }

    pub fn uses(&self) -> impl Iterator<Item = Value> {
        let arguments = self.edges().iter().flat_map(|edge| edge.arguments.iter().copied());
        self.operand().into_iter().chain(arguments)
    }

    pub fn map_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        if let Self::Branch(value, _) | Self::Return(Some(value)) = self {
            *value = replace(*value);
        }
        for argument in self.edges_mut().iter_mut().flat_map(|edge| &mut edge.arguments) {
            *argument = replace(*argument);
        }
    }
}

impl Edge {
    pub fn to(target: Block) -> Self {
        Self { target, arguments: Operands::new() }
    }
}

macro_rules! index_function {
    ($($key:ty => $field:ident: $output:ty;)*) => {$(
        impl Index<$key> for Function {
            type Output = $output;

            #[inline]
            fn index(&self, key: $key) -> &$output {
                &self.$field[key]
            }
        }

        impl IndexMut<$key> for Function {
            #[inline]
            fn index_mut(&mut self, key: $key) -> &mut $output {
                &mut self.$field[key]
            }
        }
    )*};
}

index_function! {
    Value => values: Instruction;
    Block => blocks: BlockData;
}
