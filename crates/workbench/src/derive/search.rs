//! Breadth-first search through the configurations of a grammar system.

use std::hash::Hash;

use koubp_grammar::{Budget, Grammar, Limit, LimitReached, RuleId, Symbol, Terminal};

use super::{Bound, Cause, Derivation, DerivationStep, Form, Sentences};
use crate::shortest::Shortest;
use crate::{IndexMap, IndexSet};

/// A form may have this many nonterminals more than the sentence has tokens. They can all be
/// erased later, so without a bound there could be no end to the forms.
const SPARE_NONTERMINALS: usize = 8;
/// A configuration is kept in a map, with the way to it.
const STEPS_PER_CONFIGURATION: usize = 12;

pub(super) trait System {
    type Configuration: Clone + Eq + Hash;

    fn goal(&self) -> Goal<'_>;
    fn start(&self) -> Self::Configuration;
    fn forms<'a>(&self, configuration: &'a Self::Configuration) -> &'a [Form];
    /// The sentence, if the system may stop here.
    fn sentence(&self, configuration: &Self::Configuration) -> Option<Vec<Terminal>>;
    /// Where one step leads, except where the goal is sure to be out of reach.
    fn successors(
        &self,
        configuration: &Self::Configuration,
        budget: &mut Budget,
    ) -> Result<Vec<(Cause, Self::Configuration)>, LimitReached>;
}

#[derive(Clone, Copy)]
pub(super) enum Goal<'a> {
    UpTo(usize),
    Exactly(&'a [Terminal]),
}

impl Goal<'_> {
    pub(super) fn length(self) -> usize {
        match self {
            Self::UpTo(length) => length,
            Self::Exactly(sentence) => sentence.len(),
        }
    }

    /// False only if the form can never become a sentence that is sought. `shortest` is for a
    /// grammar that derives all that the system does, and `is_final` tells terminals from queries.
    pub(super) fn admits(
        self,
        form: &[Symbol],
        shortest: &Shortest,
        is_final: impl Fn(Terminal) -> bool,
    ) -> bool {
        let fixed = |symbol: &Symbol| symbol.terminal().filter(|&terminal| is_final(terminal));
        let lengths = form.iter().map(|it| match it {
            Symbol::Terminal(terminal) => Some(u64::from(is_final(*terminal))),
            Symbol::Nonterminal(_) => shortest.length(*it),
        });
        let fits = lengths.sum::<Option<u64>>().is_some_and(|it| it <= self.length() as u64);
        let Self::Exactly(sentence) = self else { return fits };
        let mut tokens = sentence.iter();
        fits && form.iter().map_while(fixed).zip(sentence).all(|(a, &b)| a == b)
            && form.iter().rev().map_while(fixed).zip(sentence.iter().rev()).all(|(a, &b)| a == b)
            && form.iter().filter_map(fixed).all(|terminal| tokens.any(|&it| it == terminal))
    }
}

pub(super) fn sentences(system: &impl System, limit: Limit) -> Sentences {
    let mut search = Search::new(system);
    let mut sentences = IndexSet::default();
    search.run(limit, |sentence| {
        sentences.extend((sentence.len() <= system.goal().length()).then_some(sentence));
        false
    });
    Sentences { sentences: sentences.into_iter().collect(), bound: search.bound }
}

pub(super) fn derivation(system: &impl System, limit: Limit) -> Derivation {
    let mut search = Search::new(system);
    let is_sought = |found: Vec<_>| matches!(system.goal(), Goal::Exactly(it) if it == found);
    match search.run(limit, is_sought) {
        Some(last) => Derivation::Found(search.steps_to(last)),
        None => search.bound.map_or(Derivation::Impossible, Derivation::NotFound),
    }
}

struct Search<'a, S: System> {
    system: &'a S,
    /// In the order of discovery, each with the index of the one before it and the step between.
    seen: IndexMap<S::Configuration, Option<(usize, Cause)>>,
    bound: Option<Bound>,
}

impl<'a, S: System> Search<'a, S> {
    fn new(system: &'a S) -> Self {
        Self { system, seen: IndexMap::from_iter([(system.start(), None)]), bound: None }
    }

    /// Shows each sentence to `stops_at`, and gives the configuration for which that was true.
    fn run(
        &mut self,
        limit: Limit,
        mut stops_at: impl FnMut(Vec<Terminal>) -> bool,
    ) -> Option<usize> {
        let budget = &mut limit.budget("following the derivations");
        let mut done = 0;
        while let Some((configuration, _)) = self.seen.get_index(done) {
            if self.system.sentence(configuration).is_some_and(&mut stops_at) {
                return Some(done);
            }
            if let Err(reached) = self.expand(done, budget) {
                self.bound = Some(Bound::Steps { reached, complete_below: 0 });
                break;
            }
            done += 1;
        }
        None
    }

    fn expand(&mut self, index: usize, budget: &mut Budget) -> Result<(), LimitReached> {
        let most = self.system.goal().length().saturating_add(SPARE_NONTERMINALS);
        let is_crowded = |form: &Form| {
            form.symbols.iter().filter(|symbol| symbol.nonterminal().is_some()).count() > most
        };
        for (cause, next) in self.system.successors(&self.seen.keys()[index], budget)? {
            if self.system.forms(&next).iter().any(is_crowded) {
                self.bound = Some(Bound::Nonterminals(most));
            } else if !self.seen.contains_key(&next) {
                budget.spend(STEPS_PER_CONFIGURATION)?;
                self.seen.insert(next, Some((index, cause)));
            }
        }
        Ok(())
    }

    fn steps_to(&self, last: usize) -> Vec<DerivationStep> {
        let before = |&index: &usize| self.seen[index].as_ref().map(|&(before, _)| before);
        let step = |index: usize| DerivationStep {
            cause: self.seen[index].as_ref().map(|(_, cause)| cause.clone()),
            forms: self.system.forms(&self.seen.keys()[index]).to_vec(),
        };
        let mut steps: Vec<_> = std::iter::successors(Some(last), before).map(step).collect();
        steps.reverse();
        steps
    }
}

/// The form with the nonterminal at `position` replaced by the body of the rule.
pub(super) fn rewritten(
    grammar: &Grammar,
    form: &[Symbol],
    position: usize,
    rule: RuleId,
    budget: &mut Budget,
) -> Result<Vec<Symbol>, LimitReached> {
    let body = &grammar[rule].body;
    budget.spend(1 + form.len() + body.len())?;
    Ok([&form[..position], body, &form[position + 1..]].concat())
}
