//! Checks statements, and follows control flow through them.

use koubp_diagnostics::Span;
use koubp_syntax::ast::{Branch, ExpressionId, ExpressionKind, StatementId, StatementKind};

use super::Checker;
use super::flow::Path;
use crate::Type;
use crate::problem::{FlowError, Reason};
use crate::symbols::ScopeKind;

impl Checker<'_> {
    pub(super) fn statements(&mut self, statements: impl Iterator<Item = StatementId>) {
        let mut previous = None;
        for statement in statements {
            self.lint_sequence(previous, statement);
            self.statement(statement);
            previous = Some(statement);
        }
    }

    fn statement(&mut self, id: StatementId) {
        let (ast, span) = (self.ast, self.ast[id].span);
        match ast[id].kind {
            StatementKind::Declaration { type_name, name, value } => {
                self.expect(value, type_name.into(), Reason::Declared(type_name.span));
                let variable = self.declare(name, type_name);
                self.analysis.declared.insert(id, variable);
            }
            StatementKind::Evaluation(expression) => {
                self.evaluate(expression);
                self.lint_effect(expression);
            }
            StatementKind::Block(statements) => {
                self.in_scope(ScopeKind::Block, span, |checker| {
                    checker.statements(ast[statements].iter().copied())
                });
            }
            StatementKind::If { branches, otherwise } => {
                self.if_statement(span, &ast[branches], otherwise)
            }
            StatementKind::While { condition, body } => {
                self.repetition(span, condition, body, None)
            }
            StatementKind::For { start, condition, step, body } => {
                self.in_scope(ScopeKind::For, span, |checker| {
                    match ast[start].kind {
                        // The start cannot be left out, so a placeholder there deserves no warning.
                        StatementKind::Evaluation(expression) => checker.evaluate(expression),
                        _ => checker.statement(start),
                    }
                    checker.repetition(span, condition, body, Some(step));
                })
            }
            StatementKind::Return(value) => self.return_statement(span, value),
            StatementKind::Break => self.loop_jump(span, true),
            StatementKind::Continue => self.loop_jump(span, false),
            StatementKind::Empty => {}
        }
    }

    fn in_scope(&mut self, kind: ScopeKind, span: Span, check: impl FnOnce(&mut Self)) {
        self.table.open_scope(kind, span, self.function);
        check(self);
        self.table.close_scope();
    }

    /// A body without braces is a block too, which shows only if it is a declaration.
    fn body(&mut self, body: StatementId) {
        match self.ast[body].kind {
            StatementKind::Declaration { .. } => {
                self.in_scope(ScopeKind::Block, self.ast[body].span, |checker| {
                    checker.statement(body)
                })
            }
            _ => self.statement(body),
        }
    }

    fn condition(&mut self, condition: ExpressionId) {
        let earlier = self.problems.len();
        self.expect(condition, Type::BOOL, Reason::Condition);
        if self.problems.len() > earlier {
            self.blame_assignment(condition, earlier);
        }
        self.lint_condition(condition);
    }

    fn if_statement(&mut self, span: Span, branches: &[Branch], otherwise: Option<StatementId>) {
        let was_reachable = self.flow.path.is_reachable();
        let mut after = Path::Ended(Span::default());
        for branch in branches {
            self.condition(branch.condition);
            self.lint_empty_body(branch.body);
            let skipped = self.flow.path;
            self.body(branch.body);
            after = after.max(std::mem::replace(&mut self.flow.path, skipped));
        }
        if let Some(otherwise) = otherwise {
            self.body(otherwise);
        }
        after = after.max(self.flow.path);
        if was_reachable && !after.is_reachable() {
            // No one branch is the cause: all of them together are.
            self.flow.path = Path::Open;
            self.flow.end_path(span);
        } else {
            self.flow.path = after;
        }
    }

    fn repetition(
        &mut self,
        span: Span,
        condition: ExpressionId,
        body: StatementId,
        step: Option<ExpressionId>,
    ) {
        self.condition(condition);
        let before = self.flow.path;
        self.flow.loops.push(false);
        self.body(body);
        if let Some(step) = step {
            self.evaluate(step);
            self.lint_step(step);
        }
        self.flow.escape();
        self.flow.path = before;
        let has_break = self.flow.loops.pop() == Some(true);
        let is_endless = matches!(
            self.ast[self.ast.without_parentheses(condition)].kind,
            ExpressionKind::Bool(true)
        );
        if is_endless && !has_break {
            self.flow.end_path(span);
        }
    }

    fn loop_jump(&mut self, span: Span, is_break: bool) {
        match self.flow.loops.last_mut() {
            Some(has_break) => *has_break |= is_break,
            // A repair may have lost the loop.
            None if !self.damage.is_empty() => {}
            None => self.report(span, FlowError::OutsideLoop),
        }
        self.flow.escape();
        self.flow.end_path(span);
    }

    fn return_statement(&mut self, span: Span, value: Option<ExpressionId>) {
        let function = self.function.map(|id| (id, &self.ast[id]));
        let is_guessed = function.is_some_and(|(_, function)| self.damage.touches(function.header));
        match (function.map(|(id, function)| (id, function.result)), value) {
            _ if is_guessed || self.damage.has_doubtful_blocks() => {
                value
                    .into_iter()
                    .for_each(|value| self.expect(value, Type::ERROR, Reason::Returned(None)));
            }
            (None, Some(status)) => self.expect(status, Type::INT, Reason::Returned(None)),
            (Some((id, Some(result))), Some(value)) => {
                self.expect(value, result.into(), Reason::Returned(Some(id)))
            }
            (Some((id, Some(_))), None) => self.report(span, FlowError::ReturnWithoutValue(id)),
            (Some((id, None)), Some(value)) => {
                let found = self.value(value);
                if found != Type::ERROR {
                    self.report(self.ast[value].span, FlowError::ReturnWithValue(id, found));
                }
            }
            (None | Some((_, None)), None) => {}
        }
        self.flow.leave_function(span);
    }
}
