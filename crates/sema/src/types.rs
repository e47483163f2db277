//! The types of Koubp, and the three more that checking needs.

use std::fmt;

use koubp_syntax::ast::{ScalarType, TypeName};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    base: Base,
    dimensions: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Base {
    Scalar(ScalarType),
    /// The result of a function that has none.
    Nothing,
    /// The elements of `[]`, until its surroundings decide.
    Undecided,
    /// The type of anything that has been reported. It fits everywhere, so nothing is reported twice.
    Error,
}

impl Type {
    pub const INT: Self = Self::of(Base::Scalar(ScalarType::Int));
    pub const FLOAT: Self = Self::of(Base::Scalar(ScalarType::Float));
    pub const STRING: Self = Self::of(Base::Scalar(ScalarType::String));
    pub const BOOL: Self = Self::of(Base::Scalar(ScalarType::Bool));
    pub const NOTHING: Self = Self::of(Base::Nothing);
    pub(crate) const UNDECIDED: Self = Self::of(Base::Undecided);
    pub(crate) const ERROR: Self = Self::of(Base::Error);

    const fn of(base: Base) -> Self {
        Self { base, dimensions: 0 }
    }

    /// What is left without the `[]`. Only [`Type::NOTHING`] has none in a checked program.
    pub fn scalar(self) -> Option<ScalarType> {
        match self.base {
            Base::Scalar(scalar) => Some(scalar),
            _ => None,
        }
    }

    pub fn dimensions(self) -> u16 {
        self.dimensions
    }

    pub fn element(self) -> Option<Self> {
        Some(Self { dimensions: self.dimensions.checked_sub(1)?, ..self })
    }

    pub(crate) fn array(self) -> Self {
        if self == Self::ERROR {
            self
        } else {
            Self { dimensions: self.dimensions.saturating_add(1), ..self }
        }
    }

    pub(crate) fn is_array(self) -> bool {
        self.dimensions > 0
    }

    pub(crate) fn is_number(self) -> bool {
        self == Self::INT || self == Self::FLOAT
    }

    pub(crate) fn is_undecided(self) -> bool {
        self.base == Base::Undecided
    }

    /// Whether a value of this type may stand where `wanted` is asked for.
    #[inline]
    pub(crate) fn fits(self, wanted: Self) -> bool {
        self == wanted
            || (self, wanted) == (Self::INT, Self::FLOAT)
            || self == Self::ERROR
            || wanted == Self::ERROR
    }

    /// The element type for a literal with elements of both types. If there is none, the first
    /// wins, and the second is reported as not fitting it.
    pub(crate) fn common_with(self, other: Self) -> Self {
        let widens = (self.base, other.base) == (Self::INT.base, Self::FLOAT.base)
            && self.dimensions == other.dimensions;
        let decides = self.is_undecided() && other.dimensions >= self.dimensions;
        if widens || decides || other == Self::ERROR { other } else { self }
    }
}

impl From<TypeName> for Type {
    fn from(name: TypeName) -> Self {
        Self { base: Base::Scalar(name.scalar), dimensions: name.dimensions }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.base {
            Base::Scalar(scalar) => write!(formatter, "{scalar}")?,
            Base::Nothing => formatter.write_str("nothing")?,
            Base::Undecided | Base::Error => formatter.write_str("?")?,
        }
        (0..self.dimensions).try_for_each(|_| formatter.write_str("[]"))
    }
}
