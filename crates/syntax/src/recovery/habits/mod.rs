//! Recognises what people bring along from C, PHP, Java and Python, by the tokens around the error.

mod arrays;
mod functions;
mod keywords;
mod literals;
mod operators;
mod statements;
mod variables;

use std::ops::Range;

use koubp_diagnostics::Span;

use super::site::{Edit, Site};
use crate::habit::Habit;
use crate::problem::Problem;
use crate::token::{Token, TokenKind};

pub(super) struct Recognised {
    pub problem: Problem,
    /// Without one, or if it does not help, the search finds an edit.
    pub edit: Option<Edit>,
}

pub(super) fn recognise(site: &Site<'_>) -> Option<Recognised> {
    let groups = [
        statements::RECOGNISERS,
        operators::RECOGNISERS,
        literals::RECOGNISERS,
        arrays::RECOGNISERS,
        functions::RECOGNISERS,
        variables::RECOGNISERS,
        keywords::RECOGNISERS,
    ];
    groups.into_iter().flatten().find_map(|recognise| recognise(site))
}

type Recogniser = fn(&Site<'_>) -> Option<Recognised>;

fn found(span: Span, habit: impl Into<Habit>, edit: impl Into<Option<Edit>>) -> Option<Recognised> {
    Some(Recognised { problem: Problem::Habit(span, habit.into()), edit: edit.into() })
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

    /// The offset of the first token of the statement, or header, that has the error.
    fn start(&self) -> isize {
        self.offset_of(self.statement_start(self.error))
    }

    /// The offset of the bracket that closes the one at `offset`.
    fn closer_of(&self, offset: isize) -> Option<isize> {
        self.closing_bracket(self.index_of(offset)).map(|index| self.offset_of(index))
    }

    /// The offset of the innermost `opener` that is still open before `offset`.
    fn opener_before(&self, opener: TokenKind, offset: isize) -> Option<isize> {
        self.open_bracket(opener, self.index_of(offset)).map(|index| self.offset_of(index))
    }

    /// The offset of the first token from `offset` on that no expression there could include.
    fn end_of_expression(&self, mut offset: isize) -> Option<isize> {
        loop {
            match self.kind(offset) {
                TokenKind::LeftParenthesis | TokenKind::LeftBracket => {
                    offset = self.closer_of(offset)?
                }
                TokenKind::Comma | TokenKind::Colon => return Some(offset),
                kind if kind.is_boundary() || kind.is_keyword() || kind.opener().is_some() => {
                    return Some(offset);
                }
                _ => {}
            }
            offset += 1;
        }
    }

    fn tokens_at(&self, offsets: Range<isize>) -> &[Token] {
        &self.tokens[self.index_of(offsets.start)..self.index_of(offsets.end)]
    }

    /// Keeps the tokens at `kept`, and puts new ones in place of the rest of `offsets`.
    fn surround(
        &self,
        offsets: Range<isize>,
        before: &[TokenKind],
        kept: Range<isize>,
        after: &[TokenKind],
    ) -> Edit {
        let mut edit = self.replace(offsets, before);
        edit.replacement.extend(self.tokens_at(kept.clone()));
        edit.replacement.extend(self.replace(kept.end..kept.end, after).replacement);
        edit
    }

    /// Puts tokens of these kinds in place of those at `offsets`.
    fn replace(&self, offsets: Range<isize>, kinds: &[TokenKind]) -> Edit {
        let range = self.index_of(offsets.start)..self.index_of(offsets.end);
        let replacement: Vec<Token> =
            kinds.iter().map(|&kind| self.made_up(kind, range.start)).collect();
        Edit { range, replacement }
    }
}
