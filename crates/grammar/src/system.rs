//! What makes a grammar a system: components, and the ways in which they work together.
//!
//! The terms are those of Csuhaj-Varjú, Dassow, Kelemen and Păun, "Grammar Systems" (1994).

use std::fmt;
use std::str::FromStr;

use crate::{Nonterminal, Terminal};

/// A named group of rules.
#[derive(Clone, Debug)]
pub struct Component {
    pub name: String,
    /// Declared in a cooperating distributed (CD) system.
    pub mode: Option<Mode>,
    /// Present in every component of a parallel communicating (PC) system, and in no other.
    pub axiom: Option<Nonterminal>,
    /// In a PC system, the symbol `Qj` that asks for this component's form, if a rule uses it.
    pub query: Option<Terminal>,
}

/// For how long a component of a CD system keeps the sentential form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// `*`: for any number of steps.
    Any,
    /// `t`: until none of its rules applies.
    Terminating,
    Exactly(u32),
    AtMost(u32),
    AtLeast(u32),
}

/// What a component of a PC system does once its form has been asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Communication {
    /// It starts again from its axiom.
    Returning,
    /// It goes on with the form.
    NonReturning,
}

/// The part of a grammar that `%operators` gives to an operator-precedence parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operators {
    pub nonterminal: Nonterminal,
    /// Stands for a phrase that was handed back to the predictive parser and is now complete.
    pub operand: Terminal,
}

impl FromStr for Mode {
    type Err = String;

    /// Takes words too, since a shell gives `*`, `<` and `>` meanings of its own.
    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.to_lowercase().replace([' ', '-', '_', ':'], "");
        let (relation, steps) =
            text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let count = steps.parse().ok().filter(|&count| count > 0);
        match (relation, count) {
            ("*" | "star" | "any", _) if steps.is_empty() => Ok(Self::Any),
            ("t" | "terminal" | "terminating", _) if steps.is_empty() => Ok(Self::Terminating),
            ("" | "=" | "==" | "eq" | "exactly", Some(count)) => Ok(Self::Exactly(count)),
            ("<=" | "≤" | "le" | "atmost", Some(count)) => Ok(Self::AtMost(count)),
            (">=" | "≥" | "ge" | "atleast", Some(count)) => Ok(Self::AtLeast(count)),
            _ => Err("a mode is `*`, `t`, `=k`, `<=k` or `>=k`, with a number from 1 up for k"
                .to_owned()),
        }
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => write!(formatter, "*"),
            Self::Terminating => write!(formatter, "t"),
            Self::Exactly(steps) => write!(formatter, "={steps}"),
            Self::AtMost(steps) => write!(formatter, "<={steps}"),
            Self::AtLeast(steps) => write!(formatter, ">={steps}"),
        }
    }
}
