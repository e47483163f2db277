//! The classes of a grammar, its flaws, and the conflicts that keep it out of the other classes.

use serde_json::{Value, json};

use super::document::{Document, Table};
use super::printer::{Printer, counted};
use super::{Report, conflicts, trees};
use crate::classify::{Obstacle, Verdict};
use crate::{Ambiguity, Class, Classification, Recursion};

pub struct ClassificationReport<'a> {
    found: &'a Classification,
    printer: Printer<'a>,
}

impl<'a> ClassificationReport<'a> {
    pub fn new(found: &'a Classification) -> Self {
        Self { found, printer: Printer::new(&found.grammar) }
    }

    fn say_useless(&self, document: &mut Document) {
        let (useless, printer) = (&self.found.useless, &self.printer);
        if useless.is_language_empty {
            let start = printer.symbol(printer.grammar.start());
            document.say(format!("The language is empty: {start} derives no string of terminals."));
        }
        let kinds = [
            ("deriving no string of terminals", printer.symbols(&useless.unproductive)),
            ("out of reach of the start symbol", printer.symbols(&useless.unreachable)),
            ("terminals in no sentence", printer.symbols(&useless.terminals)),
        ];
        let found = kinds.iter().filter(|(_, symbols)| !symbols.is_empty());
        let points: Vec<_> = found.map(|(kind, symbols)| format!("{kind}: {symbols}")).collect();
        if !points.is_empty() {
            document.list("Useless symbols, whose rules are left out of all that follows", points);
        }
    }

    fn say_recursions(&self, title: &str, recursions: &[Recursion], document: &mut Document) {
        for Recursion { members, rules } in recursions {
            let statement = format!("{title} {}", self.printer.symbols(members));
            document.list(statement, rules.iter().map(|&rule| self.printer.cite(rule)).collect());
        }
    }

    fn say_ambiguity(&self, document: &mut Document) {
        match &self.found.ambiguity {
            Ambiguity::Unambiguous(class) => {
                document.say(format!("The grammar is unambiguous, since it is {class}."));
            }
            Ambiguity::Ambiguous { sentence, trees } => {
                let sentence = self.printer.string(sentence);
                document.say(format!("Ambiguous. A shortest sentence with two trees: {sentence}"));
                trees::describe_each(trees, &self.printer, document);
            }
            Ambiguity::NotFound { below, reached } => {
                document.say(match (self.found.cycles.is_empty(), below.checked_sub(1)) {
                    (false, _) => {
                        "Ambiguous, since it has a cycle. No example was found.".to_owned()
                    }
                    (true, None) => "Whether the grammar is ambiguous is not known.".to_owned(),
                    (true, Some(longest)) => {
                        format!(
                            "No sentence of length up to {longest} has two trees. A longer one may."
                        )
                    }
                });
                document.say(match reached {
                    Some(reached) => format!("The search {reached}. See --limit."),
                    None => "The search stopped at that length. See --length.".to_owned(),
                });
            }
        }
    }

    /// Neighbouring classes often have just the same conflicts, which are then told once.
    fn say_conflicts(&self, document: &mut Document) {
        let classes = self.found.verdicts.iter().filter_map(|(class, verdict)| match verdict {
            Verdict::No { conflicts, .. } if !conflicts.explained.is_empty() => {
                Some((class, conflicts))
            }
            _ => None,
        });
        for alike in classes.collect::<Vec<_>>().chunk_by(|one, next| one.1 == next.1) {
            let names: Vec<_> = alike.iter().map(|(class, _)| class.to_string()).collect();
            document.heading(format!("Why not {}", names.join(", ")));
            conflicts::describe(alike[0].1, &self.printer, document);
        }
    }

    fn recursions_json(&self, recursions: &[Recursion]) -> Value {
        let each = recursions.iter().map(|Recursion { members, rules }| {
            let (members, rules) = (self.printer.names(members), self.printer.labels_json(rules));
            json!({ "nonterminals": members, "rules": rules })
        });
        each.collect()
    }

    fn ambiguity_json(&self) -> Value {
        match &self.found.ambiguity {
            Ambiguity::Unambiguous(class) => {
                json!({ "ambiguous": false, "class": class.to_string() })
            }
            Ambiguity::Ambiguous { sentence, trees } => json!({
                "ambiguous": true,
                "sentence": self.printer.names(sentence),
                "trees": Value::from_iter(trees.iter().map(|it| trees::json(it, &self.printer))),
            }),
            Ambiguity::NotFound { below, reached } => json!({
                "ambiguous": (!self.found.cycles.is_empty()).then_some(true),
                "none_shorter_than": below,
                "limit": reached.map(|reached| reached.to_string()),
            }),
        }
    }

    fn reason_json(&self, verdict: &Verdict) -> Option<Value> {
        let mut value = json!({ "summary": reason(verdict)? });
        if let Verdict::No { conflicts, is_settled_by_declarations } = verdict {
            value["settled_by_declarations"] = (*is_settled_by_declarations).into();
            value["conflict_count"] = conflicts.count.into();
            value["conflicts"] = conflicts::json(conflicts, &self.printer);
        }
        Some(value)
    }
}

fn reason(verdict: &Verdict) -> Option<String> {
    Some(match verdict {
        Verdict::Yes => return None,
        Verdict::No { conflicts, is_settled_by_declarations } => {
            let settled =
                if *is_settled_by_declarations { ", settled by declarations" } else { "" };
            counted(conflicts.count, "conflict") + settled
        }
        Verdict::RuledOut(Obstacle::LeftRecursion) => "left recursion".to_owned(),
        Verdict::RuledOut(Obstacle::Ambiguity) => "ambiguity".to_owned(),
        Verdict::Unknown(reached) => reached.to_string(),
    })
}

impl Report for ClassificationReport<'_> {
    fn document(&self) -> Document {
        let found = self.found;
        let rows = found.verdicts.iter().map(|(class, verdict)| {
            let answer =
                found.is_in(*class).map_or("not known", |is| if is { "yes" } else { "no" });
            [class.to_string(), answer.to_owned(), reason(verdict).unwrap_or_default()]
        });
        let mut document = Document::default();
        self.say_useless(&mut document);
        document.table(Table::new(["Class", "Member", "Why not"], rows));
        if found.has_declarations {
            document.say("All this is about the rules alone, without the file's declarations.");
        }
        self.say_recursions(
            "Left recursion, so LL(k) for no k:",
            &found.left_recursion,
            &mut document,
        );
        self.say_recursions("A cycle:", &found.cycles, &mut document);
        self.say_ambiguity(&mut document);
        self.say_conflicts(&mut document);
        document
    }

    fn json(&self) -> Value {
        let Self { found, printer } = self;
        let membership = |&(class, _): &(Class, _)| (class.to_string(), found.is_in(class));
        let reasons = found.verdicts.iter();
        let reasons =
            reasons.filter_map(|(class, it)| Some((class.to_string(), self.reason_json(it)?)));
        json!({
            "classes": Value::from_iter(found.verdicts.iter().map(membership)),
            "why_not": Value::from_iter(reasons),
            "empty_language": found.useless.is_language_empty,
            "useless": {
                "unproductive": printer.names(&found.useless.unproductive),
                "unreachable": printer.names(&found.useless.unreachable),
                "terminals": printer.names(&found.useless.terminals),
            },
            "left_recursion": self.recursions_json(&found.left_recursion),
            "cycles": self.recursions_json(&found.cycles),
            "ambiguity": self.ambiguity_json(),
            "rules": printer.rules_json(),
        })
    }
}
