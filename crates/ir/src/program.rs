//! A whole program: its functions and its string literals.

use std::ops::Index;

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;

use crate::Function;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "function");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal(u32);
entity_impl!(Literal, "literal");

/// Functions that the main body can never come to call are left out of every later stage.
pub struct Program {
    pub functions: PrimaryMap<FunctionId, Function>,
    /// The main body, as a function that returns the exit status.
    pub main: FunctionId,
    pub literals: Literals,
}

/// Each text once, so equal literals are the same [`Literal`].
pub struct Literals {
    texts: PrimaryMap<Literal, String>,
    by_text: FxHashMap<String, Literal>,
}

impl Literal {
    pub const EMPTY: Self = Self(0);
}

impl Literals {
    pub(crate) fn new() -> Self {
        let mut literals = Self { texts: PrimaryMap::new(), by_text: FxHashMap::default() };
        literals.intern("");
        literals
    }

    pub(crate) fn intern(&mut self, text: &str) -> Literal {
        self.by_text.get(text).copied().unwrap_or_else(|| {
            let literal = self.texts.push(text.to_owned());
            self.by_text.insert(text.to_owned(), literal);
            literal
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = (Literal, &str)> {
        self.texts.iter().map(|(literal, text)| (literal, text.as_str()))
    }

    /// The code point of a literal of one character, or -1 for the empty one.
    pub fn as_character(&self, literal: Literal) -> Option<i64> {
        let mut characters = self[literal].chars();
        let code = characters.next().map_or(-1, |character| u32::from(character).into());
        characters.next().is_none().then_some(code)
    }
}

impl Index<Literal> for Literals {
    type Output = str;

    fn index(&self, literal: Literal) -> &str {
        &self.texts[literal]
    }
}
