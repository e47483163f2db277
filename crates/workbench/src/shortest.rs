//! The shortest string that each nonterminal derives, and the shortest sentence around it.
//!
//! Examples are made of these. They also tell which symbols are useless: those that have no
//! shortest string, or no sentence around them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use koubp_grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol, Terminal};

use crate::graph::{Edge, Paths};
use crate::item::Item;

/// Lengths can double with each rule. Cut off here, the sum over a body cannot overflow.
const LONGEST_COUNTED: u64 = 1 << 40;
/// A longer string is not written out.
const LONGEST_EXAMPLE: u64 = 1000;

pub(crate) struct Shortest<'a> {
    grammar: &'a Grammar,
    /// The length of each nonterminal's shortest string, and the rule that starts its derivation.
    best: Vec<Option<(u64, RuleId)>>,
}

impl<'a> Shortest<'a> {
    /// Knuth, "A Generalization of Dijkstra's Algorithm" (1977): a rule becomes a candidate once
    /// all of its body is known, and the shortest candidate is final.
    pub(crate) fn new(grammar: &'a Grammar) -> Self {
        let mut shortest = Self { grammar, best: vec![None; grammar.nonterminals().len()] };
        let mut unknown = vec![0; grammar.rules().len()];
        for nonterminal in grammar.nonterminals() {
            grammar.rules_using(nonterminal).iter().for_each(|user| unknown[user.index()] += 1);
        }
        let ready = grammar.rules().filter_map(|(id, _)| shortest.candidate(id));
        let mut candidates: BinaryHeap<_> = ready.collect();
        while let Some(Reverse((length, id))) = candidates.pop() {
            let head = grammar[id].head;
            if shortest.best[head.index()].is_some() {
                continue;
            }
            shortest.best[head.index()] = Some((length, id));
            for &user in grammar.rules_using(head) {
                unknown[user.index()] -= 1;
                if unknown[user.index()] == 0 {
                    candidates.extend(shortest.candidate(user));
                }
            }
        }
        shortest
    }

    fn candidate(&self, rule: RuleId) -> Option<Reverse<(u64, RuleId)>> {
        Some(Reverse((self.length_of(&self.grammar[rule].body)?.min(LONGEST_COUNTED), rule)))
    }

    /// `None` if the symbol derives no string of terminals.
    pub(crate) fn length(&self, symbol: impl Into<Symbol>) -> Option<u64> {
        match symbol.into() {
            Symbol::Terminal(_) => Some(1),
            Symbol::Nonterminal(nonterminal) => Some(self.best[nonterminal.index()]?.0),
        }
    }

    pub(crate) fn length_of(&self, symbols: &[Symbol]) -> Option<u64> {
        symbols.iter().map(|&symbol| self.length(symbol)).sum()
    }

    pub(crate) fn is_nullable(&self, symbol: impl Into<Symbol>) -> bool {
        self.length(symbol) == Some(0)
    }

    /// The shortest string that the symbols derive, unless there is none or it is too long to show.
    pub(crate) fn string_of(&self, symbols: &[Symbol]) -> Option<Vec<Terminal>> {
        self.length_of(symbols).filter(|&length| length <= LONGEST_EXAMPLE)?;
        let mut string = Vec::new();
        let mut pending: Vec<Symbol> = symbols.iter().rev().copied().collect();
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Terminal(terminal) => string.push(terminal),
                Symbol::Nonterminal(_) if self.is_nullable(symbol) => {}
                Symbol::Nonterminal(nonterminal) => {
                    let (_, rule) = self.best[nonterminal.index()]?;
                    pending.extend(self.grammar[rule].body.iter().rev());
                }
            }
        }
        Some(string)
    }
}

/// For each nonterminal, the fewest terminals that stand around it in a sentence.
pub(crate) struct Surroundings<'a> {
    pub(crate) shortest: Shortest<'a>,
    paths: Paths<Nonterminal, Item>,
}

impl<'a> Surroundings<'a> {
    pub(crate) fn new(grammar: &'a Grammar) -> Self {
        let shortest = Shortest::new(grammar);
        let edges_from = |head| {
            let mut edges = Vec::new();
            for &rule in grammar.rules_of(head) {
                let body = &grammar[rule].body;
                let Some(whole) = shortest.length_of(body) else { continue };
                edges.extend(body.iter().enumerate().filter_map(|(dot, symbol)| {
                    let to = symbol.nonterminal()?;
                    let length = whole - shortest.length(to)?;
                    Some(Edge { to, length, label: Item { rule, dot } })
                }));
            }
            edges
        };
        Self { paths: Paths::new(grammar.start(), edges_from), shortest }
    }

    /// `None` if the nonterminal is useless.
    pub(crate) fn length_around(&self, nonterminal: Nonterminal) -> Option<u64> {
        self.shortest.length(nonterminal).and(self.paths.distance(nonterminal))
    }

    pub(crate) fn is_useful(&self, rule: &Rule) -> bool {
        self.length_around(rule.head).and(self.shortest.length_of(&rule.body)).is_some()
    }

    /// The shortest sentence in which the nonterminal derives `phrase`.
    pub(crate) fn sentence_around(
        &self,
        nonterminal: Nonterminal,
        phrase: &[Symbol],
    ) -> Option<Vec<Terminal>> {
        let (grammar, path) = (self.shortest.grammar, self.paths.labels_to(nonterminal)?);
        let left = path.iter().flat_map(|item| item.before(grammar));
        let right = path.iter().rev().flat_map(|item| item.advanced().after(grammar));
        self.shortest.string_of(&left.chain(phrase).chain(right).copied().collect::<Vec<_>>())
    }
}
