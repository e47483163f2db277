//! Parsers that show their work: one for each kind of table, and two for any grammar.

mod cyk;
mod earley;
mod forest;
mod precedence;
mod predictive;
mod run;
mod shift_reduce;

pub use cyk::Triangle;
pub use forest::{Forest, TreeCount};
pub use precedence::parse_by_precedence;
pub use predictive::parse_predictively;
pub(crate) use run::{Action, Entry, Step};
pub use run::{Outcome, Run};
pub use shift_reduce::parse_by_lr;
