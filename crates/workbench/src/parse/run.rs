//! The record of a table-driven parse: each configuration, and what the parser did in it.

use koubp_grammar::{
    Budget, Grammar, Limit, LimitReached, Lookahead, Nonterminal, Relation, RuleId, Symbol,
    Terminal,
};

use crate::Tree;
use crate::lr::StateId;

/// A step keeps only the top of a deeper stack, or a long parse would take quadratic space.
const DEEPEST_SHOWN: usize = 40;

pub struct Run {
    pub(crate) steps: Vec<Step>,
    pub outcome: Outcome,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Outcome {
    Accepted(Tree),
    /// The table has nothing for what comes at `position`, but it has for what is `expected`.
    Rejected {
        position: usize,
        expected: Vec<Lookahead>,
    },
    /// The parser met a cell with a conflict, and stopped rather than guess.
    Undecided {
        position: usize,
    },
}

pub(crate) struct Step {
    /// From the bottom up.
    pub(crate) stack: Vec<Entry>,
    /// How many tokens have been read.
    pub(crate) position: usize,
    pub(crate) action: Action,
}

#[derive(Clone, Copy)]
pub(crate) enum Entry {
    Symbol(Symbol),
    State(StateId),
    /// A nonterminal of a full LL(k) table, with its row.
    Row(Nonterminal, usize),
    /// The `<` at which a handle starts.
    HandleStart,
    /// The bottom of a stack that is too deep to show.
    Omitted,
}

#[derive(Clone)]
pub(crate) enum Action {
    Expand(RuleId),
    Match(Terminal),
    Shift(StateId),
    /// A shift of the precedence parser.
    Push(Relation, Terminal),
    Reduce(RuleId),
    /// One of the relations of a precedence conflict.
    Relate(Relation),
    /// The predictive parser calls the precedence parser.
    HandOver,
    /// The precedence parser calls the predictive parser.
    HandBack,
    /// The parser that was called is done.
    Return,
    Accept,
    Reject,
    /// The table would have the parser expand or reduce for ever, and never read on.
    RejectLoop,
    /// The actions of a cell with a conflict.
    Choose(Vec<Action>),
}

impl Run {
    /// `None` unless the sentence was accepted.
    pub fn tree(&self) -> Option<&Tree> {
        match &self.outcome {
            Outcome::Accepted(tree) => Some(tree),
            Outcome::Rejected { .. } | Outcome::Undecided { .. } => None,
        }
    }
}

impl Action {
    /// What a parser does with all the actions of one cell.
    pub(super) fn of_cell(actions: impl Iterator<Item = Self>) -> Self {
        let mut actions: Vec<_> = actions.collect();
        if actions.len() > 1 {
            Self::Choose(actions)
        } else {
            actions.pop().unwrap_or(Self::Reject)
        }
    }
}

/// The input of a parser, and the steps so far.
pub(super) struct Recorder<'a> {
    sentence: &'a [Terminal],
    end_marker: Terminal,
    position: usize,
    steps: Vec<Step>,
    pub(super) budget: Budget,
}

impl<'a> Recorder<'a> {
    pub(super) fn new(grammar: &Grammar, sentence: &'a [Terminal], limit: Limit) -> Self {
        let (end_marker, budget) = (grammar.end_marker(), limit.budget("parsing"));
        Self { sentence, end_marker, position: 0, steps: Vec::new(), budget }
    }

    pub(super) fn lookahead(&self, k: usize) -> Lookahead {
        self.sentence[self.position..].iter().copied().chain([self.end_marker]).take(k).collect()
    }

    pub(super) fn next_token(&self) -> Terminal {
        self.lookahead(1)[0]
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    pub(super) fn advance(&mut self) {
        self.position += 1;
    }

    pub(super) fn record(
        &mut self,
        bottom_up: impl DoubleEndedIterator<Item = Entry>,
        action: Action,
    ) -> Result<(), LimitReached> {
        let mut stack: Vec<_> = bottom_up.rev().take(DEEPEST_SHOWN + 1).collect();
        if let Some(deepest) = stack.get_mut(DEEPEST_SHOWN) {
            *deepest = Entry::Omitted;
        }
        stack.reverse();
        self.budget.spend(DEEPEST_SHOWN + stack.len())?;
        self.steps.push(Step { stack, position: self.position, action });
        Ok(())
    }

    pub(super) fn rejected<'b>(&self, expected: impl Iterator<Item = &'b [Terminal]>) -> Outcome {
        Outcome::Rejected { position: self.position, expected: expected.map(Into::into).collect() }
    }

    pub(super) fn undecided(&self) -> Outcome {
        Outcome::Undecided { position: self.position }
    }

    pub(super) fn finish(self, outcome: Outcome) -> Run {
        Run { steps: self.steps, outcome }
    }
}
