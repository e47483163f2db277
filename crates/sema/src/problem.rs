//! What the checker can find, as facts. `wording` puts them into words.

use koubp_diagnostics::Span;
use koubp_syntax::ast::{Binary, ExpressionId, FunctionId, Identifier, Name};

use crate::builtins::Takes;
use crate::{Builtin, Callee, Type, VariableId};

pub(crate) enum Problem {
    Name(NameError),
    Type(TypeError),
    Flow(FlowError),
    Lint(Lint),
}

pub(crate) enum NameError {
    UnknownVariable(UnknownVariable),
    UnknownFunction {
        name: Name,
        is_variable: bool,
    },
    RepeatedVariable {
        first: VariableId,
    },
    RepeatedFunction {
        first: Identifier,
    },
    TooManyParameters,
    /// `receiver.name` or `receiver.name(...)`
    Member {
        receiver: ExpressionId,
        name: Name,
        has_arguments: bool,
    },
    ExtensionBuiltin(Builtin),
}

pub(crate) struct UnknownVariable {
    pub name: Name,
    pub function: Option<FunctionId>,
    pub usage: Usage,
    /// The nearest of the names in scope.
    pub similar: Option<Name>,
    pub is_function: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    InString,
    /// With the type of the value.
    Assigned(Type),
}

pub(crate) enum TypeError {
    Mismatch { value: ExpressionId, found: Type, wanted: Type, reason: Reason },
    WrongKindOfArgument { builtin: Builtin, found: Type, takes: Takes },
    ArgumentCount { callee: Callee, wanted: usize, found: usize },
    Operands { binary: Binary, left: Type, right: Type },
    ChainedComparison { first: Binary, second: Binary },
    NotNegatable(Type),
    NotIndexable(Type),
    NotAssignable,
    AssignmentAmongTests { target: ExpressionId, value: ExpressionId },
    AssignedCharacter,
    NoValue(Callee),
    UndecidedElements,
}

/// Why a type is wanted.
#[derive(Clone, Copy)]
pub(crate) enum Reason {
    /// With the place of the type, or of the variable's name.
    Declared(Span),
    Argument(Callee, usize),
    /// `None` in the main body.
    Returned(Option<FunctionId>),
    Condition,
    LogicalOperand,
    /// Of `&&` or `||`, with the first.
    SecondOperand(ExpressionId),
    Index,
    ArrayElement,
}

pub(crate) enum FlowError {
    MissingReturn(FunctionId),
    ReturnWithoutValue(FunctionId),
    ReturnWithValue(FunctionId, Type),
    OutsideLoop,
}

/// Valid, but probably not what was meant.
pub(crate) enum Lint {
    UnusedVariable,
    UnusedFunction,
    Unreachable { cause: Span },
    NoEffect(ExpressionId),
    EmptyBody,
    AlwaysRecurses { call: Span },
    DivisionByZero(Type),
    LengthAsEnd { start: ExpressionId },
    AssignmentAsCondition,
    NegativeIndex { sequence: ExpressionId },
    IndexInString,
    Decrement { variable: ExpressionId },
}

macro_rules! into_problem {
    ($($variant:ident($kind:ty)),*) => {
        $(impl From<$kind> for Problem {
            fn from(problem: $kind) -> Self {
                Self::$variant(problem)
            }
        })*
    };
}

into_problem!(Name(NameError), Type(TypeError), Flow(FlowError), Lint(Lint));
