//! How symbols, strings, sets and rules are written, in documents and in JSON.

use koubp_grammar::{Grammar, RuleId, Symbol, Terminal};
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::document::Table;
use crate::item::Item;

/// A rule is cited in many places, so no more than this of a very long body is.
const LONGEST_CITED: usize = 60;

pub(super) struct Printer<'a> {
    pub(super) grammar: &'a Grammar,
    /// A terminal with one of these names keeps its quotes even in JSON.
    reserved: FxHashSet<&'a str>,
}

impl<'a> Printer<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        let nonterminals = grammar.nonterminals().map(|it| grammar.name(it));
        Self {
            grammar,
            reserved: nonterminals.chain([grammar.name(grammar.end_marker())]).collect(),
        }
    }

    pub(super) fn symbol(&self, symbol: impl Into<Symbol>) -> String {
        self.grammar.spelling(symbol).to_owned()
    }

    /// `a B c`, or `ε`.
    pub(super) fn string<S: Into<Symbol> + Copy>(&self, symbols: &[S]) -> String {
        if symbols.is_empty() { "ε".to_owned() } else { self.grammar.spell(symbols) }
    }

    /// `a b, c, ','`: the terminals that could be taken for the punctuation of a set are quoted.
    pub(super) fn strings<S: AsRef<[Terminal]>>(
        &self,
        strings: impl IntoIterator<Item = S>,
    ) -> String {
        let mut text = String::new();
        for string in strings {
            text += if text.is_empty() { "" } else { ", " };
            text += if string.as_ref().is_empty() { "ε" } else { "" };
            for (index, &terminal) in string.as_ref().iter().enumerate() {
                let spelling = self.grammar.spelling(terminal);
                let quote = if matches!(spelling, "," | "{" | "}") { "'" } else { "" };
                text.extend([if index == 0 { "" } else { " " }, quote, spelling, quote]);
            }
        }
        text
    }

    pub(super) fn set<S: AsRef<[Terminal]>>(&self, strings: impl IntoIterator<Item = S>) -> String {
        braced(&self.strings(strings))
    }

    /// `A, B, C`
    pub(super) fn symbols<S: Into<Symbol> + Copy>(&self, symbols: &[S]) -> String {
        symbols.iter().map(|&it| self.grammar.spelling(it)).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn label(&self, rule: RuleId) -> String {
        self.grammar.rule_label(rule)
    }

    /// `1 4 2`
    pub(super) fn labels(&self, rules: &[RuleId]) -> String {
        rules.iter().map(|&rule| self.label(rule)).collect::<Vec<_>>().join(" ")
    }

    /// `A -> a B`
    pub(super) fn rule(&self, rule: RuleId) -> String {
        let rule = &self.grammar[rule];
        format!("{} -> {}", self.symbol(rule.head), self.start_of(&rule.body))
    }

    /// `(3) A -> a B`
    pub(super) fn cite(&self, rule: RuleId) -> String {
        format!("({}) {}", self.label(rule), self.rule(rule))
    }

    /// `A -> a • B`
    pub(super) fn item(&self, item: Item) -> String {
        let head = self.symbol(self.grammar[item.rule].head);
        format!("{head} -> {}", self.dotted(item.before(self.grammar), item.after(self.grammar)))
    }

    /// `a b • c`
    pub(super) fn dotted<S: Into<Symbol> + Copy>(&self, before: &[S], after: &[S]) -> String {
        let omitted = before.len().saturating_sub(LONGEST_CITED);
        let parts = [
            (omitted > 0).then(|| "…".to_owned()),
            (!before.is_empty()).then(|| self.string(&before[omitted..])),
            Some("•".to_owned()),
            (!after.is_empty()).then(|| self.start_of(after)),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    pub(super) fn start_of<S: Into<Symbol> + Copy>(&self, symbols: &[S]) -> String {
        match symbols.split_at_checked(LONGEST_CITED) {
            Some((start, [_, ..])) => self.string(start) + " …",
            _ => self.string(symbols),
        }
    }

    pub(super) fn rules_table(&self) -> Table {
        let mut rules: Vec<_> = self.grammar.rules().collect();
        // The rule that an LR construction adds is the last, and has the number 0.
        rules.sort_by_key(|(_, rule)| rule.number > 0);
        Table::new(["No.", "Rule"], rules.iter().map(|&(id, _)| [self.label(id), self.rule(id)]))
    }

    /// The symbol as JSON has it: without quotes, unless another symbol has the same name.
    pub(super) fn name(&self, symbol: impl Into<Symbol>) -> &'a str {
        let symbol = symbol.into();
        let name = self.grammar.name(symbol);
        if self.reserved.contains(name) { self.grammar.spelling(symbol) } else { name }
    }

    pub(super) fn names<S: Into<Symbol> + Copy>(&self, symbols: &[S]) -> Value {
        symbols.iter().map(|&symbol| self.name(symbol)).collect()
    }

    pub(super) fn names_of_each<S: AsRef<[Terminal]>>(
        &self,
        strings: impl IntoIterator<Item = S>,
    ) -> Value {
        strings.into_iter().map(|string| self.names(string.as_ref())).collect()
    }

    pub(super) fn labels_json(&self, rules: &[RuleId]) -> Value {
        rules.iter().map(|&rule| self.label(rule)).collect()
    }

    pub(super) fn rules_json(&self) -> Value {
        let rules = self.grammar.rules().map(|(id, rule)| {
            json!({
                "label": self.label(id),
                "component": rule.component.map(|component| &self.grammar[component].name),
                "number": rule.number,
                "head": self.name(rule.head),
                "body": self.names(&rule.body),
            })
        });
        rules.collect()
    }
}

/// `{a, b}`, or `∅`.
pub(super) fn braced(members: &str) -> String {
    if members.is_empty() { "∅".to_owned() } else { format!("{{{members}}}") }
}

/// `no conflicts`, `1 conflict`, `2 conflicts`
pub(super) fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}
