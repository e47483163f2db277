//! What lowering must know ahead: which variables a loop assigns, and which functions are huge.

use koubp_diagnostics::Span;
use koubp_sema::{Analysis, VariableId};
use koubp_syntax::ast::{Ast, ExpressionKind, FunctionId};
use rustc_hash::FxHashMap;

/// A function with more statements and expressions than this, constants apart, is huge. It is some
/// two thousand lines of ordinary code.
const LARGEST_ORDINARY_SIZE: usize = 12_000;

pub(super) struct Survey {
    /// Each assignment to a variable, by its offset in the source.
    assignments: Vec<(u32, VariableId)>,
    /// The main body is under `None`.
    sizes: FxHashMap<Option<FunctionId>, usize>,
}

impl Survey {
    pub(super) fn of(ast: &Ast, analysis: &Analysis) -> Self {
        let assignment = |kind| match kind {
            ExpressionKind::Assign { target, .. } => {
                Some((ast[target].span.start, analysis.variable(ast.without_parentheses(target))?))
            }
            _ => None,
        };
        let mut assignments: Vec<_> =
            ast.expressions.values().filter_map(|expression| assignment(expression.kind)).collect();
        assignments.sort_by_key(|&(offset, _)| offset);
        Self { assignments, sizes: measure_functions(ast) }
    }

    pub(super) fn assigned_within(&self, span: Span) -> impl Iterator<Item = VariableId> {
        let before = |limit| self.assignments.partition_point(|&(offset, _)| offset < limit);
        self.assignments[before(span.start)..before(span.end)].iter().map(|&(_, variable)| variable)
    }

    pub(super) fn is_huge(&self, function: Option<FunctionId>) -> bool {
        self.sizes.get(&function).is_some_and(|&size| size > LARGEST_ORDINARY_SIZE)
    }
}

fn measure_functions(ast: &Ast) -> FxHashMap<Option<FunctionId>, usize> {
    use ExpressionKind::{Bool, Float, Int, String};

    let functions: Vec<_> =
        ast.functions.iter().map(|(id, function)| (function.span, id)).collect();
    let owner = |span: Span| {
        let next = functions.partition_point(|(function, _)| function.end <= span.start);
        functions.get(next).filter(|(function, _)| function.start <= span.start).map(|&(_, id)| id)
    };
    let operations = ast
        .expressions
        .values()
        .filter(|expression| !matches!(expression.kind, Int(_) | Float(_) | Bool(_) | String(_)));
    let statements = ast.statements.values().map(|statement| statement.span);
    let mut sizes = FxHashMap::default();
    for span in operations.map(|expression| expression.span).chain(statements) {
        *sizes.entry(owner(span)).or_default() += 1;
    }
    sizes
}
