//! The sentences up to a length, and the derivation of one.

use koubp_grammar::{Communication, Grammar, Mode, RuleId, Terminal};
use serde_json::{Value, json};

use super::Report;
use super::document::{Document, Table};
use super::printer::{Printer, counted};
use crate::derive::{Cause, Form, is_centralised};
use crate::{Bound, Derivation, DerivationStep, Sentences, Useless};

pub struct SentencesReport<'a> {
    pub grammar: &'a Grammar,
    pub longest: usize,
    pub found: &'a Sentences,
}

impl Report for SentencesReport<'_> {
    fn document(&self) -> Document {
        let (printer, Sentences { sentences, bound }) = (Printer::new(self.grammar), self.found);
        let mut document = Document::default();
        document.listing(sentences.iter().map(|it| printer.string(it) + "\n").collect());
        say_kind_of_system(self.grammar, &mut document);
        let (count, longest) = (counted(sentences.len(), "sentence"), self.longest);
        match bound {
            None => document.say(format!("Complete: {count} of length up to {longest}.")),
            Some(bound) => {
                document
                    .say(format!("Perhaps incomplete: found {count} of length up to {longest}."));
                document.say(explanation(bound));
            }
        }
        if self.grammar.communication().is_none() && Useless::of(self.grammar).is_language_empty {
            document.say("The language is empty.");
        }
        document
    }

    fn json(&self) -> Value {
        json!({
            "length": self.longest,
            "complete": self.found.bound.is_none(),
            "bound": self.found.bound.as_ref().map(explanation),
            "sentences": Printer::new(self.grammar).names_of_each(&self.found.sentences),
        })
    }
}

pub struct DerivationReport<'a> {
    printer: Printer<'a>,
    sentence: &'a [Terminal],
    derivation: &'a Derivation,
}

impl<'a> DerivationReport<'a> {
    pub fn new(grammar: &'a Grammar, sentence: &'a [Terminal], derivation: &'a Derivation) -> Self {
        Self { printer: Printer::new(grammar), sentence, derivation }
    }

    fn table(&self, steps: &[DerivationStep]) -> Table {
        let grammar = self.printer.grammar;
        let mut header = vec!["Step".to_owned()];
        match grammar.communication() {
            Some(_) => header.extend(grammar.components().iter().map(|it| it.name.clone())),
            None => header.push("Form".to_owned()),
        }
        header.push("By".to_owned());
        let rows = steps.iter().enumerate().map(|(number, DerivationStep { cause, forms })| {
            let forms = forms.iter().map(|form| self.form(form));
            let cause = cause.as_ref().map(|cause| self.cause(cause)).unwrap_or_default();
            [number.to_string()].into_iter().chain(forms).chain([cause]).collect()
        });
        Table { header, rows: rows.collect(), is_grid: false }
    }

    fn form(&self, form: &Form) -> String {
        let omitted = if form.is_overlong { "… " } else { "" };
        format!("{omitted}{}", self.printer.string(&form.symbols))
    }

    fn cause(&self, cause: &Cause) -> String {
        match *cause {
            Cause::Rule(rule) | Cause::Turn { rule, is_last: false } => self.printer.cite(rule),
            Cause::Turn { rule, is_last: true } => self.printer.cite(rule) + ", end of turn",
            Cause::Lockstep(ref rules) => self.printer.labels(rules),
            Cause::Communication => "communication".to_owned(),
        }
    }

    fn step_json(&self, DerivationStep { cause, forms }: &DerivationStep) -> Value {
        let (kind, rules): (_, &[RuleId]) = match cause {
            None => ("start", &[]),
            Some(Cause::Turn { rule, is_last: true }) => {
                ("end-of-turn", std::slice::from_ref(rule))
            }
            Some(Cause::Rule(rule) | Cause::Turn { rule, .. }) => {
                ("rewriting", std::slice::from_ref(rule))
            }
            Some(Cause::Lockstep(rules)) => ("rewriting", rules),
            Some(Cause::Communication) => ("communication", &[]),
        };
        let form = |form: &Form| (!form.is_overlong).then(|| self.printer.names(&form.symbols));
        let forms = Value::from_iter(forms.iter().map(form));
        json!({ "kind": kind, "rules": self.printer.labels_json(rules), "forms": forms })
    }
}

impl Report for DerivationReport<'_> {
    fn document(&self) -> Document {
        let mut document = Document::default();
        let sentence = self.printer.start_of(self.sentence);
        say_kind_of_system(self.printer.grammar, &mut document);
        match self.derivation {
            Derivation::Found(steps) => document.table(self.table(steps)),
            Derivation::Impossible => document.say(format!("Not in the language: {sentence}")),
            Derivation::NotFound(bound) => {
                document
                    .say(format!("No derivation was found, though there may be one: {sentence}"));
                document.say(explanation(bound));
            }
        }
        document
    }

    fn json(&self) -> Value {
        let (is_derivable, steps, bound) = match self.derivation {
            Derivation::Found(steps) => (Some(true), &steps[..], None),
            Derivation::Impossible => (Some(false), &[][..], None),
            Derivation::NotFound(bound) => (None, &[][..], Some(explanation(bound))),
        };
        json!({
            "derivable": is_derivable,
            "bound": bound,
            "steps": Value::from_iter(steps.iter().map(|step| self.step_json(step))),
            "rules": self.printer.rules_json(),
        })
    }
}

fn explanation(bound: &Bound) -> String {
    match *bound {
        Bound::Steps { reached, complete_below: 0 } => {
            format!("The search {reached}. See --limit.")
        }
        Bound::Steps { reached, complete_below } => {
            format!(
                "The search {reached}. It is complete up to length {}. See --limit.",
                complete_below - 1
            )
        }
        Bound::Nonterminals(most) => {
            format!("The search did not follow forms with more than {most} nonterminals.")
        }
    }
}

fn say_kind_of_system(grammar: &Grammar, document: &mut Document) {
    let components = grammar.components();
    let mode = |index: usize| components[index].mode.unwrap_or(Mode::Any);
    if let Some(communication) = grammar.communication() {
        let returning = if communication == Communication::Returning { "" } else { "non-" };
        let centralised = if is_centralised(grammar) { "" } else { "non-" };
        document.say(format!("A {returning}returning, {centralised}centralised PC system."));
    } else if (0..components.len()).any(|index| mode(index) != mode(0)) {
        let modes =
            components.iter().zip(0..).map(|(it, index)| format!("{} in {}", it.name, mode(index)));
        document.say(format!("A hybrid CD system: {}.", modes.collect::<Vec<_>>().join(", ")));
    } else if !components.is_empty() {
        document.say(format!("A CD system in mode {}.", mode(0)));
    }
}
