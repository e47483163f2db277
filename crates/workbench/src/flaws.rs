//! What can be wrong with a grammar whatever the parser: useless symbols, left recursion, cycles.

use std::collections::BTreeMap;

use koubp_grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol, Terminal};

use crate::graph::{Edge, Paths, strong_components};
use crate::shortest::{Shortest, Surroundings};

/// The symbols that take part in the derivation of no sentence.
#[derive(Debug)]
pub struct Useless {
    /// They derive no string of terminals.
    pub unproductive: Vec<Nonterminal>,
    /// The start symbol does not lead to them, once the unproductive ones are gone.
    pub unreachable: Vec<Nonterminal>,
    /// They stand only in useless rules.
    pub terminals: Vec<Terminal>,
    pub is_language_empty: bool,
}

impl Useless {
    pub fn of(grammar: &Grammar) -> Self {
        let surroundings = Surroundings::new(grammar);
        let is_unproductive = |&it: &Nonterminal| surroundings.shortest.length(it).is_none();
        let useless = grammar.nonterminals().filter(|&it| surroundings.length_around(it).is_none());
        let (unproductive, unreachable) = useless.partition(is_unproductive);
        let mut is_used = BTreeMap::new();
        for (_, rule) in grammar.rules() {
            let is_useful = surroundings.is_useful(rule);
            for terminal in rule.body.iter().filter_map(|symbol| symbol.terminal()) {
                *is_used.entry(terminal).or_default() |= is_useful;
            }
        }
        is_used.retain(|_, is_used: &mut bool| !*is_used);
        let is_language_empty = is_unproductive(&grammar.start());
        let terminals = is_used.into_keys().collect();
        Self { unproductive, unreachable, terminals, is_language_empty }
    }
}

/// The grammar without its useless rules. The others keep their numbers.
pub(crate) fn reduced(grammar: &Grammar) -> Grammar {
    let surroundings = Surroundings::new(grammar);
    let rules = grammar.rules().map(|(_, rule)| rule);
    grammar.with_rules(rules.filter(|rule| surroundings.is_useful(rule)).cloned())
}

/// Nonterminals that all lead to each other.
#[derive(Debug)]
pub struct Recursion {
    pub members: Vec<Nonterminal>,
    /// The fewest rules that lead from the first member back to it.
    pub rules: Vec<RuleId>,
}

/// The groups in which `A ⇒+ A α`.
pub fn left_recursion(grammar: &Grammar) -> Vec<Recursion> {
    let shortest = Shortest::new(grammar);
    recursions(grammar, |rule| left_corners(&rule.body, &shortest).collect())
}

/// The groups in which `A ⇒+ A`.
pub fn cycles(grammar: &Grammar) -> Vec<Recursion> {
    let shortest = Shortest::new(grammar);
    recursions(grammar, |rule| {
        let mut lasting = rule.body.iter().filter(|&&symbol| !shortest.is_nullable(symbol));
        match (lasting.next(), lasting.next()) {
            (None, _) => rule.nonterminals().collect(),
            (Some(only), None) => Vec::from_iter(only.nonterminal()),
            _ => Vec::new(),
        }
    })
}

/// The nonterminals of a body that have nothing before them but what can be empty.
pub(crate) fn left_corners(
    body: &[Symbol],
    shortest: &Shortest,
) -> impl Iterator<Item = Nonterminal> {
    let nullable = body.iter().take_while(|&&symbol| shortest.is_nullable(symbol)).count();
    body.iter().take(nullable + 1).filter_map(|symbol| symbol.nonterminal())
}

fn recursions(grammar: &Grammar, leads_to: impl Fn(&Rule) -> Vec<Nonterminal>) -> Vec<Recursion> {
    let mut edges = vec![Vec::new(); grammar.nonterminals().len()];
    for (id, rule) in grammar.rules() {
        edges[rule.head.index()].extend(leads_to(rule).iter().map(|to| (to.index(), id)));
    }
    let successors: Vec<_> =
        edges.iter().map(|edges| edges.iter().map(|&(to, _)| to).collect()).collect();
    let leaders = strong_components(&successors);
    let mut groups: BTreeMap<usize, Vec<Nonterminal>> = BTreeMap::new();
    for (node, edges) in edges.iter_mut().enumerate() {
        edges.retain(|&(to, _)| leaders[to] == leaders[node]);
        groups.entry(leaders[node]).or_default().push(Nonterminal::new(node));
    }
    let recursion = |members: Vec<Nonterminal>| {
        Some(Recursion { rules: round_trip(members[0].index(), &edges)?, members })
    };
    let mut recursions: Vec<_> = groups.into_values().filter_map(recursion).collect();
    recursions.sort_by_key(|recursion| recursion.members[0]);
    recursions
}

/// The path starts at `None`, a copy of `home`, so that coming home takes at least one edge.
fn round_trip(home: usize, edges: &[Vec<(usize, RuleId)>]) -> Option<Vec<RuleId>> {
    let edge = |&(to, label): &(usize, RuleId)| Edge { to: Some(to), length: 1, label };
    Paths::new(None, |node| edges[node.unwrap_or(home)].iter().map(edge).collect())
        .labels_to(Some(home))
}
