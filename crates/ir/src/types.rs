//! The types of values: those of Koubp, and a few that only the compiler uses.

use std::fmt;

use koubp_runtime::{Scalar, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// The type of an instruction that gives no value.
    Nothing,
    Int,
    Float,
    Bool,
    String,
    Array(Shape),
    /// A code point, or -1 for none, that is joined or printed as text and not as a number.
    Character,
    /// Where the elements of an array lie.
    Address,
    /// Sixteen bytes of neighbouring elements.
    Vector(Scalar),
}

impl Type {
    /// Whether values of this type have a reference count.
    pub fn is_counted(self) -> bool {
        matches!(self, Self::String | Self::Array(_))
    }

    /// # Panics
    /// If this is no array type.
    pub fn shape(self) -> Shape {
        match self {
            Self::Array(shape) => shape,
            _ => panic!("{self} is not an array type"),
        }
    }

    /// # Panics
    /// If this is no array type.
    pub fn element(self) -> Self {
        let Shape { scalar, dimensions } = self.shape();
        Self::with_dimensions(scalar, dimensions - 1)
    }

    pub fn with_dimensions(scalar: Scalar, dimensions: u16) -> Self {
        match (dimensions, scalar) {
            (0, Scalar::Int) => Self::Int,
            (0, Scalar::Float) => Self::Float,
            (0, Scalar::Bool) => Self::Bool,
            (0, Scalar::String) => Self::String,
            _ => Self::Array(Shape { scalar, dimensions }),
        }
    }

    /// # Panics
    /// If this is not int, float or bool.
    pub fn vector(self) -> Self {
        Self::Vector(match self {
            Self::Int => Scalar::Int,
            Self::Float => Scalar::Float,
            Self::Bool => Scalar::Bool,
            _ => panic!("there are no vectors of {self}"),
        })
    }

    /// The type of one lane of a vector. Any other type is its own lane.
    pub fn lane(self) -> Self {
        match self {
            Self::Vector(scalar) => Self::with_dimensions(scalar, 0),
            _ => self,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match *self {
            Self::Nothing => "nothing",
            Self::Int => "int",
            Self::Float => "float",
            Self::Bool => "bool",
            Self::String => "string",
            Self::Character => "character",
            Self::Address => "address",
            Self::Vector(_) => return write!(formatter, "vector<{}>", self.lane()),
            Self::Array(Shape { scalar, dimensions }) => {
                let brackets = "[]".repeat(dimensions.into());
                return write!(formatter, "{}{brackets}", Self::with_dimensions(scalar, 0));
            }
        })
    }
}
