//! A transformed grammar. As text it is a grammar file, with what was done in its comments.

use koubp_grammar::write_rules;
use serde_json::{Value, json};

use super::Report;
use super::document::Document;
use super::printer::{Printer, counted};
use crate::{Applied, Transformed};

pub struct TransformedReport<'a>(pub &'a Transformed);

impl TransformedReport<'_> {
    fn file(&self) -> String {
        let Transformed { grammar, steps, collisions_left } = self.0;
        let mut text = String::new();
        for Applied { transformation, changed_rules } in steps {
            let verb = if *changed_rules { "After" } else { "Unchanged by" };
            text += &format!("# {verb} {transformation}\n");
        }
        if let Some(count) = *collisions_left {
            let cells = counted(count, "cell");
            text += &format!(
                "# Not LL(1): it has a conflict in {cells}, the fewest that were reached.\n"
            );
        }
        if grammar.rules_of(grammar.start()).is_empty() {
            // Without rules of its own, the start symbol cannot be named beside other rules.
            return text + "# The language is empty.\n" + &write_rules(&grammar.with_rules([]));
        }
        text + &write_rules(grammar)
    }
}

impl Report for TransformedReport<'_> {
    fn document(&self) -> Document {
        let mut document = Document::default();
        document.listing(self.file());
        document
    }

    fn json(&self) -> Value {
        let Transformed { grammar, steps, collisions_left } = self.0;
        let printer = Printer::new(grammar);
        let steps = steps.iter().map(|step| {
            json!({ "name": step.transformation.to_string(), "changed": step.changed_rules })
        });
        json!({
            "steps": Value::from_iter(steps),
            "ll1_conflicts_left": collisions_left,
            "start": printer.name(grammar.start()),
            "rules": printer.rules_json(),
            "text": self.file(),
        })
    }
}
