//! Context-free grammars and grammar systems, and the tables that drive their parsers.
//!
//! [`read`] turns a file into a [`Grammar`]. [`Sets`] holds its Empty, First, Follow and Predict
//! sets, from which comes the [`LlTable`]; the [`PrecedenceTable`] needs only the grammar. A table
//! is built even if it has conflicts, and lists them as values.
//!
//! ```
//! use koubp_diagnostics::Source;
//! use koubp_grammar::{Limit, LlAction, LlTable, Notation, Sets, read};
//!
//! let source = Source::new("example", "S -> a S b | epsilon");
//! let grammar = read(&source, Notation::Words).unwrap().grammar;
//! let sets = Sets::new(&grammar, 1, Limit::DEFAULT).unwrap();
//! let table = LlTable::new(&grammar, &sets);
//! assert_eq!(table.collisions().count(), 0);
//!
//! let cell = table.action(grammar.start(), &[grammar.end_marker()]);
//! let Some(LlAction::Expand(rule)) = cell else { panic!("S can be empty") };
//! assert_eq!(grammar.rule_text(rule), "S -> epsilon");
//! ```

mod edit;
mod first;
mod grammar;
mod level;
mod limit;
mod ll;
mod lookahead;
mod precedence;
mod read;
mod sets;
mod symbol;
mod system;
mod worklist;
mod write;

pub use first::FirstSets;
pub use grammar::{Grammar, Restriction, Rule};
pub use level::{Associativity, Binding, Precedence};
pub use limit::{Budget, Limit, LimitReached};
pub use ll::{Collision, LlAction, LlRow, LlTable};
pub use lookahead::{Lookahead, LookaheadSet};
pub use precedence::{PrecedenceConflict, PrecedenceTable, Relation};
pub use read::{Notation, Reading, read, reads_bare};
pub use sets::Sets;
pub use symbol::{ComponentId, Nonterminal, RuleId, Symbol, Terminal};
pub use system::{Communication, Component, Mode, Operators};
pub use worklist::Worklist;
pub use write::write_rules;
