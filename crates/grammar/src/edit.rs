//! Making one grammar from another. Symbols keep their ids, so sentences carry over.

use crate::grammar::NonterminalEntry;
use crate::{Communication, Grammar, Mode, Nonterminal, Rule, RuleId, Symbol};

impl Rule {
    /// A rule of no component, with no annotations and no place in a file.
    pub fn plain(head: Nonterminal, body: Vec<Symbol>, number: usize) -> Self {
        let (component, name, restriction, precedence, span) = Default::default();
        Self { head, body, component, number, name, restriction, precedence, span }
    }
}

impl Grammar {
    /// The same symbols and directives with other rules.
    pub fn with_rules(&self, rules: impl IntoIterator<Item = Rule>) -> Self {
        let without_rules = |entry: &NonterminalEntry| NonterminalEntry::new(&entry.name);
        let mut grammar = Self {
            terminals: self.terminals.clone(),
            nonterminals: self.nonterminals.iter().map(without_rules).collect(),
            rules: Vec::new(),
            components: self.components.clone(),
            ..*self
        };
        rules.into_iter().for_each(|rule| grammar.add_rule(rule));
        grammar
    }

    /// Whether the file settles conflicts, by levels, `%only`, `%except` or `%operators`.
    pub fn has_declarations(&self) -> bool {
        self.operators.is_some()
            || self.terminals.iter().any(|terminal| terminal.precedence.is_some())
            || self.rules.iter().any(|rule| rule.restriction.is_some())
    }

    /// The same rules, with nothing that [settles conflicts](Self::has_declarations).
    pub fn without_declarations(&self) -> Self {
        let bare = |rule: &Rule| Rule { restriction: None, precedence: None, ..rule.clone() };
        let mut grammar = self.with_rules(self.rules.iter().map(bare));
        grammar.operators = None;
        grammar.terminals.iter_mut().for_each(|terminal| terminal.precedence = None);
        grammar
    }

    /// Only the symbols, and which is the start: no rules, components or declarations.
    pub fn vocabulary(&self) -> Self {
        let bare = self.with_rules([]).without_declarations();
        Self { components: Vec::new(), communication: None, ..bare }
    }

    /// The caller sees to it that no other symbol has this name, and that a file can hold it.
    pub fn add_nonterminal(&mut self, name: &str) -> Nonterminal {
        self.nonterminals.push(NonterminalEntry::new(name));
        Nonterminal::new(self.nonterminals.len() - 1)
    }

    pub fn set_start(&mut self, start: Nonterminal) {
        self.start = start;
    }

    /// Makes every component of a CD system work in this mode.
    pub fn set_mode(&mut self, mode: Mode) {
        self.components.iter_mut().for_each(|component| component.mode = Some(mode));
    }

    /// Makes a PC system returning or not. Any other grammar stays as it is.
    pub fn set_communication(&mut self, communication: Communication) {
        self.communication = self.communication.and(Some(communication));
    }

    pub fn add_rule(&mut self, rule: Rule) {
        let id = RuleId::new(self.rules.len());
        self.nonterminals[rule.head.index()].rules.push(id);
        for nonterminal in rule.nonterminals() {
            let used_in = &mut self.nonterminals[nonterminal.index()].used_in;
            if used_in.last() != Some(&id) {
                used_in.push(id);
            }
        }
        self.rules.push(rule);
    }
}
