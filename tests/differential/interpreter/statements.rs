//! Runs statements.

use koubp_syntax::ast::{Branch, ExpressionId, StatementId, StatementKind};

use super::value::Value;
use super::{Interpreter, Outcome};

/// Where control goes after a statement.
pub(super) enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

impl Interpreter<'_> {
    pub(super) fn block(&mut self, statements: &[StatementId]) -> Outcome<Flow> {
        for &statement in statements {
            match self.statement(statement).inspect_err(|_| self.interrupted.push(statement))? {
                Flow::Next => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Next)
    }

    fn statement(&mut self, id: StatementId) -> Outcome<Flow> {
        let ast = &self.program.ast;
        match ast[id].kind {
            StatementKind::Declaration { value, .. } => {
                let value = self.expression(value)?;
                self.declare(self.program.analysis.declared_by(id), value);
                Ok(Flow::Next)
            }
            StatementKind::Evaluation(expression) => {
                self.expression(expression).map(|_| Flow::Next)
            }
            StatementKind::Block(statements) => self.block(&ast[statements]),
            StatementKind::If { branches, otherwise } => self.choose(&ast[branches], otherwise),
            StatementKind::While { condition, body } => self.repeat(condition, body, None),
            StatementKind::For { start, condition, step, body } => {
                self.statement(start)?;
                self.repeat(condition, body, Some(step))
            }
            StatementKind::Return(Some(value)) => self.expression(value).map(Flow::Return),
            StatementKind::Return(None) => Ok(Flow::Return(Value::Nothing)),
            StatementKind::Break => Ok(Flow::Break),
            StatementKind::Continue => Ok(Flow::Continue),
            StatementKind::Empty => Ok(Flow::Next),
        }
    }

    fn choose(&mut self, branches: &[Branch], otherwise: Option<StatementId>) -> Outcome<Flow> {
        for branch in branches {
            if self.holds(branch.condition)? {
                return self.statement(branch.body);
            }
        }
        otherwise.map_or(Ok(Flow::Next), |body| self.statement(body))
    }

    fn repeat(
        &mut self,
        condition: ExpressionId,
        body: StatementId,
        step: Option<ExpressionId>,
    ) -> Outcome<Flow> {
        while self.holds(condition)? {
            match self.statement(body)? {
                Flow::Next | Flow::Continue => {}
                Flow::Break => break,
                leave @ Flow::Return(_) => return Ok(leave),
            }
            if let Some(step) = step {
                self.expression(step)?;
            }
        }
        Ok(Flow::Next)
    }
}
