//! What can be wrong with the text of a program, as facts. `wording` puts them into words.

use koubp_diagnostics::Span;

use crate::tables::TerminalSet;
use crate::token::{Token, TokenKind};

#[derive(Clone, Debug)]
pub(crate) enum Problem {
    Lexical(Span, Lexical),
    Habit(Span, Habit),
    Unexpected {
        found: Token,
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
    DollarName,
    ForeignName,
    MisspeltOperator(TokenKind),
    IntTooLarge,
    TooManyDimensions,
    NoSuchCharacter,
    /// Only a warning.
    UnknownEscape,
    /// Only a warning.
    InfiniteFloat,
}

/// Something that is right in another language.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Habit {
    Increment { target: Span, operator: TokenKind },
    CompoundAssignment { target: Span, operator: TokenKind },
    ForeignOperator(TokenKind),
    Power,
    EmptyForPart,
    NoInitialValue { declaration: Span, type_kind: TokenKind },
    SeveralDeclared,
    BracketsAfterName,
    Void,
    CStyleFunction { name: Span },
    MissingColon,
    NestedFunction,
    Echo,
    UntypedDeclaration,
    UntypedParameter,
    ForeignKeyword(TokenKind),
    KeywordAsName,
    BareDecimalPoint,
    TrailingComma,
    ElseWithoutIf,
}

/// A change of one token after which the text parses.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Cure {
    Insert(Token),
    Remove(Span),
    Swap(Span, Span),
}

impl Problem {
    pub(crate) fn is_lexical_error(&self) -> bool {
        matches!(self, Self::Lexical(_, problem) if !matches!(problem, Lexical::UnknownEscape | Lexical::InfiniteFloat))
    }
}
