//! Values, and their text.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use koubp_sema::Type;

#[derive(Clone)]
pub(super) enum Value {
    Nothing,
    Int(i64),
    Float(f64),
    Bool(bool),
    String(Rc<str>),
    Array(Rc<RefCell<Vec<Value>>>),
}

impl Value {
    pub(super) fn string(text: impl Into<Rc<str>>) -> Self {
        Self::String(text.into())
    }

    pub(super) fn array(elements: Vec<Self>) -> Self {
        Self::Array(Rc::new(RefCell::new(elements)))
    }

    /// The one implicit conversion.
    pub(super) fn converted(self, wanted: Type) -> Self {
        match self {
            Self::Int(int) if wanted == Type::FLOAT => Self::Float(int as f64),
            other => other,
        }
    }

    pub(super) fn as_float(&self) -> f64 {
        match *self {
            Self::Int(int) => int as f64,
            Self::Float(float) => float,
            _ => unreachable!("the checker allows only a number here"),
        }
    }

    pub(super) fn deep_copy(&self) -> Self {
        match self {
            Self::Array(array) => Self::array(array.borrow().iter().map(Self::deep_copy).collect()),
            other => other.clone(),
        }
    }

    /// How many values a deep copy has.
    pub(super) fn deep_size(&self) -> usize {
        match self {
            Self::Array(array) => 1 + array.borrow().iter().map(Self::deep_size).sum::<usize>(),
            _ => 1,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nothing => unreachable!("the checker lets nothing use a missing result"),
            Self::Int(int) => write!(formatter, "{int}"),
            Self::Float(float) => write_float(formatter, *float),
            Self::Bool(bool) => write!(formatter, "{bool}"),
            Self::String(text) => formatter.write_str(text),
            Self::Array(array) => {
                let elements: Vec<_> = array.borrow().iter().map(Self::to_string).collect();
                write!(formatter, "[{}]", elements.join(", "))
            }
        }
    }
}

fn write_float(formatter: &mut fmt::Formatter<'_>, float: f64) -> fmt::Result {
    if float != 0.0 && !(1e-4..1e16).contains(&float.abs()) {
        write!(formatter, "{float:e}")
    } else if float.fract() == 0.0 {
        write!(formatter, "{float}.0")
    } else {
        write!(formatter, "{float}")
    }
}
