//! Says when two reads of an array must give the same result.
//!
//! The elements of each class of arrays have a version, and so have their lengths. Whatever may
//! change them starts a new version, and a read is reused only within one.

use cranelift_entity::SecondaryMap;
use koubp_ir::{
    ArrayClasses, Block, ControlFlow, Effects, Function, Instruction, Loops, Operation, Summaries,
    Type, Value,
};

use super::Simplifier;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Version(u32);

/// The versions of the elements of each class, and then those of the lengths.
type Versions = [Version; 2 * ArrayClasses::COUNT];

pub(super) struct Memory {
    present: Versions,
    at_ends: SecondaryMap<Block, Versions>,
    /// By the loop's header.
    loop_effects: SecondaryMap<Block, Effects>,
    latest: Version,
}

impl Memory {
    pub(super) fn new(function: &Function, loops: &Loops, summaries: &Summaries) -> Self {
        let loop_effects =
            loops.all.iter().map(|each| (each.header, each.effects(function, summaries))).collect();
        Self {
            present: Versions::default(),
            at_ends: SecondaryMap::new(),
            loop_effects,
            latest: Version(0),
        }
    }

    pub(super) fn enter(&mut self, flow: &ControlFlow, block: Block) {
        let is_forward = |&&source: &&Block| flow.position(source) < flow.position(block);
        let mut sources = flow.predecessors(block).iter().filter(is_forward);
        let Some(&first) = sources.next() else { return };
        self.present = self.at_ends[first];
        self.latest.0 += 1;
        for &source in sources {
            let pairs = self.present.iter_mut().zip(self.at_ends[source]);
            pairs
                .filter(|(one, other)| *one != other)
                .for_each(|(version, _)| *version = self.latest);
        }
        self.undergo(self.loop_effects[block]);
    }

    pub(super) fn leave(&mut self, block: Block) {
        self.at_ends[block] = self.present;
    }

    /// Gives nothing if the instruction must be done each time.
    pub(super) fn version_read_by(
        &self,
        function: &Function,
        instruction: &Instruction,
        summaries: &Summaries,
    ) -> Option<Version> {
        let class = || ArrayClasses::index_of(function.type_of(instruction.operands[0]));
        match instruction.operation {
            Operation::Load => Some(self.present[class()]),
            Operation::ArrayLength | Operation::ArrayElements => {
                Some(self.present[ArrayClasses::COUNT + class()])
            }
            // The first call came back, so an equal one cannot fail or run for ever.
            Operation::Call(callee) => {
                (!summaries.of_call(callee).is_impure).then(Version::default)
            }
            operation => operation.is_removable().then(Version::default),
        }
    }

    fn undergo(&mut self, effects: Effects) {
        self.latest.0 += 1;
        let lengths = effects.resizes.indexes().map(|class| ArrayClasses::COUNT + class);
        effects.writes.indexes().chain(lengths).for_each(|index| self.present[index] = self.latest);
    }
}

impl Simplifier<'_> {
    /// Forgets what an instruction may change, and notes what it makes known.
    pub(super) fn record_effects(&mut self, value: Value) {
        self.memory.undergo(self.context.summaries.effects(self.function, value));
        let (read, result) = match self.function.definition(value) {
            (Operation::Store, &[ref place @ .., stored]) => {
                (Instruction::new(Operation::Load, place, self.function.type_of(stored)), stored)
            }
            (Operation::NewArray | Operation::FilledArray(_), &[length, ..]) => {
                (Instruction::new(Operation::ArrayLength, &[value], Type::Int), length)
            }
            _ => return,
        };
        if let Some(version) =
            self.memory.version_read_by(self.function, &read, self.context.summaries)
        {
            self.computed.insert((read, version), (result, self.block));
        }
    }
}
