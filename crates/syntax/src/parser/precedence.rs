//! The operator-precedence parser: bottom-up, by the precedence table, for expressions.
//!
//! The table alone would find a missing operand only when it reduces. This parser also keeps track
//! of whether an operand is due, so that it rejects the very token that is wrong.

use super::{Action, Control, Listener, Parser, Rejection, Turn, in_operand_position};
use crate::tables::{
    CALL_OPERAND, ENDS_OPERAND, EXPRESSION, FOLLOWS_OPERAND, Prediction, Relation, Terminal,
};
use crate::token::Token;

/// A terminal on the stack. There is one nonterminal, so a flag can stand for it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shifted {
    pub terminal: Terminal,
    /// Whether an `<expression>` lies right under it.
    pub follows_operand: bool,
    /// Whether it was shifted on `<` rather than `=`.
    pub starts_handle: bool,
}

impl Parser {
    #[inline(always)]
    pub(super) fn begin_expression(&mut self) {
        self.control = Control::Precedence;
        self.push_terminal(Terminal::END, Relation::Less);
    }

    #[inline(always)]
    pub(super) fn resume_expression(&mut self) {
        self.control = Control::Precedence;
        self.push_terminal(CALL_OPERAND, Relation::Less);
    }

    #[inline(always)]
    pub(super) fn precedence_turn(
        &mut self,
        terminal: Terminal,
        token: Token,
        listener: &mut impl Listener,
    ) -> Result<Turn, Rejection> {
        if !ENDS_OPERAND.contains(self.top_terminal()) {
            return self.start_operand(in_operand_position(terminal), token, listener);
        }
        // Whatever cannot go on with the expression ends it, and is the predictive parser's to judge.
        let terminal = if FOLLOWS_OPERAND.contains(terminal) { terminal } else { Terminal::END };
        loop {
            let top = self.top_terminal();
            match top.relation_to(terminal) {
                Relation::Greater => self.reduce(token, listener)?,
                relation @ (Relation::Less | Relation::Equal) => {
                    return Ok(self.shift(terminal, relation, token, listener));
                }
                Relation::Error if top == Terminal::END => {
                    return Ok(self.end_expression(token, listener));
                }
                Relation::Error => return Err(Rejection::Unexpected),
            }
        }
    }

    #[inline(always)]
    fn start_operand(
        &mut self,
        terminal: Terminal,
        token: Token,
        listener: &mut impl Listener,
    ) -> Result<Turn, Rejection> {
        match (EXPRESSION.predict(terminal), self.top_terminal().relation_to(terminal)) {
            (Prediction::HandOver, Relation::Less) => {
                Ok(self.shift(terminal, Relation::Less, token, listener))
            }
            (Prediction::Expand(rule), _) => {
                listener.step(Action::HandBack, token, self);
                self.take_back(rule, token, listener);
                Ok(Turn::ControlPassed)
            }
            _ => Err(Rejection::Unexpected),
        }
    }

    #[inline(always)]
    fn shift(
        &mut self,
        terminal: Terminal,
        relation: Relation,
        token: Token,
        listener: &mut impl Listener,
    ) -> Turn {
        listener.step(Action::Shift(terminal, relation), token, self);
        self.push_terminal(terminal, relation);
        Turn::TokenTaken
    }

    /// Replaces the handle, all that lies above the last `<`, with `<expression>`.
    #[inline(always)]
    fn reduce(&mut self, token: Token, listener: &mut impl Listener) -> Result<(), Rejection> {
        let start = self.shifted.iter().rposition(|shifted| shifted.starts_handle).unwrap_or(0);
        let rule = self.shifted[start].terminal.handle().ok_or(Rejection::Unexpected)?;
        listener.step(Action::Reduce(rule), token, self);
        self.shifted.truncate(start);
        self.has_operand = true;
        Ok(())
    }

    #[inline(always)]
    fn end_expression(&mut self, token: Token, listener: &mut impl Listener) -> Turn {
        listener.step(Action::Return, token, self);
        self.shifted.pop();
        self.has_operand = false;
        self.control = Control::Predictive;
        Turn::ControlPassed
    }

    #[inline(always)]
    fn push_terminal(&mut self, terminal: Terminal, relation: Relation) {
        let follows_operand = std::mem::take(&mut self.has_operand);
        self.shifted.push(Shifted {
            terminal,
            follows_operand,
            starts_handle: relation == Relation::Less,
        });
    }

    #[inline(always)]
    fn top_terminal(&self) -> Terminal {
        self.shifted.last().map_or(Terminal::END, |shifted| shifted.terminal)
    }
}
