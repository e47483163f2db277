//! The built-in functions, each declared once: name, parameters, result and whether it is core.

use std::fmt;

use crate::{Dialect, Type};

/// What a built-in takes in one place. `T` is the same type throughout one call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Takes {
    Exactly(Type),
    /// Zero or more strings.
    Strings,
    Anything,
    AnyScalar,
    StringOrArray,
    /// `T[]`
    AnyArray,
    /// `T`, known from the array before it.
    Element,
    /// `T`, which decides the result.
    Model,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gives {
    Exactly(Type),
    /// `T`
    Element,
    /// `T[]`
    ArrayOfModel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Core,
    Extension,
}

pub(crate) struct Signature {
    pub name: &'static str,
    pub parameters: &'static [(Takes, &'static str)],
    pub result: Gives,
    pub origin: Origin,
}

macro_rules! builtins {
    ($($origin:ident $builtin:ident $name:ident($($takes:ident $parameter:ident),*) $gives:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Builtin {
            $($builtin,)*
        }

        impl Builtin {
            pub(crate) const ALL: &[Self] = &[$(Self::$builtin,)*];

            pub(crate) fn signature(self) -> &'static Signature {
                use self::shorthand::*;
                const SIGNATURES: &[Signature] = &[$(Signature {
                    name: stringify!($name),
                    parameters: &[$(($takes, stringify!($parameter))),*],
                    result: $gives,
                    origin: Origin::$origin,
                },)*];
                &SIGNATURES[self as usize]
            }
        }
    };
}

mod shorthand {
    pub(super) use super::Takes::{
        AnyArray, AnyScalar, Anything, Element, Model, StringOrArray, Strings,
    };
    use super::{Gives, Takes, Type};

    pub(super) const INT: Takes = Takes::Exactly(Type::INT);
    pub(super) const FLOAT: Takes = Takes::Exactly(Type::FLOAT);
    pub(super) const STRING: Takes = Takes::Exactly(Type::STRING);

    pub(super) const fn gives(result: Type) -> Gives {
        Gives::Exactly(result)
    }
}

builtins! {
    Core Print print(Strings texts) gives(Type::NOTHING);
    Core ReadLine readline() gives(Type::STRING);
    Core StringLength strlen(STRING text) gives(Type::INT);
    Core Substring substring(STRING text, INT start, INT end) gives(Type::STRING);
    Core ConvertString convert_string(Anything value) gives(Type::STRING);
    Core ConvertInt convert_int(AnyScalar value) gives(Type::INT);
    Core ConvertFloat convert_float(AnyScalar value) gives(Type::FLOAT);
    Core ConvertBool convert_bool(AnyScalar value) gives(Type::BOOL);
    Core FileOpen file_open(STRING name) gives(Type::INT);
    Core FileWrite file_write(STRING name, STRING text) gives(Type::NOTHING);
    Core FileReadLine file_readline(STRING name) gives(Type::STRING);
    Core FileClose file_close(STRING name) gives(Type::INT);

    Extension Length length(StringOrArray items) gives(Type::INT);
    Extension Array array(INT count, Model value) Gives::ArrayOfModel;
    Extension Push push(AnyArray items, Element value) gives(Type::NOTHING);
    Extension Pop pop(AnyArray items) Gives::Element;
    Extension Eof eof() gives(Type::BOOL);
    Extension FileEof file_eof(STRING name) gives(Type::BOOL);
    Extension FileExists file_exists(STRING name) gives(Type::BOOL);
    Extension FileRemove file_remove(STRING name) gives(Type::INT);
    Extension IsInt is_int(STRING text) gives(Type::BOOL);
    Extension IsFloat is_float(STRING text) gives(Type::BOOL);
    Extension Ord ord(STRING text) gives(Type::INT);
    Extension Chr chr(INT code) gives(Type::STRING);
    Extension Sqrt sqrt(FLOAT number) gives(Type::FLOAT);
    Extension FormatFloat format_float(FLOAT number, INT digits) gives(Type::STRING);
    Extension Exit exit(INT status) gives(Type::NOTHING);
}

impl Builtin {
    pub(crate) fn is_in(self, dialect: Dialect) -> bool {
        dialect == Dialect::Extended || self.signature().origin == Origin::Core
    }

    /// Whether a call is pointless unless its result is used.
    pub(crate) fn only_computes(self) -> bool {
        let acts = matches!(
            self,
            Self::ReadLine
                | Self::FileReadLine
                | Self::FileOpen
                | Self::FileClose
                | Self::FileRemove
                | Self::Pop
        );
        !acts && self.signature().result != Gives::Exactly(Type::NOTHING)
    }
}

impl fmt::Display for Takes {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Exactly(wanted) => return wanted.fmt(formatter),
            Self::Strings => "string...",
            Self::Anything | Self::AnyScalar => "any",
            Self::StringOrArray => "string or array",
            Self::AnyArray => "T[]",
            Self::Element | Self::Model => "T",
        })
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parameters: Vec<_> =
            self.parameters.iter().map(|(takes, name)| format!("{takes} {name}")).collect();
        write!(formatter, "{}({})", self.name, parameters.join(", "))?;
        match self.result {
            Gives::Exactly(Type::NOTHING) => Ok(()),
            Gives::Exactly(result) => write!(formatter, ": {result}"),
            Gives::Element => formatter.write_str(": T"),
            Gives::ArrayOfModel => formatter.write_str(": T[]"),
        }
    }
}
