//! A table-driven parse, step by step.

use koubp_grammar::{Grammar, Terminal};
use serde_json::{Value, json};

use super::document::{Document, Table};
use super::printer::Printer;
use super::{Report, trees};
use crate::parse::{Action, Entry, Outcome, Run, Step};

/// A step shows no more of the input than this.
const MOST_TOKENS_SHOWN: usize = 20;

pub struct RunReport<'a> {
    run: &'a Run,
    printer: Printer<'a>,
    /// The sentence and the end marker.
    input: Vec<Terminal>,
}

impl<'a> RunReport<'a> {
    pub fn new(grammar: &'a Grammar, sentence: &[Terminal], run: &'a Run) -> Self {
        let input = [sentence, &[grammar.end_marker()]].concat();
        Self { run, printer: Printer::new(grammar), input }
    }

    fn row(&self, step: &Step) -> [String; 3] {
        let stack: Vec<_> = step.stack.iter().map(|&entry| self.entry(entry)).collect();
        let input = match self.input[step.position..].split_at_checked(MOST_TOKENS_SHOWN) {
            Some((start, [_, ..])) => self.printer.string(start) + " …",
            _ => self.printer.string(&self.input[step.position..]),
        };
        [stack.join(" "), input, self.action(&step.action)]
    }

    fn entry(&self, entry: Entry) -> String {
        match entry {
            Entry::Symbol(symbol) => self.printer.symbol(symbol),
            Entry::State(state) => state.to_string(),
            Entry::Row(nonterminal, row) => format!("{}@{row}", self.printer.symbol(nonterminal)),
            Entry::HandleStart => "<".to_owned(),
            Entry::Omitted => "…".to_owned(),
        }
    }

    fn action(&self, action: &Action) -> String {
        let printer = &self.printer;
        match *action {
            Action::Expand(rule) => format!("expand {}", printer.cite(rule)),
            Action::Match(terminal) => format!("match {}", printer.symbol(terminal)),
            Action::Shift(state) => format!("shift, go to {state}"),
            Action::Push(relation, token) => {
                format!("shift {} on {relation}", printer.symbol(token))
            }
            Action::Reduce(rule) => format!("reduce {}", printer.cite(rule)),
            Action::Relate(relation) => relation.to_string(),
            Action::HandOver => "hand over to the precedence parser".to_owned(),
            Action::HandBack => "hand back to the predictive parser".to_owned(),
            Action::Return => "return".to_owned(),
            Action::Accept => "accept".to_owned(),
            Action::Reject => "error".to_owned(),
            Action::RejectLoop => "error: this would go on for ever without reading".to_owned(),
            Action::Choose(ref actions) => {
                let actions: Vec<_> = actions.iter().map(|action| self.action(action)).collect();
                format!("conflict: {}", actions.join(" or "))
            }
        }
    }

    fn place(&self, position: usize) -> String {
        let (read, ahead) = self.input.split_at(position);
        self.printer.dotted(read, ahead)
    }
}

impl Report for RunReport<'_> {
    fn document(&self) -> Document {
        let mut document = Document::default();
        if !self.run.steps.is_empty() {
            let rows = self.run.steps.iter().map(|step| self.row(step));
            document.table(Table::new(["Stack", "Input", "Action"], rows));
        }
        match self.run.outcome {
            Outcome::Accepted(ref tree) => {
                document.say("Accepted.");
                trees::say_parses(tree, &self.printer, &mut document);
            }
            Outcome::Rejected { position, ref expected } => {
                document.say(format!("Rejected at the dot: {}", self.place(position)));
                if !expected.is_empty() {
                    document.say(format!("Expected: {}", self.printer.set(expected)));
                }
            }
            Outcome::Undecided { .. } if self.run.steps.is_empty() => {
                document.say("Not decided: a precedence parser needs an operator grammar.");
                document.say("The precedence table names the rules that stand in the way.");
            }
            Outcome::Undecided { position } => {
                document.say(format!("Not decided at the dot: {}", self.place(position)));
                document
                    .say("The table has a conflict there. The general method takes any grammar.");
            }
        }
        document
    }

    fn json(&self) -> Value {
        let steps = self.run.steps.iter().map(|step| {
            let stack = step.stack.iter().map(|&entry| match entry {
                Entry::Symbol(symbol) => Value::from(self.printer.name(symbol)),
                Entry::State(state) => state.into(),
                _ => self.entry(entry).into(),
            });
            let (stack, action) = (Value::from_iter(stack), self.action(&step.action));
            json!({ "stack": stack, "position": step.position, "action": action })
        });
        let mut value = match &self.run.outcome {
            Outcome::Accepted(tree) => {
                json!({ "accepted": true, "trees": [trees::json(tree, &self.printer)] })
            }
            Outcome::Rejected { position, expected } => {
                let expected = self.printer.names_of_each(expected);
                json!({ "accepted": false, "trees": [], "position": position, "expected": expected })
            }
            Outcome::Undecided { position } => {
                json!({ "accepted": null, "trees": [], "position": position })
            }
        };
        value["steps"] = steps.collect();
        value["rules"] = self.printer.rules_json();
        value
    }

    fn dot(&self) -> Option<String> {
        Some(trees::dot(self.run.tree(), &self.printer))
    }
}
