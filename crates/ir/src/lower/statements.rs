//! Lowers statements.

use std::mem;

use koubp_diagnostics::Span;
use koubp_syntax::ast::{Branch, ExpressionId, StatementId, StatementKind};

use super::Lowering;
use super::jumps::{Jumps, Outcomes};
use crate::{Operation, Terminator, Type, Value};

#[derive(Default)]
pub(super) struct LoopJumps {
    breaks: Jumps,
    continues: Jumps,
}

impl Lowering<'_> {
    pub(super) fn statement(&mut self, id: StatementId) {
        if !self.is_reachable {
            return;
        }
        let ast = self.input.ast;
        match ast[id].kind {
            StatementKind::Declaration { value, .. } => {
                let variable = self.input.analysis.declared_by(id);
                let value = self.expression_as(value, self.variable_type(variable));
                self.declare(variable, value);
            }
            StatementKind::Evaluation(expression) => _ = self.expression(expression),
            StatementKind::Block(statements) => self.in_scope(|this| {
                ast[statements].iter().for_each(|&statement| this.statement(statement));
            }),
            StatementKind::If { branches, otherwise } => self.choice(&ast[branches], otherwise),
            StatementKind::While { condition, body } => self.repetition(condition, None, body),
            StatementKind::For { start, condition, step, body } => self.in_scope(|this| {
                this.statement(start);
                this.repetition(condition, Some(step), body);
            }),
            StatementKind::Return(value) => {
                let value = value.map(|value| self.expression_as(value, self.function.result));
                self.leave(value);
            }
            StatementKind::Break => self.jump_within_loop(|jumps| &mut jumps.breaks),
            StatementKind::Continue => self.jump_within_loop(|jumps| &mut jumps.continues),
            StatementKind::Empty => {}
        }
    }

    /// The checker has seen to it that only the main body and functions with no result get here.
    pub(super) fn end_function(&mut self) {
        if matches!(self.function.result, Type::Nothing | Type::Int) {
            self.leave(None);
        }
        if self.returns.is_empty() {
            return;
        }
        let returns = mem::take(&mut self.returns);
        self.environment = Vec::from_iter(self.default_result());
        self.land(returns);
        for (slot, slot_type) in &self.function.slots.clone() {
            if slot_type.is_counted() {
                self.emit(Operation::ClearSlot(slot), &[], Type::Nothing);
            }
        }
        self.terminate(Terminator::Return(self.environment.first().copied()));
    }

    fn leave(&mut self, value: Option<Value>) {
        let value = value.or_else(|| self.default_result());
        if !self.function.is_huge {
            return self.terminate(Terminator::Return(value));
        }
        // The result travels to the one return as if it were the only variable.
        let variables = mem::replace(&mut self.environment, Vec::from_iter(value));
        let jump = self.jump();
        self.returns.extend(jump);
        self.environment = variables;
    }

    /// The main body ends with status zero unless it says otherwise.
    fn default_result(&mut self) -> Option<Value> {
        (self.function.result != Type::Nothing).then(|| self.function.int(0))
    }

    /// A body without braces is a scope too.
    fn body(&mut self, body: StatementId) {
        self.in_scope(|this| this.statement(body));
    }

    fn choice(&mut self, branches: &[Branch], otherwise: Option<StatementId>) {
        let mut ends = Jumps::new();
        for branch in branches {
            let Outcomes { when_true, when_false } = self.condition(branch.condition);
            self.land(when_true);
            self.body(branch.body);
            ends.extend(self.jump());
            self.land(when_false);
        }
        if let Some(otherwise) = otherwise {
            self.body(otherwise);
        }
        self.land(ends);
    }

    fn repetition(
        &mut self,
        condition: ExpressionId,
        step: Option<ExpressionId>,
        body: StatementId,
    ) {
        let ast = self.input.ast;
        let header = self.begin_loop(Span::to(ast[condition].span, ast[body].span));
        let Outcomes { when_true, when_false } = self.condition(condition);
        self.loops.push(LoopJumps { breaks: when_false, continues: Jumps::new() });
        self.land(when_true);
        self.body(body);
        let LoopJumps { breaks, continues } = self.loops.pop().expect("pushed above");
        self.land(continues);
        if let Some(step) = step {
            self.expression(step);
        }
        self.repeat_loop(&header);
        self.land(breaks);
    }

    fn jump_within_loop(&mut self, list: fn(&mut LoopJumps) -> &mut Jumps) {
        let jump = self.jump();
        list(self.loops.last_mut().expect("the checker allows this only in a loop")).extend(jump);
    }
}
