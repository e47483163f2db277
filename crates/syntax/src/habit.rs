//! What is right in C, PHP, Java or Python, but not in Koubp. `recovery` recognises these, and
//! `wording` says what to write instead.

use koubp_diagnostics::Span;

use crate::token::TokenKind;

macro_rules! habits {
    ($($group:ident($kind:ty),)*) => {
        #[derive(Clone, Copy, Debug)]
        pub(crate) enum Habit {
            $($group($kind),)*
        }

        $(impl From<$kind> for Habit {
            fn from(habit: $kind) -> Self {
                Self::$group(habit)
            }
        })*
    };
}

habits! {
    Operator(OperatorHabit),
    Literal(LiteralHabit),
    Array(ArrayHabit),
    Variable(VariableHabit),
    Function(FunctionHabit),
    Statement(StatementHabit),
    Keyword(KeywordHabit),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum OperatorHabit {
    Increment {
        target: Span,
        operator: TokenKind,
    },
    CompoundAssignment {
        target: Span,
        operator: TokenKind,
        value: Span,
        is_one_token: bool,
    },
    /// With the operator that does the same.
    Respelt(TokenKind),
    Power,
    Shift,
    Cast(TokenKind),
    TrailingComma,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum LiteralHabit {
    BareDecimalPoint,
    DecimalComma,
    LettersAfterNumber,
    QuoteInString,
    FormatString,
    NestedComment,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ArrayHabit {
    BracketsAfterName,
    SizeInType,
    Braces,
    New,
    Append,
    Slice,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum VariableHabit {
    NoInitialValue { declaration: Span, type_kind: TokenKind },
    SeveralDeclared,
    Untyped,
    TypeAfterName { name: Span, type_name: Span },
    KeywordAsName,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum FunctionHabit {
    ResultFirst { name: Span },
    Prototype,
    Void,
    NoParameterList,
    MissingColon,
    UntypedParameter,
    DefaultValue,
    Nested,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum StatementHabit {
    EmptyForPart,
    CommaInFor,
    ForEach,
    DoWhile,
    Switch,
    Exception,
    TypeDefinition,
    Import,
    Global,
    Echo,
    BareCondition,
    ColonBeforeBody,
    ElseWithCondition,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum KeywordHabit {
    /// With the keyword that was meant.
    Respelt(TokenKind),
    Needless,
    UnknownType,
    MissingFunction,
    ElseWithoutIf,
}
