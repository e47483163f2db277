//! Finds code that is valid but probably wrong.

use koubp_diagnostics::Span;
use koubp_syntax::ast::{Binary, ExpressionId, ExpressionKind, StatementId, StatementKind};

use super::Checker;
use super::flow::Path;
use crate::problem::Lint;
use crate::{Callee, Type};

impl Checker<'_> {
    pub(super) fn lint_unused(&mut self) {
        let ast = self.ast;
        let variables = self.table.symbols.variables.values().filter(|variable| !variable.is_read);
        let functions =
            ast.functions.iter().filter(|&(id, _)| !self.called_functions.contains_idx(id));
        let unused: Vec<_> = (variables.map(|variable| (variable.name, Lint::UnusedVariable)))
            .chain(functions.map(|(_, function)| (function.name, Lint::UnusedFunction)))
            .filter(|(name, _)| !ast[name.name].starts_with('_'))
            .collect();
        for (name, lint) in unused {
            self.report(name.span, lint);
        }
    }

    /// Looks at a statement together with the one before it in its block.
    #[inline]
    pub(super) fn lint_sequence(&mut self, previous: Option<StatementId>, next: StatementId) {
        let next = self.ast[next];
        if let Path::Ended(cause) = self.flow.path
            && !matches!(next.kind, StatementKind::Empty)
            && !std::mem::replace(&mut self.flow.has_warned_of_end, true)
        {
            self.report(next.span, Lint::Unreachable { cause });
        }
        // A loop may have an empty body on purpose, but hardly right before a block.
        if let StatementKind::Block(_) = next.kind
            && let Some(StatementKind::While { body, .. } | StatementKind::For { body, .. }) =
                previous.map(|id| self.ast[id].kind)
        {
            self.lint_empty_body(body);
        }
    }

    pub(super) fn lint_empty_body(&mut self, body: StatementId) {
        if let StatementKind::Empty = self.ast[body].kind {
            self.report(self.ast[body].span, Lint::EmptyBody);
        }
    }

    pub(super) fn lint_effect(&mut self, expression: ExpressionId) {
        if !self.is_done_for_effect(expression) && self.prefix_decremented(expression).is_none() {
            self.report(self.ast[expression].span, Lint::NoEffect(expression));
        }
    }

    /// The step cannot be left out, so a lone name or number there is a placeholder.
    pub(super) fn lint_step(&mut self, step: ExpressionId) {
        if !matches!(
            self.ast[step].kind,
            ExpressionKind::Variable(_) | ExpressionKind::Int(_) | ExpressionKind::Bool(_)
        ) {
            self.lint_effect(step);
        }
    }

    fn is_done_for_effect(&self, id: ExpressionId) -> bool {
        let id = self.ast.without_parentheses(id);
        match self.ast[id].kind {
            ExpressionKind::Assign { .. } => true,
            ExpressionKind::Call { .. } => {
                !matches!(self.analysis.callee(id), Some(Callee::Builtin(builtin)) if builtin.only_computes())
            }
            ExpressionKind::Binary(binary) if binary.operator.is_logical() => {
                self.is_done_for_effect(binary.right)
            }
            _ => false,
        }
    }

    /// `if (done = true)` has the right type, but is never what was meant.
    pub(super) fn lint_condition(&mut self, condition: ExpressionId) {
        if let ExpressionKind::Assign { value, .. } = self.ast[condition].kind
            && let ExpressionKind::Bool(_) = self.ast[value].kind
        {
            self.report(self.ast[condition].span, Lint::AssignmentAsCondition);
        }
    }

    /// A float divisor is left alone: `1.0 / 0.0` is how infinity is written.
    pub(super) fn lint_divisor(&mut self, divisor: ExpressionId, result: Type) {
        if let ExpressionKind::Int(0) = self.ast[self.ast.without_parentheses(divisor)].kind {
            self.report(self.ast[divisor].span, Lint::DivisionByZero(result));
        }
    }

    pub(super) fn lint_prefix_decrement(&mut self, negation: ExpressionId) {
        if let Some(variable) = self.prefix_decremented(negation) {
            self.report(self.ast[negation].span, Lint::Decrement { variable });
        }
    }

    /// The `i` of `--i`, which is `-(-i)`.
    fn prefix_decremented(&self, negation: ExpressionId) -> Option<ExpressionId> {
        let ExpressionKind::Negate(inner) = self.ast[negation].kind else { return None };
        let ExpressionKind::Negate(variable) = self.ast[inner].kind else { return None };
        let is_joined = self.ast[inner].span.start == self.ast[negation].span.start + 1;
        (is_joined && matches!(self.ast[variable].kind, ExpressionKind::Variable(_)))
            .then_some(variable)
    }

    /// `i-- - 2` is `i - -(-2)`. The blank after the signs tells it from `a--b`.
    #[inline]
    pub(super) fn lint_postfix_decrement(&mut self, subtraction: Binary) {
        let (left, right) = (self.ast[subtraction.left], self.ast[subtraction.right]);
        if let (ExpressionKind::Variable(_), ExpressionKind::Negate(operand)) =
            (left.kind, right.kind)
            && right.span.start == left.span.end + 1
            && self.ast[operand].span.start > right.span.start + 1
        {
            let span = Span { start: left.span.start, end: right.span.start + 1 };
            self.report(span, Lint::Decrement { variable: subtraction.left });
        }
    }

    /// In Python, `a[-1]` is the last element.
    pub(super) fn lint_index(&mut self, indexing: Binary) {
        let index = self.ast[indexing.right];
        if let ExpressionKind::Negate(number) = index.kind
            && let ExpressionKind::Int(1..) = self.ast[number].kind
        {
            self.report(index.span, Lint::NegativeIndex { sequence: indexing.left });
        }
    }

    /// In PHP, `"$a[0]"` inserts one element.
    pub(super) fn lint_interpolation(&mut self, parts: &[ExpressionId]) {
        for &[name, next] in parts.array_windows() {
            if self.analysis.type_of(name).is_array()
                && let ExpressionKind::String(text) = self.ast[next].kind
                && self.ast[text].starts_with('[')
                && self.ast[name].span.end == self.ast[next].span.start
            {
                self.report(self.ast[name].span, Lint::IndexInString);
            }
        }
    }

    pub(super) fn lint_substring(&mut self, start: ExpressionId, end: ExpressionId) {
        let is_constant_start =
            matches!(self.ast[start].kind, ExpressionKind::Int(_) | ExpressionKind::Negate(_));
        if !is_constant_start && matches!(self.ast[end].kind, ExpressionKind::Int(1)) {
            self.report(self.ast[end].span, Lint::LengthAsEnd { start });
        }
    }
}
