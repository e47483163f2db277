//! Recognises what people bring along from C, PHP and Python, by the tokens around the error.

mod declarations;
mod operators;
mod statements;

use std::ops::Range;

use koubp_diagnostics::Span;

use super::site::{Edit, Site};
use crate::problem::{Habit, Problem};
use crate::token::{Token, TokenKind};

pub(super) struct Recognised {
    pub problem: Problem,
    /// Without one, or if it does not help, the search finds an edit.
    pub edit: Option<Edit>,
}

pub(super) fn recognise(site: &Site<'_>) -> Option<Recognised> {
    let recognisers = operators::RECOGNISERS
        .iter()
        .chain(declarations::RECOGNISERS)
        .chain(statements::RECOGNISERS);
    recognisers.into_iter().find_map(|recognise| recognise(site))
}

type Recogniser = fn(&Site<'_>) -> Option<Recognised>;

fn found(span: Span, habit: Habit, edit: impl Into<Option<Edit>>) -> Option<Recognised> {
    Some(Recognised { problem: Problem::Habit(span, habit), edit: edit.into() })
}

/// Offsets here count from the rejected token.
impl Site<'_> {
    fn text(&self, offset: isize) -> &str {
        self.source.slice(self.token(offset).span)
    }

    fn span(&self, first: isize, last: isize) -> Span {
        self.token(first).span.to(self.token(last).span)
    }

    /// Whether the tokens from `offset` on have these kinds.
    fn has(&self, offset: isize, kinds: &[TokenKind]) -> bool {
        kinds.iter().zip(offset..).all(|(&kind, offset)| self.kind(offset) == kind)
    }

    fn is_word(&self, offset: isize, words: &[&str]) -> bool {
        self.kind(offset) == TokenKind::Identifier && words.contains(&self.text(offset))
    }

    /// Whether the token at `offset` touches the next one.
    fn is_glued(&self, offset: isize) -> bool {
        self.token(offset).span.end == self.token(offset + 1).span.start
    }

    fn offset_of(&self, index: usize) -> isize {
        index as isize - self.error as isize
    }

    fn index_of(&self, offset: isize) -> usize {
        self.error.saturating_add_signed(offset)
    }

    /// Puts tokens of these kinds in place of those at `offsets`.
    fn replace(&self, offsets: Range<isize>, kinds: &[TokenKind]) -> Edit {
        let range = self.index_of(offsets.start)..self.index_of(offsets.end);
        let replacement: Vec<Token> =
            kinds.iter().map(|&kind| self.made_up(kind, range.start)).collect();
        Edit { range, replacement }
    }
}
