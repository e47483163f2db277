//! Tables for shift-reduce parsers: LR(0), SLR(k), LALR(k) and LR(k).
//!
//! All four start from the same sets of items ([`cores`]). They differ only in the lookaheads that
//! they give to those items ([`automaton`]), and one piece of code makes a [`table`] of any.

mod automaton;
mod cores;
mod lookaheads;
mod table;

use std::fmt;

pub(crate) use automaton::Automaton;
pub(crate) use cores::StateId;
pub(crate) use table::LrAction;
pub use table::LrTable;

/// How the lookaheads are found, and how long they are. A length is at least 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LrMethod {
    /// A complete item is reduced whatever comes next.
    Lr0,
    /// It is reduced before anything that can follow its head anywhere.
    Slr(usize),
    /// It is reduced before anything that can follow it in this state.
    Lalr(usize),
    /// As LALR, but a state is split for each context in which it is reached.
    Canonical(usize),
}

impl LrMethod {
    /// The tokens in a column of the table. Even an LR(0) parser looks at the one that it shifts.
    pub(crate) fn width(self) -> usize {
        match self {
            Self::Lr0 => 1,
            Self::Slr(k) | Self::Lalr(k) | Self::Canonical(k) => k,
        }
    }
}

impl fmt::Display for LrMethod {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lr0 => write!(formatter, "LR(0)"),
            Self::Slr(k) => write!(formatter, "SLR({k})"),
            Self::Lalr(k) => write!(formatter, "LALR({k})"),
            Self::Canonical(k) => write!(formatter, "LR({k})"),
        }
    }
}
