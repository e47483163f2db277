//! From Koubp source text to a syntax tree.
//!
//! The parser is driven by [`GRAMMAR`]: the build script computes its tables from that file.
//! [`parse`] always gives a tree. Where the text is wrong, the tree is that of a repaired text, and
//! [`Damage`] says which parts of it not to trust.

pub mod ast;
mod builder;
mod damage;
mod extensions;
mod habit;
mod lexer;
mod literal;
mod parser;
pub mod print;
mod problem;
mod recovery;
mod tables;
mod token;
mod wording;

use std::thread;

use koubp_diagnostics::{Diagnostic, Source};

use crate::ast::Ast;
use crate::builder::TreeBuilder;
pub use crate::damage::Damage;
use crate::damage::Wounds;
pub use crate::extensions::{extension_error, reject_extensions};
use crate::parser::Parser;
use crate::problem::Problem;
use crate::token::Token;

/// The text of Koubp's grammar file.
pub const GRAMMAR: &str = include_str!("../koubp.grammar");

/// All that parsing a file gives.
pub struct Parse {
    pub ast: Ast,
    pub damage: Damage,
    /// Errors and warnings, in no particular order.
    pub diagnostics: Vec<Diagnostic>,
    /// Whether any error is in a single token, rather than in the order of the tokens.
    pub has_lexical_error: bool,
}

pub fn parse(source: &Source) -> Parse {
    // Only recovery goes back to earlier tokens, so a correct text is parsed without keeping them.
    let tree = thread::scope(|scope| match lexer::tokens_from_thread(scope, source) {
        Some(tokens) => build_tree(source, tokens),
        None => build_tree(source, lexer::TokensWhileCorrect::new(source)),
    });
    let ((ast, problems), wounds) = match tree {
        Some(tree) => (tree, Wounds::default()),
        None => build_repaired_tree(source),
    };
    Parse {
        damage: Damage::new(source, wounds, &ast),
        ast,
        diagnostics: problems.iter().map(|problem| wording::describe(problem, source)).collect(),
        has_lexical_error: problems.iter().any(Problem::is_lexical_error),
    }
}

fn build_tree(source: &Source, tokens: impl Iterator<Item = Token>) -> Option<(Ast, Vec<Problem>)> {
    let (mut parser, mut builder) = (Parser::new(), TreeBuilder::new(source));
    parser.run(tokens, &mut builder).ok()?;
    parser.has_accepted().then(|| builder.finish())
}

/// The tree is empty if there were too many errors to go on.
fn build_repaired_tree(source: &Source) -> ((Ast, Vec<Problem>), Wounds) {
    let lexer::Lexed { mut tokens, mut problems } = lexer::tokenize(source);
    let mut wounds = Wounds::of_lexer(source, &problems);
    let is_repaired = recovery::repair(source, &mut tokens, &mut problems, &mut wounds);
    let tree = is_repaired.then(|| build_tree(source, tokens.into_iter())).flatten();
    let (ast, literal_problems) = tree.unwrap_or_default();
    problems.extend(literal_problems);
    ((ast, problems), wounds)
}
