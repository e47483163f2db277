//! Writes new code at the end of a block.

use koubp_ir::{
    Block, Comparison, Edge, Function, Instruction, Operation, Terminator, Type, Value,
};

pub(crate) struct Cursor<'a> {
    pub function: &'a mut Function,
    pub block: Block,
}

impl Cursor<'_> {
    pub(crate) fn emit(
        &mut self,
        operation: Operation,
        operands: &[Value],
        value_type: Type,
    ) -> Value {
        self.function.append(self.block, Instruction::new(operation, operands, value_type))
    }

    /// Repeats an instruction with other operands.
    pub(crate) fn repeat(&mut self, model: Value, replace: impl FnMut(Value) -> Value) -> Value {
        let mut instruction = self.function[model].clone();
        instruction.map_operands(replace);
        self.function.append(self.block, instruction)
    }

    pub(crate) fn add_constant(&mut self, value: Value, constant: i64) -> Value {
        let constant = self.function.int(constant);
        self.emit(Operation::Add, &[value, constant], Type::Int)
    }

    pub(crate) fn compare(&mut self, comparison: Comparison, left: Value, right: Value) -> Value {
        self.emit(Operation::Compare(comparison), &[left, right], Type::Bool)
    }

    pub(crate) fn is_index_of(&mut self, array: Value, index: Value) -> Value {
        let length = self.emit(Operation::ArrayLength, &[array], Type::Int);
        self.compare(Comparison::Below, index, length)
    }

    /// Goes on in a new block if the condition holds, and takes `otherwise` if not.
    pub(crate) fn guard(&mut self, condition: Value, otherwise: &Edge) {
        let next = self.function.add_block();
        self.end(Terminator::Branch(condition, [Edge::to(next), otherwise.clone()]));
        self.block = next;
    }

    pub(crate) fn end(&mut self, terminator: Terminator) {
        self.function[self.block].terminator = terminator;
    }
}
