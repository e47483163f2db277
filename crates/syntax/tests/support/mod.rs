//! Koubp's grammar and rule logs, for the tests.

use koubp_diagnostics::Source;
use koubp_grammar::{Grammar, Notation, RuleId, read};
use koubp_syntax::GRAMMAR;
use koubp_syntax::print::{self, RuleLabels};

pub(crate) fn grammar() -> Grammar {
    read(&Source::new("koubp.grammar", GRAMMAR), Notation::Words).unwrap().grammar
}

/// The rules that `--emit=rules` lists for `text`.
pub(crate) fn rule_log(grammar: &Grammar, text: &str) -> Vec<RuleId> {
    let mut log = Vec::new();
    print::rules(&Source::new("test", text), RuleLabels::Shown, &mut log).expect(text);
    let lines: Vec<_> = (grammar.rules())
        .map(|(id, _)| (id, format!("{:<5} {}", grammar.rule_label(id), grammar.rule_text(id))))
        .collect();
    let rule_of = |line: &str| lines.iter().find(|(_, known)| known == line).expect(line).0;
    String::from_utf8(log).unwrap().lines().map(rule_of).collect()
}
