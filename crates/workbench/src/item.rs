//! A rule with a dot in its body.

use koubp_grammar::{Grammar, RuleId, Symbol};

/// A place in the body of a rule: the symbol at `dot`, or the gap before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Item {
    pub(crate) rule: RuleId,
    pub(crate) dot: usize,
}

impl Item {
    pub(crate) fn start_of(rule: RuleId) -> Self {
        Self { rule, dot: 0 }
    }

    pub(crate) fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }

    pub(crate) fn before(self, grammar: &Grammar) -> &[Symbol] {
        &grammar[self.rule].body[..self.dot]
    }

    pub(crate) fn after(self, grammar: &Grammar) -> &[Symbol] {
        &grammar[self.rule].body[self.dot..]
    }

    pub(crate) fn next_symbol(self, grammar: &Grammar) -> Option<Symbol> {
        self.after(grammar).first().copied()
    }
}
