//! Derivation in a cooperating distributed (CD) system: one component at a time has the form, for
//! a *turn* whose length its mode sets (Csuhaj-Varjú, Dassow, Kelemen and Păun, "Grammar Systems").
//!
//! The steps of one turn can be made in any order, so the search makes them only from left to
//! right. That loses no sentence, and saves a number of forms that is exponential in their length.

use koubp_grammar::{Budget, ComponentId, Grammar, LimitReached, Mode, RuleId, Symbol, Terminal};

use super::search::{self, Goal, rewritten};
use super::{Cause, Form};
use crate::shortest::Shortest;

pub(super) struct System<'a> {
    grammar: &'a Grammar,
    shortest: Shortest<'a>,
    goal: Goal<'a>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Configuration {
    form: Form,
    /// `None` between turns.
    turn: Option<Turn>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Turn {
    component: ComponentId,
    /// Counted only as far as the mode needs.
    steps: u32,
    /// Nothing before this position is rewritten in this turn.
    cursor: usize,
}

impl<'a> System<'a> {
    pub(super) fn new(grammar: &'a Grammar, goal: Goal<'a>) -> Self {
        Self { grammar, shortest: Shortest::new(grammar), goal }
    }

    fn mode(&self, turn: Turn) -> Mode {
        self.grammar[turn.component].mode.unwrap_or(Mode::Any)
    }

    /// The rules that the component can use from the cursor on, each with its position.
    fn moves(&self, form: &[Symbol], turn: Turn) -> impl Iterator<Item = (usize, RuleId)> {
        let rules = (turn.cursor..form.len()).flat_map(|position| {
            let rules = form[position].nonterminal().map(|head| self.grammar.rules_of(head));
            rules.into_iter().flatten().map(move |&rule| (position, rule))
        });
        rules.filter(move |&(_, rule)| self.grammar[rule].component == Some(turn.component))
    }

    /// How the turn can stand after a step: going on, or over (`None`).
    fn continuations(&self, form: &[Symbol], turn: Turn) -> Vec<Option<Turn>> {
        let counted = Turn { steps: turn.steps + 1, ..turn };
        match self.mode(turn) {
            // A longer turn in these modes is the same as several short ones.
            Mode::Any | Mode::AtMost(_) => vec![None],
            Mode::Terminating => vec![self.moves(form, turn).next().map(|_| turn)],
            Mode::Exactly(k) | Mode::AtLeast(k) if counted.steps < k => vec![Some(counted)],
            Mode::Exactly(_) => vec![None],
            Mode::AtLeast(_) => vec![None, Some(turn)],
        }
    }

    fn steps_in_turn(
        &self,
        form: &[Symbol],
        turn: Turn,
        successors: &mut Vec<(Cause, Configuration)>,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let rule_count = |it: &Symbol| it.nonterminal().map(|it| self.grammar.rules_of(it).len());
        budget.spend(1 + form.iter().filter_map(rule_count).sum::<usize>())?;
        let mut leftmost = None;
        for (cursor, rule) in self.moves(form, turn) {
            // In mode t, a nonterminal that was passed over would keep the turn from ending.
            if self.mode(turn) == Mode::Terminating && *leftmost.get_or_insert(cursor) < cursor {
                break;
            }
            let form = rewritten(self.grammar, form, cursor, rule, budget)?;
            if !self.goal.admits(&form, &self.shortest, |_| true) {
                continue;
            }
            for turn in self.continuations(&form, Turn { cursor, ..turn }) {
                let cause = Cause::Turn { rule, is_last: turn.is_none() };
                successors.push((cause, Configuration { form: form.clone().into(), turn }));
            }
        }
        Ok(())
    }
}

impl search::System for System<'_> {
    type Configuration = Configuration;

    fn goal(&self) -> Goal<'_> {
        self.goal
    }

    fn start(&self) -> Configuration {
        Configuration { form: vec![self.grammar.start().into()].into(), turn: None }
    }

    fn forms<'a>(&self, configuration: &'a Configuration) -> &'a [Form] {
        std::slice::from_ref(&configuration.form)
    }

    fn sentence(&self, Configuration { form, turn }: &Configuration) -> Option<Vec<Terminal>> {
        form.symbols
            .iter()
            .map(|it| it.terminal())
            .collect::<Option<_>>()
            .filter(|_| turn.is_none())
    }

    fn successors(
        &self,
        Configuration { form, turn }: &Configuration,
        budget: &mut Budget,
    ) -> Result<Vec<(Cause, Configuration)>, LimitReached> {
        let fresh = |index| Turn { component: ComponentId::new(index), steps: 0, cursor: 0 };
        let turns = match *turn {
            Some(turn) => vec![turn],
            None => (0..self.grammar.components().len()).map(fresh).collect(),
        };
        let mut successors = Vec::new();
        for turn in turns {
            self.steps_in_turn(&form.symbols, turn, &mut successors, budget)?;
        }
        Ok(successors)
    }
}
