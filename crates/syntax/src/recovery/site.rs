//! The surroundings of one syntax error, and trials of edits there.

use std::cell::{Cell, OnceCell};
use std::ops::Range;

use koubp_diagnostics::{Source, Span};

use super::layout::{self, MissingBrace};
use crate::parser::{Deaf, Parser, terminal_before};
use crate::tables::TerminalSet;
use crate::token::{Token, TokenKind};

/// How many tokens before the error an edit may lie. Only braces are looked for that far back.
const WINDOW: usize = 400;
/// How many tokens after the error a trial reads.
const HORIZON: usize = 600;

#[derive(Clone, Debug)]
pub(super) struct Edit {
    pub range: Range<usize>,
    pub replacement: Vec<Token>,
}

impl Edit {
    /// Whether it only puts two of `tokens` in the other order.
    pub(super) fn is_swap(&self, tokens: &[Token]) -> bool {
        matches!(self.replacement[..], [second, first] if tokens[self.range.clone()] == [first, second])
    }
}

pub(super) struct Site<'a> {
    pub source: &'a Source,
    pub tokens: &'a [Token],
    /// The index of the rejected token.
    pub error: usize,
    /// What could have stood there.
    pub expected: TerminalSet,
    /// How many more `{` than `}` the whole file has.
    pub brace_balance: isize,
    missing_braces: OnceCell<Vec<MissingBrace>>,
    /// The parser before each token, from `first_state` up to the error.
    states: Vec<Parser>,
    first_state: usize,
    fuel: Cell<usize>,
}

impl<'a> Site<'a> {
    pub(super) fn new(
        source: &'a Source,
        tokens: &'a [Token],
        error: usize,
        checkpoint: &(usize, Parser),
        fuel: usize,
    ) -> Self {
        let (start, mut parser) = checkpoint.clone();
        let first_state = start.max(error.saturating_sub(WINDOW));
        let mut states = Vec::new();
        for (index, [token, next]) in tokens[..=error].array_windows().enumerate().skip(start) {
            if index >= first_state {
                states.push(parser.clone());
            }
            let taken =
                parser.feed(terminal_before(token.kind, Some(next.kind)), *token, &mut Deaf);
            debug_assert!(taken.is_ok(), "the tokens before the error have parsed once already");
        }
        let expected = parser.expected();
        states.push(parser);
        let site = Self {
            source,
            tokens,
            error,
            expected,
            brace_balance: brace_balance(tokens),
            missing_braces: OnceCell::new(),
            states,
            first_state,
            fuel: Cell::new(fuel),
        };
        // Each error also costs a few quick scans of the whole file.
        site.burn(tokens.len() / 2 + site.states.iter().map(cost_of_copying).sum::<usize>());
        site
    }

    pub(super) fn missing_braces(&self) -> &[MissingBrace] {
        self.missing_braces.get_or_init(|| layout::missing_braces(self))
    }

    /// The token at `offset` from the error. Outside the file there are end tokens.
    pub(super) fn token(&self, offset: isize) -> Token {
        let token = self.error.checked_add_signed(offset).and_then(|index| self.tokens.get(index));
        token.copied().unwrap_or(Token { kind: TokenKind::End, span: Span::at(0) })
    }

    pub(super) fn kind(&self, offset: isize) -> TokenKind {
        self.token(offset).kind
    }

    pub(super) fn expects(&self, kind: TokenKind) -> bool {
        self.expected.contains(kind.terminal())
    }

    pub(super) fn parser_at_error(&self) -> &Parser {
        &self.states[self.error - self.first_state]
    }

    /// The lowest index that an edit can start at. A trial starts one token earlier, since the
    /// token after an identifier decides what that is.
    pub(super) fn first_editable(&self) -> usize {
        self.first_state + usize::from(self.first_state > 0)
    }

    /// The index of the first token that is rejected after the edit. An edit that gets to the end
    /// or to the horizon gives `usize::MAX`, and one that cannot be tried gives 0.
    pub(super) fn try_edit(&self, edit: &Edit) -> usize {
        let Range { start, end } = edit.range;
        if start < self.first_editable()
            || start > self.error
            || end >= self.tokens.len()
            || self.fuel() == 0
        {
            return 0;
        }
        let (from, mut parser) = self.checkpoint_before(edit);
        let edited = self.tokens[from..start].iter().chain(&edit.replacement);
        let edited_count = edited.clone().count();
        let horizon = self.error + HORIZON;
        let rest = &self.tokens[end..self.tokens.len().min(horizon.max(end) + 2)];
        self.burn(cost_of_copying(&parser));
        let result = parser.run(edited.chain(rest).copied(), &mut Deaf);
        let taken = result.err().map_or(edited_count + rest.len(), |(taken, _)| taken);
        self.burn(taken);
        match taken.checked_sub(edited_count).map(|past_edit| end + past_edit) {
            None => 0,
            Some(reached) if result.is_ok() || reached > horizon.max(end) => usize::MAX,
            Some(reached) => reached,
        }
    }

    pub(super) fn checkpoint_before(&self, edit: &Edit) -> (usize, Parser) {
        let index = edit.range.start.saturating_sub(1);
        (index, self.states[index - self.first_state].clone())
    }

    pub(super) fn burn(&self, steps: usize) {
        self.fuel.set(self.fuel().saturating_sub(steps));
    }

    pub(super) fn fuel(&self) -> usize {
        self.fuel.get()
    }

    /// A token to insert before the one at `index`. It sits at the end of the token before that.
    pub(super) fn made_up(&self, kind: TokenKind, index: usize) -> Token {
        let offset = index
            .checked_sub(1)
            .map_or(self.tokens[0].span.start, |before| self.tokens[before].span.end);
        Token { kind, span: Span::at(offset) }
    }

    pub(super) fn insertion(&self, index: usize, kinds: &[TokenKind]) -> Edit {
        Edit {
            range: index..index,
            replacement: kinds.iter().map(|&kind| self.made_up(kind, index)).collect(),
        }
    }

    pub(super) fn starts_line(&self, index: usize) -> bool {
        let gap = |before: usize| {
            Span::at(self.tokens[before].span.end).to(Span::at(self.tokens[index].span.start))
        };
        self.tokens[index].kind == TokenKind::End
            || index
                .checked_sub(1)
                .is_none_or(|before| self.source.slice(gap(before)).contains('\n'))
    }

    /// The index of the first token of the statement, or header, that `index` is in.
    pub(super) fn statement_start(&self, index: usize) -> usize {
        self.tokens[..index]
            .iter()
            .rposition(|token| token.kind.is_boundary())
            .map_or(0, |boundary| boundary + 1)
    }

    /// The text of the statements that `edit` changes. A swap may move a token into the next one.
    pub(super) fn changed_by(&self, edit: &Edit) -> Span {
        self.statement_around(
            edit.range.start..edit.range.end + usize::from(edit.is_swap(self.tokens)),
        )
    }

    /// The text of the statements that `range` lies in, with the token that ends the last.
    pub(super) fn statement_around(&self, range: Range<usize>) -> Span {
        let last_changed = range.end.saturating_sub(1).max(range.start);
        let last = self.tokens[last_changed..].iter().find(|token| token.kind.is_boundary());
        let first = self.tokens[self.statement_start(range.start)].span;
        first.to(last.map_or(first, |last| last.span))
    }

    /// The index of the innermost `opener` that is still open before `index`.
    pub(super) fn open_bracket(&self, opener: TokenKind, index: usize) -> Option<usize> {
        let mut closed = 0;
        self.tokens[..index].iter().rposition(|token| {
            closed +=
                i32::from(token.kind.opener() == Some(opener)) - i32::from(token.kind == opener);
            closed < 0
        })
    }

    /// The index of the bracket that closes the one at `index`.
    pub(super) fn closing_bracket(&self, index: usize) -> Option<usize> {
        let (opener, mut open) = (self.tokens.get(index)?.kind, 0);
        let distance = self.tokens[index..].iter().position(|token| {
            open +=
                i32::from(token.kind == opener) - i32::from(token.kind.opener() == Some(opener));
            open == 0
        });
        distance.filter(|_| opener.is_opener()).map(|distance| index + distance)
    }
}

/// In steps: copying a symbol is far cheaper than parsing one, but allocating a stack is not.
pub(super) fn cost_of_copying(parser: &Parser) -> usize {
    4 + parser.depth() / 32
}

/// How many more `{` there are than `}`.
pub(super) fn brace_balance(tokens: &[Token]) -> isize {
    let weight = |kind| {
        isize::from(kind == TokenKind::LeftBrace) - isize::from(kind == TokenKind::RightBrace)
    };
    tokens.iter().map(|token| weight(token.kind)).sum()
}
