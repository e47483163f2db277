//! Empty, First, Follow and Predict.

use koubp_grammar::{Grammar, LookaheadSet, Nonterminal, Sets};
use serde_json::{Value, json};

use super::Report;
use super::document::{Document, Table};
use super::printer::{Printer, braced};

pub struct SetsReport<'a> {
    pub grammar: &'a Grammar,
    pub sets: &'a Sets,
}

impl SetsReport<'_> {
    fn nullable(&self) -> Vec<Nonterminal> {
        self.grammar.nonterminals().filter(|&it| self.sets.is_nullable(it)).collect()
    }
}

impl Report for SetsReport<'_> {
    fn document(&self) -> Document {
        let (Self { grammar, sets }, printer) = (self, Printer::new(self.grammar));
        let title = |name: &str| match sets.k() {
            1 => name.to_owned(),
            k => format!("{name} (k = {k})"),
        };
        let by_nonterminal = |name, set_of: fn(&Sets, Nonterminal) -> &LookaheadSet| {
            let row = |it| [printer.symbol(it), printer.set(set_of(sets, it).iter())];
            Table::new(["Nonterminal", &title(name)], grammar.nonterminals().map(row))
        };
        let predict = grammar.rules().map(|(rule, _)| {
            [printer.label(rule), printer.rule(rule), printer.set(sets.predict(rule).iter())]
        });
        let mut document = Document::default();
        document.say(format!("Empty: {}", braced(&printer.symbols(&self.nullable()))));
        document.table(by_nonterminal("First", Sets::first));
        document.table(by_nonterminal("Follow", Sets::follow));
        document.table(Table::new(["No.", "Rule", &title("Predict")], predict));
        document
    }

    fn json(&self) -> Value {
        let (Self { grammar, sets }, printer) = (self, Printer::new(self.grammar));
        let members = |set: &LookaheadSet| match sets.k() {
            1 => printer.names(&Vec::from_iter(set.terminals())),
            _ => printer.names_of_each(set.iter()),
        };
        let by_nonterminal = |set_of: fn(&Sets, Nonterminal) -> &LookaheadSet| -> Value {
            grammar.nonterminals().map(|it| (printer.name(it), members(set_of(sets, it)))).collect()
        };
        let predict = grammar.rules().map(|(it, _)| (printer.label(it), members(sets.predict(it))));
        json!({
            "k": sets.k(),
            "nullable": printer.names(&self.nullable()),
            "first": by_nonterminal(Sets::first),
            "follow": by_nonterminal(Sets::follow),
            "predict": Value::from_iter(predict),
            "rules": printer.rules_json(),
        })
    }
}
