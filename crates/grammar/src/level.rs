//! Declared precedence: which of two operators takes the operand between them.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    /// `%left`
    Left,
    /// `%right`
    Right,
    /// `%nonassoc`: two operators of the level in a row are a syntax error.
    Forbidden,
    /// `%precedence`: the level orders its operators only against other levels.
    Unspecified,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Precedence {
    /// A higher level binds tighter.
    pub level: usize,
    pub associativity: Associativity,
}

/// Which operator gets `x` in `... earlier x later ...`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binding {
    /// A parser reduces.
    Earlier,
    /// A parser shifts.
    Later,
    /// A parser reports an error.
    Neither,
}

impl Binding {
    /// What the declarations say, if they say anything.
    pub fn between(earlier: Option<Precedence>, later: Option<Precedence>) -> Option<Self> {
        let (earlier, later) = (earlier?, later?);
        match (earlier.level.cmp(&later.level), later.associativity) {
            (Ordering::Greater, _) | (Ordering::Equal, Associativity::Left) => Some(Self::Earlier),
            (Ordering::Less, _) | (Ordering::Equal, Associativity::Right) => Some(Self::Later),
            (Ordering::Equal, Associativity::Forbidden) => Some(Self::Neither),
            (Ordering::Equal, Associativity::Unspecified) => None,
        }
    }
}
