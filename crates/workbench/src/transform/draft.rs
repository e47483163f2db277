//! A grammar in the shape in which it is rewritten: for each nonterminal, a list of bodies.

use std::mem;

use koubp_grammar::{Budget, Grammar, LimitReached, Nonterminal, Rule, Symbol};

use crate::IndexSet;
use crate::names::Names;

pub(super) type Body = Vec<Symbol>;

#[derive(Clone)]
pub(super) struct Draft {
    /// Only the symbols and the start. A nonterminal stays here even when its rules are gone.
    pub(super) vocabulary: Grammar,
    names: Names,
    /// By nonterminal.
    bodies: Vec<Vec<Body>>,
    /// Where each nonterminal is listed: with the one from the file that it was made for, or last.
    places: Vec<usize>,
}

impl Draft {
    pub(super) fn of(grammar: &Grammar) -> Self {
        let (vocabulary, names) = (grammar.vocabulary(), Names::of(grammar));
        let places = (0..grammar.nonterminals().len()).collect();
        let mut draft = Self { vocabulary, names, bodies: Vec::new(), places };
        draft.take_rules_from(grammar);
        draft
    }

    pub(super) fn take_rules_from(&mut self, grammar: &Grammar) {
        let bodies = |head| grammar.rules_of(head).iter().map(|&it| grammar[it].body.clone());
        self.bodies = grammar.nonterminals().map(|head| bodies(head).collect()).collect();
    }

    /// The start symbol comes first, so that a file needs no `%start`.
    pub(super) fn to_grammar(&self) -> Grammar {
        let start = self.vocabulary.start();
        let mut heads: Vec<_> = self.heads().collect();
        heads.sort_by_key(|&head| (head != start, self.places[head.index()]));
        let rules =
            heads.iter().flat_map(|&head| self.bodies(head).iter().map(move |it| (head, it)));
        let numbered =
            rules.zip(1..).map(|((head, it), number)| Rule::plain(head, it.clone(), number));
        self.vocabulary.with_rules(numbered)
    }

    pub(super) fn heads(&self) -> impl Iterator<Item = Nonterminal> + use<> {
        self.vocabulary.nonterminals()
    }

    pub(super) fn bodies(&self, head: Nonterminal) -> &[Body] {
        &self.bodies[head.index()]
    }

    pub(super) fn take(&mut self, head: Nonterminal) -> Vec<Body> {
        mem::take(&mut self.bodies[head.index()])
    }

    /// A body that comes twice is kept once.
    pub(super) fn set(&mut self, head: Nonterminal, bodies: impl IntoIterator<Item = Body>) {
        self.bodies[head.index()] = IndexSet::from_iter(bodies).into_iter().collect();
    }

    /// Adds a nonterminal with no rules yet, for the rules of `parent`. `name` gives it its name.
    pub(super) fn add(
        &mut self,
        parent: Option<Nonterminal>,
        name: impl FnOnce(&mut Names, &mut Grammar) -> Nonterminal,
    ) -> Nonterminal {
        self.bodies.push(Vec::new());
        self.places.push(parent.map_or(usize::MAX, |parent| self.places[parent.index()]));
        name(&mut self.names, &mut self.vocabulary)
    }

    pub(super) fn add_primed(&mut self, parent: Nonterminal) -> Nonterminal {
        self.add(Some(parent), |names, grammar| names.add_primed(grammar, parent))
    }

    /// In each body of `head` for which `position_in` names a nonterminal, puts that nonterminal's
    /// bodies in its place.
    pub(super) fn expand_where(
        &mut self,
        head: Nonterminal,
        position_in: impl Fn(&Body) -> Option<usize>,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let mut bodies = Vec::new();
        for body in self.bodies(head) {
            let Some((at, Symbol::Nonterminal(inner))) = position_in(body).map(|at| (at, body[at]))
            else {
                bodies.push(joined(&[body], budget)?);
                continue;
            };
            for expansion in self.bodies(inner) {
                bodies.push(joined(&[&body[..at], expansion, &body[at + 1..]], budget)?);
            }
        }
        self.set(head, bodies);
        Ok(())
    }

    /// The number of nonterminals and rules, and of symbols in the rules.
    pub(super) fn size(&self) -> usize {
        self.bodies.len() + self.bodies.iter().flatten().map(|body| 1 + body.len()).sum::<usize>()
    }

    pub(super) fn has_rules_of(&self, other: &Self) -> bool {
        let with_rules = |(_, bodies): &(usize, &Vec<Body>)| !bodies.is_empty();
        let others = other.bodies.iter().enumerate().filter(with_rules);
        self.bodies.iter().enumerate().filter(with_rules).eq(others)
    }

    /// Drops the rules that use a nonterminal without rules, which a file would make a terminal.
    pub(super) fn tidy(&mut self) {
        let grammar = self.to_grammar();
        let mut rules_left: Vec<_> = self.bodies.iter().map(Vec::len).collect();
        let mut is_dropped = vec![false; grammar.rules().len()];
        let mut bare: Vec<_> = self.heads().filter(|&head| self.bodies(head).is_empty()).collect();
        while let Some(nonterminal) = bare.pop() {
            for &user in grammar.rules_using(nonterminal) {
                let head = grammar[user].head;
                if !mem::replace(&mut is_dropped[user.index()], true) {
                    rules_left[head.index()] -= 1;
                    bare.extend((rules_left[head.index()] == 0).then_some(head));
                }
            }
        }
        let has_rules = |it: &Symbol| it.nonterminal().is_none_or(|it| rules_left[it.index()] > 0);
        for bodies in &mut self.bodies {
            bodies.retain(|body| body.iter().all(has_rules));
        }
    }
}

/// A new body. Every transformation makes its bodies here, so the budget bounds their size.
pub(super) fn joined(parts: &[&[Symbol]], budget: &mut Budget) -> Result<Body, LimitReached> {
    /// A body is copied some times before it is written out.
    const STEPS_PER_BODY: usize = 16;

    budget.spend(STEPS_PER_BODY + parts.iter().map(|part| part.len()).sum::<usize>())?;
    Ok(parts.concat())
}
