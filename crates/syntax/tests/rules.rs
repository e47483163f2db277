//! The parse tests cover the grammar, and the rule log has the order of use.

mod support;

use std::fs;

#[test]
fn every_rule_is_used_by_an_accepted_file() {
    let grammar = support::grammar();
    let paths = fs::read_dir("tests/accepted").unwrap().map(|entry| entry.unwrap().path());
    let used: Vec<_> = (paths.filter(|path| path.extension().is_some_and(|end| end == "koubp")))
        .flat_map(|path| support::rule_log(&grammar, &fs::read_to_string(path).unwrap()))
        .collect();
    let unused = grammar.rules().filter(|(id, _)| !used.contains(id));
    assert_eq!(unused.map(|(id, _)| grammar.rule_label(id)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn expansions_are_logged_top_down_and_reductions_bottom_up() {
    let grammar = support::grammar();
    let log = support::rule_log(&grammar, "x = f(1);");
    let labels: Vec<_> = log.into_iter().map(|rule| grammar.rule_label(rule)).collect();
    assert_eq!(labels.join(" "), "P1.1 P2.4 P2.12 P4.17 P4.19 P4.21 P4.18 P4.24 P4.25 P4.14 P1.5");
}
