//! What can be wrong with the text of a program, as facts. `wording` puts them into words.

use koubp_diagnostics::Span;

use crate::habit::Habit;
use crate::tables::TerminalSet;
use crate::token::{Token, TokenKind};

#[derive(Clone, Debug)]
pub(crate) enum Problem {
    Lexical(Span, Lexical),
    Habit(Span, Habit),
    Unexpected {
        found: Token,
        /// Whether `found` is a name that a `(` follows.
        is_call: bool,
        expected: TerminalSet,
        cure: Option<Cure>,
    },
    MissingSemicolon {
        after: Span,
    },
    Unclosed {
        opener: Token,
        closer: TokenKind,
        expected_at: Span,
    },
    Unopened {
        found: Token,
        cure: Option<Cure>,
    },
    NoStatement,
    TooDeep(Span),
    /// Recovery has used up its steps.
    Abandoned(Span),
}

/// A problem within one token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lexical {
    Undecodable,
    Stray(char),
    UnclosedString,
    UnclosedComment,
    WrongQuotes,
    CurlyQuotes,
    HashComment,
    Directive,
    PhpTag,
    DollarName,
    ForeignName,
    MisspeltOperator(TokenKind),
    IntTooLarge,
    TooManyDimensions,
    NoSuchCharacter,
    /// Only a warning.
    UnknownEscape,
    /// Only a warning.
    ExpressionInString,
    /// Only a warning.
    InfiniteFloat,
}

/// A change of one token after which the text parses.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Cure {
    Insert(Token),
    Remove(Span),
    Swap(Span, Span),
    Replace(Span, TokenKind),
}

impl Problem {
    pub(crate) fn is_lexical_error(&self) -> bool {
        use Lexical::{ExpressionInString, InfiniteFloat, UnknownEscape};
        matches!(self, Self::Lexical(_, problem) if !matches!(problem, UnknownEscape | ExpressionInString | InfiniteFloat))
    }
}
