//! Conflicts: where each is, which rules take part, and an input that reaches it.

use koubp_grammar::{LlAction, Lookahead, PrecedenceConflict, RuleId};
use serde_json::{Value, json};

use super::document::Document;
use super::printer::{Printer, counted};
use crate::classify::{Conflict, Conflicts, Example};
use crate::item::Item;

pub(super) fn describe(conflicts: &Conflicts, printer: &Printer, document: &mut Document) {
    for (conflict, example) in &conflicts.explained {
        let (statement, mut points) = explanation(conflict, printer);
        match example {
            Some(Example { read, ahead }) => {
                points.push(format!("shortest input: {}", printer.dotted(read, ahead)));
            }
            None if lookaheads(conflict).is_empty() => {}
            None => points.push("no input was found that reaches it".to_owned()),
        }
        document.list(statement, points);
    }
    let hidden = conflicts.count - conflicts.explained.len();
    if hidden > 0 {
        document.say(format!("Not shown: {}. See --most.", counted(hidden, "more conflict")));
    }
}

pub(super) fn json(conflicts: &Conflicts, printer: &Printer) -> Value {
    let each = conflicts.explained.iter().map(|(conflict, example)| {
        let mut value = json!({
            "kind": kind(conflict, printer),
            "lookaheads": printer.names_of_each(lookaheads(conflict)),
            "rules": printer.labels_json(&rules(conflict)),
            "input": example.as_ref().map(|Example { read, ahead }| {
                json!({ "read": printer.names(read), "ahead": printer.names(ahead) })
            }),
        });
        match *conflict {
            Conflict::Ll { nonterminal, .. } => {
                value["nonterminal"] = printer.name(nonterminal).into()
            }
            Conflict::Lr { state, .. } => value["state"] = state.into(),
            Conflict::Precedence(PrecedenceConflict::Relations { left, .. }) => {
                value["top"] = printer.name(left).into();
            }
            Conflict::Precedence(_) => {}
        }
        value
    });
    each.collect()
}

fn explanation(conflict: &Conflict, printer: &Printer) -> (String, Vec<String>) {
    let on = printer.set(lookaheads(conflict));
    match conflict {
        Conflict::Ll { nonterminal, actions, .. } => {
            let point = |action: &LlAction| match *action {
                LlAction::Expand(rule) => format!("expand {}", printer.cite(rule)),
                LlAction::HandOver => "hand over to the precedence parser".to_owned(),
            };
            let statement = format!("Conflict for {} on {on}", printer.symbol(*nonterminal));
            (statement, actions.iter().map(point).collect())
        }
        Conflict::Lr { state, items, can_accept, .. } => {
            let point = |&item: &Item| {
                let verb = if shifts(item, printer) { "shift " } else { "reduce" };
                format!("{verb} ({}) {}", printer.label(item.rule), printer.item(item))
            };
            let points = items.iter().map(point).chain(can_accept.then(|| "accept".to_owned()));
            let kind = kind(conflict, printer);
            (format!("Conflict in state {state} on {on}: {kind}"), points.collect())
        }
        Conflict::Precedence(PrecedenceConflict::Relations { left, right, causes }) => {
            let (left, right) = (printer.symbol(*left), printer.symbol(*right));
            let point = |&(relation, rule)| {
                format!("relation {relation} comes from {}", printer.cite(rule))
            };
            (format!("Conflict between {left} and {right}"), causes.iter().map(point).collect())
        }
        Conflict::Precedence(PrecedenceConflict::EmptyRule(rule)) => {
            ("An operator grammar has no ε-rule".to_owned(), vec![printer.cite(*rule)])
        }
        Conflict::Precedence(PrecedenceConflict::AdjacentNonterminals(rule)) => {
            let statement = "An operator grammar has no two nonterminals side by side";
            (statement.to_owned(), vec![printer.cite(*rule)])
        }
    }
}

fn kind(conflict: &Conflict, printer: &Printer) -> &'static str {
    match conflict {
        Conflict::Ll { .. } => "expand-expand",
        Conflict::Lr { items, .. } if items.iter().any(|&it| shifts(it, printer)) => "shift-reduce",
        Conflict::Lr { .. } => "reduce-reduce",
        Conflict::Precedence(PrecedenceConflict::Relations { .. }) => "relations",
        Conflict::Precedence(PrecedenceConflict::EmptyRule(_)) => "epsilon-rule",
        Conflict::Precedence(PrecedenceConflict::AdjacentNonterminals(_)) => {
            "adjacent-nonterminals"
        }
    }
}

fn shifts(item: Item, printer: &Printer) -> bool {
    item.next_symbol(printer.grammar).is_some()
}

fn lookaheads(conflict: &Conflict) -> Vec<Lookahead> {
    match conflict {
        Conflict::Ll { lookaheads, .. } | Conflict::Lr { lookaheads, .. } => lookaheads.clone(),
        Conflict::Precedence(PrecedenceConflict::Relations { right, .. }) => {
            vec![[*right][..].into()]
        }
        Conflict::Precedence(_) => Vec::new(),
    }
}

fn rules(conflict: &Conflict) -> Vec<RuleId> {
    let mut rules: Vec<_> = match conflict {
        Conflict::Ll { actions, .. } => actions.iter().filter_map(|it| it.rule()).collect(),
        Conflict::Lr { items, .. } => items.iter().map(|item| item.rule).collect(),
        Conflict::Precedence(PrecedenceConflict::Relations { causes, .. }) => {
            causes.iter().map(|&(_, rule)| rule).collect()
        }
        Conflict::Precedence(
            PrecedenceConflict::EmptyRule(rule) | PrecedenceConflict::AdjacentNonterminals(rule),
        ) => vec![*rule],
    };
    rules.sort_unstable();
    rules.dedup();
    rules
}
