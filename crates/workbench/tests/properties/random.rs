//! Grammars for the tests, and a slow but plain way to know their languages.

use std::collections::BTreeSet;

use fastrand::Rng;
use koubp_diagnostics::Source;
use koubp_grammar::{Grammar, Limit, Notation, Symbol, Terminal, read};
use koubp_workbench::{Transformation, transform};

pub(crate) const NONTERMINALS: [&str; 4] = ["S", "A", "B", "C"];
pub(crate) const TERMINALS: [&str; 3] = ["a", "b", "c"];

pub(crate) type Language = BTreeSet<Vec<Terminal>>;

pub(crate) fn grammar(text: &str) -> Grammar {
    read(&Source::new("test", text), Notation::Words).unwrap().grammar
}

/// `usual` seeds, or that many times the number in `KOUBP_FUZZ_FACTOR`.
pub(crate) fn seeds(usual: u64) -> impl Iterator<Item = Rng> {
    let factor = std::env::var("KOUBP_FUZZ_FACTOR").map_or(1, |text| text.parse().unwrap());
    (0..usual * factor).map(Rng::with_seed)
}

/// One to three rules for each head. Most grammars so made have some flaw, but not all.
pub(crate) fn random_rules(rng: &mut Rng, heads: &[&str], nonterminals: &[&str]) -> String {
    let terminals_in_ten = rng.usize(4..8);
    let body = |rng: &mut Rng| {
        let symbols = (0..[0, 1, 1, 2, 2, 2, 3, 3, 4][rng.usize(..9)]).map(|_| {
            let pool = if rng.usize(..10) < terminals_in_ten { &TERMINALS } else { nonterminals };
            pool[rng.usize(..pool.len())]
        });
        symbols.collect::<Vec<_>>().join(" ")
    };
    let rules = heads.iter().map(|head| {
        let bodies: BTreeSet<_> = (0..rng.usize(1..=3)).map(|_| body(rng)).collect();
        bodies.iter().map(|body| format!("{head} -> {body}\n")).collect::<String>()
    });
    rules.collect()
}

/// Each grammar with its text, for the message of a failure.
pub(crate) fn random_grammars(usual: u64) -> impl Iterator<Item = (Grammar, String)> {
    seeds(usual).map(|mut rng| {
        let heads = &NONTERMINALS[..rng.usize(1..=NONTERMINALS.len())];
        let text = random_rules(&mut rng, heads, heads);
        (grammar(&text), text)
    })
}

/// Without useless symbols, and with a language that is not empty.
pub(crate) fn reduced_grammars(usual: u64) -> impl Iterator<Item = (Grammar, String)> {
    let reduce = |it| {
        transform(&it, &[Transformation::RemoveUseless], None, Limit::DEFAULT).unwrap().grammar
    };
    let reduced = random_grammars(usual).map(move |(grammar, text)| (reduce(grammar), text));
    reduced.filter(|(grammar, _)| grammar.rules().len() > 0)
}

/// The sentences up to a length: every rule is applied to all that is known, until nothing is new.
pub(crate) fn language(grammar: &Grammar, longest: usize) -> Language {
    let mut known = vec![Language::new(); grammar.nonterminals().len()];
    loop {
        let before = known.clone();
        for (_, rule) in grammar.rules() {
            let strings = rule.body.iter().fold(Language::from([Vec::new()]), |starts, symbol| {
                let ends = match *symbol {
                    Symbol::Terminal(terminal) => &Language::from([vec![terminal]]),
                    Symbol::Nonterminal(nonterminal) => &known[nonterminal.index()],
                };
                let pairs =
                    starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
                let pairs = pairs.filter(|(start, end)| start.len() + end.len() <= longest);
                pairs.map(|(start, end)| [&start[..], end].concat()).collect()
            });
            known[rule.head.index()].extend(strings);
        }
        if known == before {
            return known.swap_remove(grammar.start().index());
        }
    }
}

/// Every string over the terminals of the grammar, up to a length.
pub(crate) fn all_strings(grammar: &Grammar, longest: usize) -> Vec<Vec<Terminal>> {
    let mut strings = vec![Vec::new()];
    let mut done = 0;
    while let Some(start) = strings.get(done).filter(|start| start.len() < longest).cloned() {
        let terminals = grammar.terminals().filter(|&terminal| terminal != grammar.end_marker());
        strings.extend(terminals.map(|terminal| [&start[..], &[terminal]].concat()));
        done += 1;
    }
    strings
}
