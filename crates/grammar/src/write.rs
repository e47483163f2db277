//! From a grammar back to the text of a file.

use koubp_diagnostics::Source;

use crate::{Grammar, Notation, RuleId, read};

/// Alternatives that would make a longer line get a line each.
const LONGEST_LINE: usize = 100;

/// The rules as a grammar file that reads back without warnings. Components and declarations are
/// not written. Each nonterminal in a body must have rules, or it would read back as a terminal.
pub fn write_rules(grammar: &Grammar) -> String {
    let rules: Vec<_> = grammar.rules().map(|(id, _)| id).collect();
    let lines = rules.chunk_by(|&rule, &next| grammar[rule].head == grammar[next].head);
    let mut text: String = lines.map(|rules| alternatives(grammar, rules)).collect();
    if rules.first().is_none_or(|&first| grammar[first].head != grammar.start()) {
        text.insert_str(0, &format!("%start {}\n", grammar.name(grammar.start())));
    }
    let reading = read(&Source::new("", text.as_str()), Notation::Words);
    if reading.is_ok_and(|reading| !reading.warnings.is_empty()) {
        text.insert_str(0, &token_declaration(grammar));
    }
    text
}

fn alternatives(grammar: &Grammar, rules: &[RuleId]) -> String {
    let head = grammar.name(grammar[rules[0]].head);
    let body = |&rule: &RuleId| match &grammar[rule].body[..] {
        [] => "ε".to_owned(),
        body => grammar.spell(body),
    };
    let bodies: Vec<_> = rules.iter().map(body).collect();
    let line = format!("{head} -> {}\n", bodies.join(" | "));
    if line.chars().count() <= LONGEST_LINE {
        return line;
    }
    let separator = format!("\n{}  | ", " ".repeat(head.chars().count()));
    format!("{head} -> {}\n", bodies.join(&separator))
}

/// Says that the terminals are meant as they are, however much like slips they look.
fn token_declaration(grammar: &Grammar) -> String {
    let mut terminals: Vec<_> = grammar
        .rules()
        .flat_map(|(_, rule)| rule.body.iter().filter_map(|symbol| symbol.terminal()))
        .collect();
    terminals.sort_unstable();
    terminals.dedup();
    if terminals.is_empty() {
        String::new()
    } else {
        format!("%token {}\n", grammar.spell(&terminals))
    }
}
