//! The kinds of token: how each is spelt, and which terminal of the grammar it is.

use koubp_diagnostics::Span;
use logos::Logos;

use crate::tables::Terminal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token {
    pub kind: TokenKind,
    /// Empty for a token that error recovery made up.
    pub span: Span,
}

/// A `fixed` token is spelt as the grammar names it. Any `other` has a pattern, or is made by the
/// lexer, and its terminal is given beside it.
macro_rules! token_kinds {
    (
        fixed { $($fixed:ident $spelling:tt,)* }
        other { $($(#[$pattern:meta])* $other:ident $terminal:tt,)* }
    ) => {
        #[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
        // The last three are no-break spaces, which come with code copied from slides and pages.
        #[logos(skip r"[ \t\n\x0B\x0C\u{A0}\u{2007}\u{202F}]+")]
        pub(crate) enum TokenKind {
            $(#[token($spelling)] $fixed,)*
            $($(#[$pattern])* $other,)*
        }

        impl TokenKind {
            pub(crate) const FIXED: &[Self] = &[$(Self::$fixed),*];

            /// The parser refines two of these by context, to `funcName` and `un-`.
            #[inline]
            pub(crate) const fn terminal(self) -> Terminal {
                // A `match` would become a jump that the processor mispredicts at most tokens.
                const TERMINALS: &[Terminal] =
                    &[$(Terminal::named($spelling),)* $(Terminal::named($terminal),)*];
                TERMINALS[self as usize]
            }
        }
    };
}

token_kinds! {
    fixed {
        If "if", Elseif "elseif", Else "else", While "while", For "for", Return "return",
        Break "break", Continue "continue", Function "function",
        Int "int", Float "float", String "string", Bool "bool",
        LeftParenthesis "(", RightParenthesis ")", LeftBrace "{", RightBrace "}",
        LeftBracket "[", RightBracket "]", Semicolon ";", Colon ":", Comma ",",
        Plus "+", Minus "-", Star "*", Slash "/", Percent "%", Dot ".", Not "!", And "&&", Or "||",
        Equal "==", NotEqual "!=", Less "<", Greater ">", LessOrEqual "<=", GreaterOrEqual ">=",
        Assign "=",
    }
    other {
        #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
        Identifier "variable",
        #[token("true")]
        True "constant",
        #[token("false")]
        False "constant",
        #[regex("[0-9]+")]
        IntLiteral "constant",
        #[regex(r"[0-9]+(\.[0-9]+([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)")]
        FloatLiteral "constant",
        // Only the start of a string or a comment is matched here, and the lexer finds its end.
        #[token("\"")]
        StringLiteral "constant",
        #[token("//")]
        LineComment "$",
        #[token("/*")]
        BlockComment "$",
        ArrayType "arrayType",
        End "$",
    }
}

impl TokenKind {
    pub(crate) fn is_scalar_type(self) -> bool {
        matches!(self, Self::Int | Self::Float | Self::String | Self::Bool)
    }

    pub(crate) fn is_type(self) -> bool {
        self.is_scalar_type() || self == Self::ArrayType
    }

    pub(crate) fn is_brace(self) -> bool {
        matches!(self, Self::LeftBrace | Self::RightBrace)
    }

    /// Whether a statement, or the header of one, ends here.
    pub(crate) fn is_boundary(self) -> bool {
        self.is_brace() || matches!(self, Self::Semicolon | Self::End)
    }

    pub(crate) fn is_keyword(self) -> bool {
        Self::FIXED.contains(&self) && self.terminal().name().starts_with(char::is_alphabetic)
    }

    /// The bracket that this one closes.
    pub(crate) fn opener(self) -> Option<Self> {
        match self {
            Self::RightParenthesis => Some(Self::LeftParenthesis),
            Self::RightBracket => Some(Self::LeftBracket),
            Self::RightBrace => Some(Self::LeftBrace),
            _ => None,
        }
    }

    pub(crate) fn is_opener(self) -> bool {
        matches!(self, Self::LeftParenthesis | Self::LeftBracket | Self::LeftBrace)
    }
}
