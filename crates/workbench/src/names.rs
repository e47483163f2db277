//! Names for new nonterminals, which no other symbol has and a grammar file can hold.

use koubp_grammar::{Grammar, Nonterminal, reads_bare};
use rustc_hash::{FxHashMap, FxHashSet};

/// Names made of names made of names would grow without end.
const LONGEST_STEM: usize = 60;

#[derive(Clone)]
pub(crate) struct Names {
    taken: FxHashSet<String>,
    /// The last number given to each stem.
    numbers: FxHashMap<String, usize>,
}

impl Names {
    pub(crate) fn of(grammar: &Grammar) -> Self {
        let terminals = grammar.terminals().map(|it| grammar.name(it).to_owned());
        let nonterminals = grammar.nonterminals().map(|it| grammar.name(it).to_owned());
        Self { taken: terminals.chain(nonterminals).collect(), numbers: FxHashMap::default() }
    }

    /// Adds `A'` or `A''`, or else a numbered name.
    pub(crate) fn add_primed(&mut self, grammar: &mut Grammar, base: Nonterminal) -> Nonterminal {
        let primed = ["'", "''"].into_iter().find_map(|primes| {
            let name = with_suffix(grammar.name(base), primes);
            self.try_add(grammar, &name)
        });
        primed.unwrap_or_else(|| self.add_numbered(grammar, base))
    }

    /// Adds `A_1`, `A_2` and so on.
    pub(crate) fn add_numbered(&mut self, grammar: &mut Grammar, base: Nonterminal) -> Nonterminal {
        let name = grammar.name(base);
        let is_usable = name.len() <= LONGEST_STEM && reads_bare(&with_suffix(name, "_1"));
        let stem = if is_usable { name } else { "X" }.to_owned();
        self.add_from_stem(grammar, &stem)
    }

    /// Adds `wish`, or if that cannot be, `stem` with a number.
    pub(crate) fn add(&mut self, grammar: &mut Grammar, wish: &str, stem: &str) -> Nonterminal {
        self.try_add(grammar, wish).unwrap_or_else(|| self.add_from_stem(grammar, stem))
    }

    fn add_from_stem(&mut self, grammar: &mut Grammar, stem: &str) -> Nonterminal {
        let number = self.numbers.entry(stem.to_owned()).or_default();
        loop {
            *number += 1;
            let name = with_suffix(stem, &format!("_{number}"));
            if self.taken.insert(name.clone()) {
                return grammar.add_nonterminal(&name);
            }
        }
    }

    fn try_add(&mut self, grammar: &mut Grammar, name: &str) -> Option<Nonterminal> {
        (name.len() <= LONGEST_STEM && reads_bare(name) && self.taken.insert(name.to_owned()))
            .then(|| grammar.add_nonterminal(name))
    }
}

/// The suffix goes inside the brackets of `<name>`, and replaces any primes.
fn with_suffix(name: &str, suffix: &str) -> String {
    match name.strip_prefix('<').and_then(|name| name.strip_suffix('>')) {
        Some(inside) => format!("<{}{suffix}>", inside.trim_end_matches('\'')),
        None => format!("{}{suffix}", name.trim_end_matches('\'')),
    }
}
