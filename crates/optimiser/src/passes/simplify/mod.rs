//! Rewrites each instruction to its simplest form, and reuses what has been computed already.
//!
//! It walks down the dominator tree, so whatever it has met in a dominating block still holds: a
//! value computed, a condition tested, an element loaded or stored.

mod arithmetic;
mod logic;
mod memory;
mod strings;

use std::mem;

use cranelift_entity::SecondaryMap;
use koubp_ir::{
    Block, Comparison, Constant, ControlFlow, Function, Instruction, Loops, Operation, Terminator,
    Type, Value,
};
use rustc_hash::FxHashMap;

use self::memory::{Memory, Version};
use crate::Context;
use crate::edit::Replacements;

pub(crate) fn run(function: &mut Function, context: Context<'_>) {
    let flow = ControlFlow::of(function);
    let loops = Loops::of(&flow);
    let memory = Memory::new(function, &loops, context.summaries);
    let (replacements, truths) = (Replacements::default(), function.value_table(None));
    let computed =
        FxHashMap::with_capacity_and_hasher(function.values.len() / 2, Default::default());
    let block = Block::ENTRY;
    let mut simplifier = Simplifier {
        function,
        context,
        flow: &flow,
        loops,
        block,
        memory,
        replacements,
        computed,
        truths,
    };
    flow.dominator_preorder().into_iter().for_each(|block| simplifier.visit(block));
}

struct Simplifier<'a> {
    function: &'a mut Function,
    context: Context<'a>,
    flow: &'a ControlFlow,
    loops: Loops,
    block: Block,
    memory: Memory,
    replacements: Replacements,
    /// An entry holds in the blocks that its block dominates, here and in `truths`.
    computed: FxHashMap<(Instruction, Version), (Value, Block)>,
    truths: SecondaryMap<Value, Option<(bool, Block)>>,
}

impl Simplifier<'_> {
    fn visit(&mut self, block: Block) {
        self.block = block;
        self.memory.enter(self.flow, block);
        if let &[source] = self.flow.predecessors(block)
            && let Terminator::Branch(condition, [yes, _]) = &self.function[source].terminator
        {
            self.learn(*condition, yes.target == block);
        }
        let instructions = &mut self.function[block].instructions;
        for value in mem::replace(instructions, Vec::with_capacity(instructions.len())) {
            self.instruction(value);
        }
        let mut terminator = mem::take(&mut self.function[block].terminator);
        terminator.map_uses(|used| self.current(used));
        if let Terminator::Branch(condition, edges) = &mut terminator
            && let (Operation::Not, &[opposite]) = self.function.definition(*condition)
        {
            *condition = opposite;
            edges.swap(0, 1);
        }
        self.function[block].terminator = terminator;
        self.memory.leave(block);
    }

    fn instruction(&mut self, value: Value) {
        let mut instruction = self.function[value].clone();
        instruction.map_operands(|operand| self.current(operand));
        if let Operation::Join | Operation::Print = instruction.operation {
            self.rewrite_parts(&mut instruction.operands);
        } else if let Operation::Check(..) = instruction.operation {
            let condition = instruction.operands[0];
            if self.as_bool(condition) == Some(true) {
                return;
            }
            self.learn(condition, true);
        }
        let simplest = self.place(instruction, Some(value));
        if simplest != value {
            self.replacements.insert(value, simplest);
        }
    }

    /// Gives a value for an instruction that a rule needs.
    fn make(&mut self, operation: Operation, operands: &[Value], value_type: Type) -> Value {
        let value = self.place(Instruction::new(operation, operands, value_type), None);
        self.current(value)
    }

    /// Adds an instruction to the block, unless something simpler or earlier can stand for it.
    fn place(&mut self, mut instruction: Instruction, existing: Option<Value>) -> Value {
        self.order_operands(&mut instruction);
        if let Some(simpler) = self.rewrite(&instruction) {
            return simpler;
        }
        let key = self
            .memory
            .version_read_by(self.function, &instruction, self.context.summaries)
            .map(|version| (instruction.clone(), version));
        if let Some(earlier) = key.as_ref().and_then(|key| self.find(key)) {
            return earlier;
        }
        let value = match existing {
            Some(value) => {
                self.function[value] = instruction;
                value
            }
            None => self.function.values.push(instruction),
        };
        self.function[self.block].instructions.push(value);
        match key {
            Some(key) => _ = self.computed.insert(key, (value, self.block)),
            None => self.record_effects(value),
        }
        value
    }

    fn rewrite(&mut self, instruction: &Instruction) -> Option<Value> {
        let Instruction { operation, ref operands, value_type } = *instruction;
        self.rewrite_arithmetic(operation, operands, value_type)
            .or_else(|| self.rewrite_logic(operation, operands, value_type))
            .or_else(|| self.rewrite_string(operation, operands))
    }

    fn find(&mut self, key: &(Instruction, Version)) -> Option<Value> {
        let (value, home) = self.computed.get_mut(key)?;
        if !self.flow.dominates(*home, self.block) {
            // In a loop, both arms of a branch often compute the same index. With one value for it, their
            // stores can be seen to go to the same place.
            let is_index = matches!(
                key.0.operation,
                Operation::Add | Operation::Subtract | Operation::Multiply
            );
            if !is_index
                || !self.loops.around(self.block).is_some_and(|around| around.contains(*home))
            {
                return None;
            }
            let common = self.flow.common_dominator(*home, self.block);
            if may_become_skippable(self.function, common) {
                return None;
            }
            self.function[*home].instructions.retain(|each| each != value);
            *home = common;
            self.function[*home].instructions.push(*value);
        }
        Some(*value)
    }

    /// With operands in a fixed order and constants last, `1 + x` and `x + 1` are one instruction.
    fn order_operands(&self, instruction: &mut Instruction) {
        use Operation::{Add, And, Compare, FloatAdd, FloatMultiply, Multiply, Or};
        if let Add | Multiply | And | Or | FloatAdd | FloatMultiply | Compare(Comparison::Equal) =
            instruction.operation
        {
            instruction
                .operands
                .sort_by_key(|&operand| (self.function.as_constant(operand).is_some(), operand));
        }
    }

    /// What stands for a value at this point.
    fn current(&mut self, value: Value) -> Value {
        let value = self.replacements.resolve(value);
        self.truth(value).map_or(value, |truth| self.function.bool(truth))
    }

    fn truth(&self, condition: Value) -> Option<bool> {
        if let (Operation::Not, &[opposite]) = self.function.definition(condition) {
            return self.truth(opposite).map(|truth| !truth);
        }
        let (truth, since) = self.truths[condition]?;
        self.flow.dominates(since, self.block).then_some(truth)
    }

    fn learn(&mut self, condition: Value, truth: bool) {
        match self.function.definition(condition) {
            (Operation::Not, &[opposite]) => self.learn(opposite, !truth),
            (Operation::Constant(_), _) => {}
            _ => self.truths[condition] = Some((truth, self.block)),
        }
    }

    fn as_bool(&self, value: Value) -> Option<bool> {
        match self.function.as_constant(value)? {
            Constant::Bool(bool) => Some(bool),
            _ => None,
        }
    }
}

/// Whether a block ends by testing a parameter, or a call's result, which inlining makes one. `cleanup`
/// can lead edges past such a test, but only if its block has nothing else in it.
fn may_become_skippable(function: &Function, block: Block) -> bool {
    function[block].terminator.operand().is_some_and(|tested| {
        matches!(function[tested].operation, Operation::Parameter | Operation::Call(_))
    })
}
