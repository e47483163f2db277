//! What instructions do. The operands of each are listed in brackets.

use koubp_runtime::{Fault, Routine, Site};

use crate::{FunctionId, Literal, Slot, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// Belongs to no block, and may be used anywhere.
    Constant(Constant),
    /// A parameter of a block. Those of the entry block are the function's.
    Parameter,

    // Ints wrap around.
    Add,
    Subtract,
    Multiply,
    /// The divisor must not be zero, here and in the next three.
    Divide,
    Remainder,
    /// Neither operand may be negative, here and in the next.
    DivideUnsigned,
    RemainderUnsigned,
    /// Keeps the sign.
    ShiftRight,
    /// Whether an operation on these two ints would not wrap.
    Fits(Checked),

    // On bools, or on the bits of ints.
    And,
    Or,
    Not,

    FloatAdd,
    FloatSubtract,
    FloatMultiply,
    FloatDivide,
    FloatNegate,
    SquareRoot,

    /// Compares two ints, bools or addresses.
    Compare(Comparison),
    /// Of vectors, it gives a vector of masks for a `Select`.
    CompareFloats(Comparison),
    CompareStrings(Comparison),
    /// `[condition, if true, if false]`
    Select,
    /// To the instruction's type: between int and float, from bool to int, from int to character.
    Convert,
    /// A vector with the operand in every lane.
    Splat,
    /// The sum of the lanes of a vector of ints.
    SumLanes,

    /// `[condition, numbers for the message...]` Ends the program unless the condition holds.
    Check(Fault, Site),

    StringLength,
    /// The length of a string if all of it is ASCII, else zero.
    AsciiLength,
    /// `[string, its ASCII length, index]` Gives a code point.
    CharacterAt(Reach),
    /// The string of one code point; the empty string for -1.
    StringOfCharacter,
    /// A new string of the operands: strings, ints, floats and characters.
    Join,
    /// A `Join` that takes over its first operand, and so may extend it in place.
    Append,
    /// Writes one operand of the kinds that `Join` takes.
    Print,

    /// `[length]` Each element must then get an `Initialise`.
    NewArray,
    /// `[array, elements, index, value]`
    Initialise,
    /// `[length, value]`
    FilledArray(Site),
    ArrayLength,
    /// The address of the elements, valid until the array is resized.
    ArrayElements,
    /// `[array, elements, index]` The index must be in range, here and in `Store`.
    Load,
    /// `[array, elements, index, value]`
    Store,
    /// `[array, value]`
    Push,
    /// `[array]` It must not be empty.
    Pop,

    LoadSlot(Slot),
    StoreSlot(Slot),
    /// Lets go of the string or array in a slot.
    ClearSlot(Slot),

    Call(FunctionId),
    CallRoutine(Routine, Site),

    /// Counts one more reference to a string or an array.
    Retain,
    /// Counts one fewer, and frees it after the last.
    Release,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Int(i64),
    /// By its bits, which unlike floats can be compared and hashed.
    Float(u64),
    Bool(bool),
    String(Literal),
}

/// `>` and `>=` are these with the operands swapped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    /// Less, without signs. For a length on the right, it tests both ends of a range at once.
    Below,
}

/// The operations that `--check-overflow` watches. Negation is a subtraction from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Checked {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// What is known about the index of a character. The more, the less code it takes to fetch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reach {
    /// Outside the string, the result is -1.
    Anywhere,
    WithinString,
    WithinAscii,
}

impl Operation {
    /// Whether the instruction can go if nothing uses its value. One that allocates without bound
    /// has to stay, since running out of memory is an effect.
    pub fn is_removable(self) -> bool {
        match self {
            Self::CallRoutine(routine, _) => {
                matches!(
                    routine,
                    Routine::Substring
                        | Routine::SubstringEquals
                        | Routine::IsInt
                        | Routine::IsFloat
                )
            }
            Self::Check(..)
            | Self::Join
            | Self::Append
            | Self::Print
            | Self::NewArray
            | Self::Initialise
            | Self::FilledArray(_)
            | Self::Store
            | Self::Push
            | Self::Pop
            | Self::StoreSlot(_)
            | Self::ClearSlot(_)
            | Self::Call(_)
            | Self::Retain
            | Self::Release => false,
            _ => true,
        }
    }
}

impl Constant {
    pub fn float(value: f64) -> Self {
        Self::Float(value.to_bits())
    }

    pub fn value_type(self) -> Type {
        match self {
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
            Self::Bool(_) => Type::Bool,
            Self::String(_) => Type::String,
        }
    }
}
