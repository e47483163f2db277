//! Names, types and flow: all that makes a parsed program a valid one.
//!
//! [`check`] leaves the tree as it is. What it learns goes into an [`Analysis`], keyed by the
//! tree's ids.

mod builtins;
mod checker;
mod print;
mod problem;
mod symbols;
mod types;
mod wording;

use koubp_diagnostics::{Diagnostic, Source};
use koubp_syntax::Parse;
use koubp_syntax::ast::{ExpressionId, FunctionId, StatementId};
use la_arena::ArenaMap;

pub use crate::builtins::Builtin;
pub use crate::print::print_symbols;
pub use crate::symbols::{Scope, Symbols, Variable, VariableId};
pub use crate::types::Type;

/// Which language a program is held to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Extended,
    /// Only the language of the thesis.
    Strict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Callee {
    Function(FunctionId),
    Builtin(Builtin),
}

/// What the checker found out. It is complete only for a program without errors.
pub struct Analysis {
    pub symbols: Symbols,
    /// By the index of the expression, as is `meanings`.
    types: Vec<Type>,
    meanings: Vec<Option<Meaning>>,
    parameters: ArenaMap<FunctionId, Vec<VariableId>>,
    declared: ArenaMap<StatementId, VariableId>,
}

/// What the name in a variable or call expression stands for.
#[derive(Clone, Copy)]
enum Meaning {
    Variable(VariableId),
    Callee(Callee),
}

/// Checks a parsed program. The diagnostics are the checker's own, in no particular order.
pub fn check(source: &Source, parse: &Parse, dialect: Dialect) -> (Analysis, Vec<Diagnostic>) {
    let (analysis, problems) = checker::check_program(parse, dialect);
    let context = wording::Context { source, ast: &parse.ast, symbols: &analysis.symbols, dialect };
    let mut diagnostics = context.describe_all(problems);
    if dialect == Dialect::Strict {
        let is_written =
            |error: &Diagnostic| error.span().is_none_or(|span| !parse.damage.touches(span));
        diagnostics.extend(
            koubp_syntax::reject_extensions(source, &parse.ast).into_iter().filter(is_written),
        );
    }
    (analysis, diagnostics)
}

impl Analysis {
    /// The type that the expression has itself, before any conversion of an int to a float.
    #[inline]
    pub fn type_of(&self, expression: ExpressionId) -> Type {
        self.types[index(expression)]
    }

    /// The variable that an `ExpressionKind::Variable` names.
    #[inline]
    pub fn variable(&self, expression: ExpressionId) -> Option<VariableId> {
        match self.meanings[index(expression)]? {
            Meaning::Variable(variable) => Some(variable),
            Meaning::Callee(_) => None,
        }
    }

    /// What an `ExpressionKind::Call` calls.
    #[inline]
    pub fn callee(&self, expression: ExpressionId) -> Option<Callee> {
        match self.meanings[index(expression)]? {
            Meaning::Callee(callee) => Some(callee),
            Meaning::Variable(_) => None,
        }
    }

    pub fn declared_by(&self, declaration: StatementId) -> VariableId {
        self.declared[declaration]
    }

    pub fn parameters(&self, function: FunctionId) -> &[VariableId] {
        &self.parameters[function]
    }
}

#[inline]
fn index(expression: ExpressionId) -> usize {
    expression.into_raw().into_u32() as usize
}
