//! Text forms of what the front end sees and does, for `--emit`.
//!
//! The functions that take a source parse it again with a listener of their own, so a plain
//! compilation pays for none of this. They expect a source without syntax errors.

mod derivation;
mod graphviz;
mod log;
mod outline;
mod trace;
mod tree;

use std::io::{self, Write};

use koubp_diagnostics::Source;

pub use self::derivation::derivation_tree;
pub use self::log::{RuleLabels, rules, tokens};
pub use self::trace::trace;
pub use self::tree::{ast, ast_graph};
use crate::lexer::tokenize;
use crate::parser::{Action, Listener, Parser};
use crate::token::Token;

/// Parses `source`, and has `write` describe each step until it fails.
fn replay(
    source: &Source,
    write: impl FnMut(Action, Token, &Parser) -> io::Result<()>,
) -> io::Result<()> {
    replay_tokens(&tokenize(source).tokens, write)
}

fn replay_tokens(
    tokens: &[Token],
    write: impl FnMut(Action, Token, &Parser) -> io::Result<()>,
) -> io::Result<()> {
    struct Writer<F>(F, io::Result<()>);

    impl<F: FnMut(Action, Token, &Parser) -> io::Result<()>> Listener for Writer<F> {
        fn step(&mut self, action: Action, token: Token, parser: &Parser) {
            if self.1.is_ok() {
                self.1 = (self.0)(action, token, parser);
            }
        }
    }

    let mut writer = Writer(write, Ok(()));
    let parsed = Parser::new().run(tokens.iter().copied(), &mut writer);
    writer.1.and(
        parsed.map_err(|_| {
            io::Error::new(io::ErrorKind::InvalidInput, "the source has syntax errors")
        }),
    )
}

type Output<'a> = &'a mut dyn Write;

/// A token as it is written, but on one line.
fn spelling(source: &Source, token: Token) -> String {
    on_one_line(source.slice(token.span))
}

fn on_one_line(text: &str) -> String {
    let mut line = String::new();
    for character in text.chars() {
        if character.is_control() {
            line.extend(character.escape_debug());
        } else {
            line.push(character);
        }
    }
    line
}
