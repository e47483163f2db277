//! The theory of a formal-languages course, on top of the grammar crate. Compiling uses none of it.
//!
//! | Module | Job |
//! | --- | --- |
//! | `ll`, `lr` | Tables for any length of lookahead |
//! | `parse` | Parsers by those tables, CYK, and Earley's parser with its forest of trees |
//! | `flaws`, `classify` | What is wrong with a grammar, and which classes it is in |
//! | `transform` | Rewriting a grammar without changing its language |
//! | `derive` | Sentences and derivations, of grammar systems too |
//! | [`report`] | Each result as text, Markdown, LaTeX, JSON or Graphviz |
//!
//! Whatever can grow fast takes a [`Limit`](koubp_grammar::Limit), and says when it is reached.
//!
//! ```
//! use koubp_diagnostics::Source;
//! use koubp_grammar::{Limit, Notation, read};
//! use koubp_workbench::{LrMethod, LrTable, Outcome, parse_by_lr, read_sentence};
//!
//! let source = Source::new("example", "E -> E + i | i");
//! let grammar = read(&source, Notation::Words).unwrap().grammar;
//! let table = LrTable::new(&grammar, LrMethod::Lalr(1), Limit::DEFAULT).unwrap();
//! let sentence = read_sentence(&grammar, &Source::new("sentence", "i+i")).unwrap();
//! let run = parse_by_lr(&table, &sentence, Limit::DEFAULT).unwrap();
//! let Outcome::Accepted(tree) = run.outcome else { panic!("it is a sentence") };
//! assert_eq!(grammar.rule_text(tree.right_parse(&grammar)[0]), "E -> i");
//! ```

mod accents;
mod classify;
mod derive;
mod flaws;
mod graph;
mod item;
mod ll;
mod lr;
mod names;
mod parse;
pub mod report;
mod sentence;
mod shortest;
mod transform;
mod tree;

pub use accents::with_composed_accents;
pub use classify::{Ambiguity, Class, Classification, ClassifyOptions};
pub use derive::{
    Bound, Derivation, DerivationStep, Sentences, derivation, is_context_free, sentences,
};
pub use flaws::{Recursion, Useless, cycles, left_recursion};
pub use ll::PredictiveTable;
pub use lr::{LrMethod, LrTable};
pub use parse::{
    Forest, Outcome, Run, TreeCount, Triangle, parse_by_lr, parse_by_precedence, parse_predictively,
};
pub use sentence::read_sentence;
pub use transform::{Applied, Transformation, Transformed, transform};
pub use tree::{Order, Tree};

/// These keep the order of insertion, so an entry's index can be its id and output never varies.
type IndexMap<Key, Value> = indexmap::IndexMap<Key, Value, rustc_hash::FxBuildHasher>;
type IndexSet<Key> = indexmap::IndexSet<Key, rustc_hash::FxBuildHasher>;
