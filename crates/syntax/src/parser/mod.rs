//! The two parsers, and the handing of control between them.
//!
//! A [`Parser`] is fed one token at a time and holds nothing but two stacks of grammar symbols. It
//! builds nothing: it tells a [`Listener`] each step. That keeps it cheap to copy, which is how error
//! recovery tries out repairs.

mod precedence;
mod predictive;

pub(crate) use self::precedence::Shifted;
use crate::tables::{Goal, Relation, Rule, RuleName, START, Terminal, TerminalSet};
use crate::token::{Token, TokenKind};

/// Later phases recurse on the tree, so its depth must be bounded. A level of nesting takes one to
/// five symbols on the two stacks, and one more for each operator that waits for it.
pub(crate) const STACK_LIMIT: usize = 24_000;

#[derive(Clone, Debug)]
pub(crate) struct Parser {
    pub control: Control,
    /// The predictive parser's stack.
    pub goals: Vec<Goal>,
    /// The precedence parser's stack. Each expression under way has its own bottom mark, `$`.
    pub shifted: Vec<Shifted>,
    /// Whether an `<expression>` lies above the top terminal of `shifted`.
    pub has_operand: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Control {
    Predictive,
    Precedence,
}

/// One step of either parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Expand(Rule),
    Match(Terminal),
    /// The body of a named rule has been parsed to its end.
    Complete(RuleName),
    /// The predictive parser has `<expression>` on top, and calls on the precedence parser.
    HandOver,
    Shift(Terminal, Relation),
    Reduce(Rule),
    /// The precedence parser has met a call or an array literal, and leaves it to the predictive one.
    HandBack,
    /// The call or array literal is parsed, and becomes the operand `funcConst`.
    Resume,
    /// The precedence parser has reduced a whole expression.
    Return,
}

pub(crate) trait Listener {
    /// Called before `parser` takes the step, with the token that it is looking at.
    fn step(&mut self, action: Action, token: Token, parser: &Parser);
}

/// For runs that only ask whether the tokens parse.
pub(crate) struct Deaf;

impl Listener for Deaf {
    #[inline(always)]
    fn step(&mut self, _: Action, _: Token, _: &Parser) {}
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rejection {
    Unexpected,
    TooDeep,
}

/// How a parser's turn ends.
enum Turn {
    TokenTaken,
    ControlPassed,
}

impl Parser {
    pub(crate) fn new() -> Self {
        let goals = vec![Goal::Terminal(Terminal::END), Goal::Nonterminal(START)];
        Self { control: Control::Predictive, goals, shifted: Vec::new(), has_operand: false }
    }

    /// Feeds all of `tokens`, or says how many were taken before one was rejected.
    pub(crate) fn run(
        &mut self,
        mut tokens: impl Iterator<Item = Token>,
        listener: &mut impl Listener,
    ) -> Result<(), (usize, Rejection)> {
        let (mut taken, mut current) = (0, tokens.next());
        while let Some(token) = current {
            current = tokens.next();
            let terminal = terminal_before(token.kind, current.map(|next| next.kind));
            self.feed(terminal, token, listener).map_err(|rejection| (taken, rejection))?;
            taken += 1;
        }
        Ok(())
    }

    /// Takes steps until `token`, read as `terminal`, is consumed. After a rejection, the parser is
    /// in no state to go on.
    #[inline(always)]
    pub(crate) fn feed(
        &mut self,
        terminal: Terminal,
        token: Token,
        listener: &mut impl Listener,
    ) -> Result<(), Rejection> {
        loop {
            let turn = match self.control {
                Control::Predictive => self.predictive_turn(terminal, token, listener)?,
                Control::Precedence => self.precedence_turn(terminal, token, listener)?,
            };
            if let Turn::TokenTaken = turn {
                return if self.depth() > STACK_LIMIT { Err(Rejection::TooDeep) } else { Ok(()) };
            }
        }
    }

    pub(crate) fn has_accepted(&self) -> bool {
        self.goals.is_empty()
    }

    pub(crate) fn depth(&self) -> usize {
        self.goals.len() + self.shifted.len()
    }

    /// The parser as it would be after `terminal`, if that may come next.
    pub(crate) fn after(&self, terminal: Terminal) -> Option<Self> {
        let mut parser = self.clone();
        let token = Token { kind: TokenKind::End, span: Default::default() };
        parser.feed(terminal, token, &mut Deaf).ok().map(|()| parser)
    }

    /// The terminals that the tables allow next.
    pub(crate) fn expected(&self) -> TerminalSet {
        Terminal::all().filter(|&terminal| self.after(terminal).is_some()).collect()
    }
}

/// An identifier is a `funcName` when `(` follows it.
#[inline]
pub(crate) fn terminal_before(kind: TokenKind, next: Option<TokenKind>) -> Terminal {
    match (kind, next) {
        (TokenKind::Identifier, Some(TokenKind::LeftParenthesis)) => Terminal::FUNCTION_NAME,
        _ => kind.terminal(),
    }
}

/// Where an operand is expected, `-` is `un-`.
#[inline]
fn in_operand_position(terminal: Terminal) -> Terminal {
    if terminal == Terminal::MINUS { Terminal::UNARY_MINUS } else { terminal }
}
