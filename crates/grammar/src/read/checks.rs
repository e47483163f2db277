//! What can still be wrong with a grammar whose names have all been resolved.

use koubp_diagnostics::Diagnostic;
use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::{Draft, Word};
use super::{Findings, invalid};
use crate::{Grammar, Operators, Rule};

/// A name is repeated in every cell and step that has its symbol, so its length must be bounded.
const LONGEST_NAME: usize = 256;

pub(super) fn check(draft: &Draft, grammar: &Grammar, findings: &mut Findings) {
    check_lengths(draft, findings);
    check_operand(draft, grammar, findings);
    check_tokens(draft, findings);
    check_rule_names(draft, findings);
    check_queries(draft, grammar, findings);
    warn_of_repeated_rules(grammar, findings);
}

fn check_lengths(draft: &Draft, findings: &mut Findings) {
    let bodies = draft.rules.iter().flat_map(|rule| &rule.body);
    let components = draft.components.iter().map(|component| &component.name);
    for word in draft.heads.iter().chain(bodies).chain(components) {
        if word.text.chars().nth(LONGEST_NAME).is_some() {
            let message = format!("this name has more than {LONGEST_NAME} characters");
            findings.report(invalid(message, word.span));
        }
    }
}

/// The operand stands for a whole phrase of the `%operators` nonterminal, and for nothing else.
fn check_operand(draft: &Draft, grammar: &Grammar, findings: &mut Findings) {
    let Some((Operators { nonterminal, operand }, (_, word))) =
        grammar.operators().zip(draft.operators.as_ref())
    else {
        return;
    };
    let is_misuse = |rule: &Rule| {
        rule.body.contains(&operand.into()) && (rule.head != nonterminal || rule.body.len() > 1)
    };
    if let Some((_, rule)) = grammar.rules().find(|(_, rule)| is_misuse(rule)) {
        let (head, operand) = (grammar.name(nonterminal), grammar.spelling(operand));
        let message = format!("the operand `{operand}` may stand only in `{head} -> {operand}`");
        findings.report(invalid(message, rule.span).at(word.span, "made the operand here"));
    }
}

fn check_tokens(draft: &Draft, findings: &mut Findings) {
    let heads: FxHashSet<_> = draft.heads.iter().map(|head| &head.text).collect();
    for token in draft.tokens.iter().filter(|it| !it.quoted && heads.contains(&it.text)) {
        findings
            .report(invalid(format!("`{}` has rules, so it is no token", token.text), token.span));
    }
}

fn check_rule_names(draft: &Draft, findings: &mut Findings) {
    let mut seen = FxHashMap::default();
    for name in draft.rules.iter().filter_map(|rule| rule.name.as_ref()) {
        if let Some(first) = seen.insert(&name.text, name.span) {
            let error = invalid(format!("two rules are named `{}`", name.text), name.span);
            findings.report(error.at(first, "the other one"));
        }
    }
}

/// In a PC system of three components, `Q4` is more likely a slip than a terminal.
fn check_queries(draft: &Draft, grammar: &Grammar, findings: &mut Findings) {
    if grammar.communication().is_none() {
        return;
    }
    let count = grammar.components().len();
    let asked = |word: &Word| word.text.strip_prefix('Q')?.parse::<usize>().ok();
    for head in draft.heads.iter().filter(|head| asked(head).is_some()) {
        findings.report(invalid("a query symbol cannot have rules", head.span));
    }
    for word in draft.rules.iter().flat_map(|rule| &rule.body) {
        if asked(word).is_some_and(|number| !(1..=count).contains(&number)) {
            let error = invalid(format!("`{}` asks no component", word.text), word.span);
            findings.report(error.note(format!("the query symbols here are Q1 to Q{count}")));
        }
    }
}

fn warn_of_repeated_rules(grammar: &Grammar, findings: &mut Findings) {
    let mut seen = FxHashMap::default();
    for (_, rule) in grammar.rules() {
        if let Some(first) = seen.insert((rule.component, rule.head, &rule.body), rule.span) {
            let warning = Diagnostic::warning("repeated-rule", "this rule is written twice");
            let warning = warning.at(rule.span, "").at(first, "the other one");
            findings.report(warning.note("both count, so what they derive is ambiguous"));
        }
    }
}
