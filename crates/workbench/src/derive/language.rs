//! The sentences of a context-free grammar, one length after another, and the first ambiguous one.
//!
//! Strings are built from the bottom up, for each nonterminal and each prefix of a body, so left
//! recursion, ε-rules and cycles do no harm. Round n makes just the strings that fit into a
//! sentence of n tokens and no shorter one. Each pair of parts is joined exactly once (semi-naive
//! evaluation), so a string that turns up twice in one place has two trees.

use std::collections::BTreeMap;

use koubp_grammar::{Budget, Grammar, Limit, LimitReached, Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashSet;

use super::{Bound, Sentences};
use crate::item::Item;
use crate::shortest::Surroundings;

/// A string is kept in a set and in a list.
const STEPS_PER_STRING: usize = 8;

pub(super) fn sentences(grammar: &Grammar, longest: usize, limit: Limit) -> Sentences {
    let mut generator = Generator::new(grammar, limit.budget("listing the sentences"));
    let mut sentences = Vec::new();
    for length in 0..=longest {
        if let Err(reached) = generator.round(length) {
            let bound = Some(Bound::Steps { reached, complete_below: length });
            return Sentences { sentences, bound };
        }
        sentences.extend_from_slice(generator.places[grammar.start().index()].strings(length));
    }
    Sentences { sentences, bound: None }
}

pub(crate) enum AmbiguitySearch {
    /// No shorter sentence has two trees.
    Found(Vec<Terminal>),
    /// No sentence with fewer tokens than `below` has two trees.
    NotFound { below: usize, reached: Option<LimitReached> },
}

pub(crate) fn search_for_ambiguity(
    grammar: &Grammar,
    longest: usize,
    limit: Limit,
) -> AmbiguitySearch {
    let mut generator = Generator::new(grammar, limit.budget("looking for an ambiguous sentence"));
    for length in 0..=longest {
        let result = generator.round(length);
        if let Some(sentence) = generator.ambiguous_sentence() {
            return AmbiguitySearch::Found(sentence);
        }
        if result.is_err() {
            return AmbiguitySearch::NotFound { below: length, reached: result.err() };
        }
    }
    AmbiguitySearch::NotFound { below: longest + 1, reached: None }
}

struct Generator<'a> {
    grammar: &'a Grammar,
    surroundings: Surroundings<'a>,
    /// The nonterminals, then the terminals, then the prefixes of the useful rules.
    places: Vec<Place>,
    /// The length of the sentences of this round.
    length: usize,
    /// Strings that are made but not yet used, each with its place.
    pending: Vec<(usize, Vec<Terminal>)>,
    /// The first string that was made twice.
    repeated: Option<(usize, Vec<Terminal>)>,
    budget: Budget,
}

/// Something that derives strings.
struct Place {
    kind: Kind,
    /// The fewest tokens around it in a sentence.
    around: usize,
    /// The places that are made of this one.
    users: Vec<usize>,
    made: FxHashSet<Vec<Terminal>>,
    /// The strings that have been used, by length.
    used: BTreeMap<usize, Vec<Vec<Terminal>>>,
}

#[derive(Clone, Copy)]
enum Kind {
    Nonterminal(Nonterminal),
    Terminal,
    /// No symbol of a body yet.
    Empty,
    /// What stands before the dot: the prefix in the place before this one, and the `last` symbol.
    Prefix {
        item: Item,
        last: usize,
    },
}

impl Place {
    fn new(kind: Kind, around: u64) -> Self {
        let (users, made, used) = Default::default();
        Self { kind, around: usize::try_from(around).unwrap_or(usize::MAX), users, made, used }
    }

    fn strings(&self, length: usize) -> &[Vec<Terminal>] {
        self.used.get(&length).map_or(&[], Vec::as_slice)
    }
}

impl<'a> Generator<'a> {
    fn new(grammar: &'a Grammar, budget: Budget) -> Self {
        let surroundings = Surroundings::new(grammar);
        let nonterminals = grammar.nonterminals().map(|it| {
            Place::new(Kind::Nonterminal(it), surroundings.length_around(it).unwrap_or(u64::MAX))
        });
        let terminals = grammar.terminals().map(|terminal| Place {
            used: BTreeMap::from([(1, vec![vec![terminal]])]),
            ..Place::new(Kind::Terminal, 0)
        });
        let places = nonterminals.chain(terminals).collect();
        let (length, pending, repeated) = Default::default();
        let mut this = Self { grammar, surroundings, places, length, pending, repeated, budget };
        grammar.rules().for_each(|(rule, _)| _ = this.add_prefixes(Item::start_of(rule)));
        this
    }

    /// `None` for a useless rule, which gets no places.
    fn add_prefixes(&mut self, mut item: Item) -> Option<()> {
        let (rule, shortest) = (&self.grammar[item.rule], &self.surroundings.shortest);
        let outside = self.surroundings.length_around(rule.head)?;
        let mut around = outside.checked_add(shortest.length_of(&rule.body)?)?;
        self.places.push(Place::new(Kind::Empty, around));
        for &symbol in &rule.body {
            let last = match symbol {
                Symbol::Nonterminal(nonterminal) => nonterminal.index(),
                Symbol::Terminal(terminal) => self.grammar.nonterminals().len() + terminal.index(),
            };
            item = item.advanced();
            around -= shortest.length(symbol)?;
            let place = self.places.len();
            self.places[place - 1].users.push(place);
            self.places[last].users.push(place);
            self.places.push(Place::new(Kind::Prefix { item, last }, around));
        }
        self.places.last_mut()?.users.push(rule.head.index());
        Some(())
    }

    fn round(&mut self, length: usize) -> Result<(), LimitReached> {
        self.length = length;
        self.budget.spend(self.places.len())?;
        for place in 0..self.places.len() {
            self.join_older_strings(place)?;
        }
        while let Some((place, string)) = self.pending.pop() {
            self.budget.spend(self.places[place].users.len())?;
            for user in self.places[place].users.clone() {
                self.join_new_string(user, place, &string)?;
            }
            self.places[place].used.entry(string.len()).or_default().push(string);
        }
        Ok(())
    }

    /// The length of the strings that the place gets in this round.
    fn wanted_length(&self, place: usize) -> Option<usize> {
        self.length.checked_sub(self.places[place].around)
    }

    fn join_older_strings(&mut self, place: usize) -> Result<(), LimitReached> {
        let (last, wanted) = match (self.places[place].kind, self.wanted_length(place)) {
            (Kind::Empty, Some(0)) => return self.add(place, vec![Vec::new()]),
            (Kind::Prefix { last, .. }, Some(wanted)) => (last, wanted),
            _ => return Ok(()),
        };
        let mut strings = Vec::new();
        for (&length, rights) in self.places[last].used.range(..=wanted) {
            let lefts = self.places[place - 1].strings(wanted - length);
            strings.extend(joined(lefts, rights, &mut self.budget)?);
        }
        self.add(place, strings)
    }

    fn join_new_string(
        &mut self,
        user: usize,
        part: usize,
        string: &[Terminal],
    ) -> Result<(), LimitReached> {
        let missing = self.wanted_length(user).and_then(|it| it.checked_sub(string.len()));
        let Some(missing) = missing else { return Ok(()) };
        let (new, budget) = (&[string.to_vec()], &mut self.budget);
        let strings = match self.places[user].kind {
            Kind::Prefix { last, .. } if last == part => {
                joined(self.places[user - 1].strings(missing), new, budget)?
            }
            Kind::Prefix { last, .. } => joined(new, self.places[last].strings(missing), budget)?,
            _ => joined(new, &[Vec::new()], budget)?,
        };
        self.add(user, strings)
    }

    fn add(&mut self, place: usize, strings: Vec<Vec<Terminal>>) -> Result<(), LimitReached> {
        self.budget.spend(strings.len() * STEPS_PER_STRING)?;
        for string in strings {
            if self.places[place].made.insert(string.clone()) {
                self.pending.push((place, string));
            } else {
                self.repeated.get_or_insert((place, string));
            }
        }
        Ok(())
    }

    fn ambiguous_sentence(&self) -> Option<Vec<Terminal>> {
        let (place, string) = self.repeated.as_ref()?;
        let (head, rest) = match self.places[*place].kind {
            Kind::Nonterminal(head) => (head, &[][..]),
            Kind::Prefix { item, .. } => (self.grammar[item.rule].head, item.after(self.grammar)),
            Kind::Terminal | Kind::Empty => return None,
        };
        let phrase = string.iter().copied().map(Symbol::from).chain(rest.iter().copied());
        self.surroundings.sentence_around(head, &phrase.collect::<Vec<_>>())
    }
}

/// Each of `lefts` followed by each of `rights`. The strings of each list are of one length.
fn joined(
    lefts: &[Vec<Terminal>],
    rights: &[Vec<Terminal>],
    budget: &mut Budget,
) -> Result<Vec<Vec<Terminal>>, LimitReached> {
    let length = |strings: &[Vec<Terminal>]| strings.first().map_or(0, Vec::len);
    let steps_each = 2 + (length(lefts) + length(rights)) / 2;
    budget.spend(1 + lefts.len() * rights.len() * steps_each)?;
    Ok(lefts.iter().flat_map(|left| rights.iter().map(|it| [&left[..], it].concat())).collect())
}
