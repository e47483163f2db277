//! What an instruction, or a call with all that it leads to, may do to arrays.
//!
//! Arrays are the only memory that a program can change, and two arrays of different types are
//! never the same one. So a set of array types says enough.

use std::ops::BitOr;

use cranelift_entity::SecondaryMap;

use crate::{CallGraph, Function, FunctionId, Operation, Program, Scalar, Shape, Type, Value};

/// A set of array types. Those with four or more dimensions count as one for each scalar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ArrayClasses(u16);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effects {
    /// Arrays in which an element may be replaced or removed.
    pub writes: ArrayClasses,
    /// Arrays whose length, and so the address of whose elements, may change.
    pub resizes: ArrayClasses,
    /// Whether doing it again with the same operands might give, or do, anything new.
    pub is_impure: bool,
}

/// The effects of calling each function.
pub struct Summaries(SecondaryMap<FunctionId, Effects>);

impl ArrayClasses {
    pub const COUNT: usize = 16;
    const DEPTHS: usize = 4;

    pub fn index_of(array: Type) -> usize {
        let Shape { scalar, dimensions } = array.shape();
        scalar as usize * Self::DEPTHS + usize::from(dimensions).min(Self::DEPTHS) - 1
    }

    pub fn contains(self, array: Type) -> bool {
        self.0 & Self::of(array).0 != 0
    }

    pub fn indexes(self) -> impl Iterator<Item = usize> {
        let end = (u16::BITS - self.0.leading_zeros()) as usize;
        (0..end).filter(move |index| self.0 >> index & 1 == 1)
    }

    /// Whether any of these arrays can hold a string or array of type `inner`, at any depth.
    pub(crate) fn can_hold(self, inner: Type) -> bool {
        let (scalar, dimensions) = match inner {
            Type::Array(shape) => (shape.scalar, shape.dimensions),
            _ => (Scalar::String, 0),
        };
        let deepest = Self::DEPTHS as u16;
        let mut holders = (dimensions + 1).min(deepest)..=deepest;
        holders.any(|dimensions| self.contains(Type::with_dimensions(scalar, dimensions)))
    }

    fn of(array: Type) -> Self {
        Self(1 << Self::index_of(array))
    }
}

impl Summaries {
    pub fn of(program: &Program, calls: &CallGraph) -> Self {
        let mut summaries = Self(SecondaryMap::new());
        for group in &calls.groups {
            // Calls within the group add nothing that its members do not do themselves.
            let of_body = |&id: &FunctionId| {
                let function = &program.functions[id];
                summaries.effects_of_all(function, function.instructions())
            };
            let effects = group.iter().map(of_body).fold(Effects::default(), BitOr::bitor);
            group.iter().for_each(|&id| summaries.0[id] = effects);
        }
        summaries
    }

    pub fn of_call(&self, callee: FunctionId) -> Effects {
        self.0[callee]
    }

    pub fn effects_of_all(
        &self,
        function: &Function,
        instructions: impl IntoIterator<Item = Value>,
    ) -> Effects {
        let each = instructions.into_iter().map(|value| self.effects(function, value));
        each.fold(Effects::default(), BitOr::bitor)
    }

    pub fn effects(&self, function: &Function, instruction: Value) -> Effects {
        let (operation, operands) = function.definition(instruction);
        let array = || ArrayClasses::of(function.type_of(operands[0]));
        let impure = Effects { is_impure: true, ..Effects::default() };
        match operation {
            Operation::Call(callee) => self.of_call(callee),
            Operation::Store => Effects { writes: array(), ..impure },
            Operation::Push => Effects { resizes: array(), ..impure },
            Operation::Pop => Effects { writes: array(), resizes: array(), ..impure },
            Operation::ArrayLength | Operation::ArrayElements | Operation::Load => impure,
            Operation::LoadSlot(_) => impure,
            Operation::Check(..) => Effects::default(),
            _ => Effects { is_impure: !operation.is_removable(), ..Effects::default() },
        }
    }
}

impl BitOr for Effects {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self {
            writes: ArrayClasses(self.writes.0 | other.writes.0),
            resizes: ArrayClasses(self.resizes.0 | other.resizes.0),
            is_impure: self.is_impure || other.is_impure,
        }
    }
}
