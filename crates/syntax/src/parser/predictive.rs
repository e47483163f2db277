//! The predictive parser: top-down, by the LL table, for everything but expressions.

use super::{Action, Control, Listener, Parser, Rejection, Turn, in_operand_position};
use crate::tables::{EXPRESSION, Goal, Prediction, Rule, Terminal};
use crate::token::Token;

impl Parser {
    #[inline(always)]
    pub(super) fn predictive_turn(
        &mut self,
        terminal: Terminal,
        token: Token,
        listener: &mut impl Listener,
    ) -> Result<Turn, Rejection> {
        // Binary operators occur only inside expressions, which this parser never looks into.
        let terminal = in_operand_position(terminal);
        loop {
            match *self.goals.last().ok_or(Rejection::Unexpected)? {
                Goal::Terminal(wanted) if wanted == terminal => {
                    self.pop_goal(Action::Match(terminal), token, listener);
                    return Ok(Turn::TokenTaken);
                }
                Goal::Terminal(_) => return Err(Rejection::Unexpected),
                Goal::Nonterminal(EXPRESSION) => {
                    self.pop_goal(Action::HandOver, token, listener);
                    self.begin_expression();
                    return Ok(Turn::ControlPassed);
                }
                Goal::Nonterminal(nonterminal) => match nonterminal.predict(terminal) {
                    Prediction::Expand(rule) => self.expand(rule, token, listener),
                    _ => return Err(Rejection::Unexpected),
                },
                Goal::Complete(name) => self.pop_goal(Action::Complete(name), token, listener),
                Goal::Resume => {
                    self.pop_goal(Action::Resume, token, listener);
                    self.resume_expression();
                    return Ok(Turn::ControlPassed);
                }
            }
        }
    }

    /// Takes on a call or an array literal for the precedence parser.
    #[inline(always)]
    pub(super) fn take_back(&mut self, rule: Rule, token: Token, listener: &mut impl Listener) {
        self.control = Control::Predictive;
        self.goals.extend([Goal::Resume, Goal::Nonterminal(EXPRESSION)]);
        self.expand(rule, token, listener);
    }

    #[inline(always)]
    fn expand(&mut self, rule: Rule, token: Token, listener: &mut impl Listener) {
        self.pop_goal(Action::Expand(rule), token, listener);
        for &goal in rule.goals() {
            self.goals.push(goal);
        }
    }

    #[inline(always)]
    fn pop_goal(&mut self, action: Action, token: Token, listener: &mut impl Listener) {
        listener.step(action, token, self);
        self.goals.pop();
    }
}
