//! What lowering must know ahead: which variables a loop assigns, and which functions are huge.

use koubp_diagnostics::Span;
use koubp_sema::{Analysis, VariableId};
use koubp_syntax::ast::{Ast, ExpressionKind, FunctionId, StatementKind};
use rustc_hash::FxHashMap;

use super::lower_type;

/// A function with more statements and expressions than this, constants apart, is huge. It is some
/// two thousand lines of ordinary code.
const LARGEST_SIZE: usize = 12_000;
/// So is one with more pairs of a variable and a branch within that variable's scope.
const MOST_CROSSINGS: usize = 400_000;
/// A string or an array may need code to free it at each branch, so it counts this many times.
const COUNTED_WEIGHT: usize = 10;

pub(super) struct Survey {
    /// Each assignment to a variable, by its offset in the source.
    assignments: Vec<(u32, VariableId)>,
    /// The main body is under `None`.
    measures: FxHashMap<Option<FunctionId>, Measure>,
}

#[derive(Default)]
struct Measure {
    size: usize,
    crossings: usize,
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
        Self { assignments, measures: measure_functions(ast, analysis) }
    }

    pub(super) fn assigned_within(&self, span: Span) -> impl Iterator<Item = VariableId> {
        let before = |limit| self.assignments.partition_point(|&(offset, _)| offset < limit);
        self.assignments[before(span.start)..before(span.end)].iter().map(|&(_, variable)| variable)
    }

    pub(super) fn is_huge(&self, function: Option<FunctionId>) -> bool {
        self.measures.get(&function).is_some_and(|measure| {
            measure.size > LARGEST_SIZE || measure.crossings > MOST_CROSSINGS
        })
    }
}

fn measure_functions(ast: &Ast, analysis: &Analysis) -> FxHashMap<Option<FunctionId>, Measure> {
    use ExpressionKind::{Bool, Float, Int, String};

    let functions: Vec<_> =
        ast.functions.iter().map(|(id, function)| (function.span, id)).collect();
    let owner = |offset: u32| {
        let next = functions.partition_point(|(function, _)| function.end <= offset);
        functions.get(next).filter(|(function, _)| function.start <= offset).map(|&(_, id)| id)
    };
    let mut measures = FxHashMap::<_, Measure>::default();
    let operations = ast
        .expressions
        .values()
        .filter(|expression| !matches!(expression.kind, Int(_) | Float(_) | Bool(_) | String(_)));
    let statements = ast.statements.values().map(|statement| statement.span);
    for span in operations.map(|expression| expression.span).chain(statements) {
        measures.entry(owner(span.start)).or_default().size += 1;
    }

    // Sorted by function first, since the scope of the main body spans the functions within it.
    let mut branches: Vec<_> =
        branch_offsets(ast).into_iter().map(|offset| (owner(offset), offset)).collect();
    branches.sort_unstable();
    for variable in analysis.symbols.variables.values() {
        let (start, end) =
            (variable.name.span.start, analysis.symbols.scopes[variable.scope].span.end);
        let function = owner(start);
        let before = |offset| branches.partition_point(|&branch| branch < (function, offset));
        let weight =
            if lower_type(variable.declared_type).is_counted() { COUNTED_WEIGHT } else { 1 };
        measures.entry(function).or_default().crossings += weight * (before(end) - before(start));
    }
    measures
}

fn branch_offsets(ast: &Ast) -> Vec<u32> {
    let mut offsets = Vec::new();
    for statement in ast.statements.values() {
        match statement.kind {
            StatementKind::If { branches, .. } => {
                offsets.extend(ast[branches].iter().map(|branch| ast[branch.condition].span.start))
            }
            StatementKind::While { .. } | StatementKind::For { .. } => {
                offsets.push(statement.span.start)
            }
            _ => {}
        }
    }
    offsets.extend(ast.expressions.values().filter_map(|expression| match expression.kind {
        ExpressionKind::Binary(binary) if binary.operator.is_logical() => {
            Some(binary.operator_span().start)
        }
        _ => None,
    }));
    offsets
}
