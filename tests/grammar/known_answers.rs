//! Grammars whose answers are known: from textbooks, and of kinds that trip up grammar tools.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::run::{example, json, run, strings, text};

fn classes(grammar: &str, names: &[&str]) -> Value {
    let found = json("classify - -k 3", grammar);
    names.iter().map(|&name| found["classes"][name].clone()).collect()
}

/// The whole list, or the test fails.
fn sentences(grammar: &str, options: &str) -> Vec<String> {
    let found = json(&format!("derive - {options}"), grammar);
    assert_eq!(found["complete"], true);
    strings(&found["sentences"])
}

/// The rules after the steps, which must keep the language.
fn transformed(grammar: &str, steps: &str) -> String {
    let file = text(&format!("transform - --apply {steps}"), grammar);
    let sorted = |grammar| BTreeSet::from_iter(sentences(grammar, "--length 7"));
    assert_eq!(sorted(&file), sorted(grammar));
    file.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>().join("\n")
}

fn is_ll1(grammar: &str) -> bool {
    json("classify -", grammar)["classes"]["LL(1)"] == true
}

#[test]
fn expressions_are_slr_and_become_ll1() {
    let grammar = example("expressions.grammar");
    let verdicts = classes(&grammar, &["LL(1)", "LL(3)", "LR(0)", "SLR(1)"]);
    assert_eq!(verdicts, json!([false, false, false, true]));
    assert!(text("classify -", &grammar).contains("Left recursion, so LL(k) for no k: E"));
    assert!(is_ll1(&transformed(&grammar, "left-recursion")));
}

#[test]
fn ll2_need_not_be_strong() {
    let grammar = example("ll2.grammar");
    assert_eq!(classes(&grammar, &["LL(2)", "strong LL(2)", "LL(1)"]), json!([true, false, false]));
    assert_eq!(strings(&json("sets - -k 2", &grammar)["follow"]["A"]), ["aa", "ba"]);
    assert_eq!(
        json("parse - b b a --method ll2", &grammar)["trees"][0]["left_parse"],
        json!(["2", "4"])
    );
}

#[test]
fn an_lr0_grammar_has_nine_states() {
    let table = json("table - --method lr0", example("lr0.grammar"));
    assert_eq!(table["states"].as_array().unwrap().len(), 9);
    assert_eq!(table["conflict_count"], 0);
}

#[test]
fn the_cyk_triangle() {
    let found = json("parse - b a a b a --method cyk", example("cyk.grammar"));
    let rows = found["triangle"].as_array().unwrap().iter().map(|row| strings(row).join(","));
    assert_eq!(Vec::from_iter(rows), ["B,AC,AC,B,AC", "SA,B,SC,SA", ",B,B", ",SAC", "SAC"]);
    assert_eq!(found["accepted"], true);
}

#[test]
fn trees_are_counted() {
    for n in [1, 2, 3, 10, 40] {
        let found = json(&format!("parse - a{}cd", "b".repeat(n)), example("many-trees.grammar"));
        assert_eq!(found["tree_count"], n * (n + 1) / 2);
    }
    // The 49th Catalan number.
    let found = json(&format!("parse - {}", "a".repeat(50)), "S -> S S | a");
    assert_eq!(found["tree_count"], "509552245179617138054608572");
}

#[test]
fn the_shortest_ambiguous_sentence() {
    let found = json("classify -", example("dangling-else.grammar"));
    assert_eq!(found["ambiguity"]["sentence"], json!(["a", "a", "c", "b", "c"]));
    assert_ne!(found["ambiguity"]["trees"][0], found["ambiguity"]["trees"][1]);
}

#[test]
fn useless_symbols_go_in_the_right_order() {
    assert_eq!(transformed("S -> a | A\nA -> A B\nB -> b", "useless"), "S -> a");
}

#[test]
fn epsilon_stays_only_at_a_new_start() {
    let expected = "S' -> S | ε\nS -> a S b S | a b S | a S b | a b";
    assert_eq!(transformed("S -> a S b S | ε", "epsilon"), expected);
}

#[test]
fn indirect_left_recursion_is_removed() {
    let grammar = example("indirect-recursion.grammar");
    assert_eq!(
        json("classify -", &grammar)["left_recursion"][0]["nonterminals"],
        json!(["A", "B", "C"])
    );
    assert_eq!(
        json("classify - -n 1", transformed(&grammar, "left-recursion"))["left_recursion"],
        json!([])
    );
}

#[test]
fn a_first_first_collision_is_removed() {
    let grammar = example("first-first.grammar");
    assert!(!is_ll1(&grammar));
    assert!(is_ll1(&transformed(&grammar, "corner,factor")));
    assert!(is_ll1(&transformed(&grammar, "ll1")));
}

#[test]
fn a_first_follow_collision_is_removed() {
    let grammar = example("first-follow.grammar");
    assert!(!is_ll1(&grammar));
    assert!(is_ll1(&transformed(&grammar, "right-context,absorb,factor")));
    assert!(is_ll1(&transformed(&grammar, "right-context,absorb,factor --at B")));
    assert!(is_ll1(&transformed(&grammar, "ll1")));
}

#[test]
fn an_attempt_at_ll1_notices_when_it_has_come_round() {
    let grammar = "S -> A a | B b\nA -> c A | ε\nB -> c B | ε";
    assert_eq!(transformed(grammar, "ll1"), "S -> c S | a | b");
}

#[test]
fn levels_drive_the_precedence_parser_and_the_lr_parser() {
    for method in ["precedence", "lalr"] {
        let found =
            json(&format!("parse - i and i or i -m {method}"), example("conditions.grammar"));
        assert_eq!(found["trees"][0]["right_parse"], json!(["3", "3", "2", "3", "1"]));
    }
}

#[test]
fn a_cd_system_in_mode_t_doubles() {
    let system = example("powers-of-two.grammar");
    assert_eq!(sentences(&system, "--length 40"), [2, 4, 8, 16, 32].map(|n| "a".repeat(n)));
    assert_eq!(sentences(&system, "--length 4 --mode *"), ["aa", "aaa", "aaaa"]);
    assert_eq!(json("derive - aaaaaa", &system)["derivable"], false);
    assert_eq!(json("derive - aaaaaaaa", &system)["derivable"], true);
}

#[test]
fn a_hybrid_cd_system_copies() {
    let found = sentences(&example("copies.grammar"), "--length 4");
    assert_eq!(found, ["", "aa", "bb", "aaaa", "abab", "baba", "bbbb"]);
}

#[test]
fn a_pc_system_counts_three_things() {
    let system = example("abc.grammar");
    let expected = [1, 2, 3, 4, 5].map(|n| ["a", "b", "c"].map(|it| it.repeat(n)).concat());
    for kind in ["--returning", "--non-returning"] {
        assert_eq!(sentences(&system, &format!("--length 16 {kind}")), expected);
    }
    assert!(text("derive -", &system).contains("A returning, centralised PC system."));
}

#[test]
fn returning_matters_when_a_component_is_asked_twice() {
    let system = "%component P\n%axiom S\nS -> Q2 Q3\nT -> ε\nU -> Q2\n".to_owned()
        + "%component R\n%axiom T\nT -> b T\n%component W\n%axiom V\nV -> U\nU -> U";
    assert_eq!(sentences(&system, "--returning"), ["bb", "bbb"]);
    assert_eq!(sentences(&system, "--non-returning"), ["bbb", "bbbb"]);
}

#[test]
fn a_nullable_rule_is_predicted_by_the_end_marker() {
    let cells = &json("table -", "X -> Y\nY -> t | ε")["rows"][0]["cells"];
    assert_eq!(cells[1], json!({ "lookahead": ["$"], "actions": ["1"] }));
}

#[test]
fn chomsky_normal_form_keeps_the_empty_sentence() {
    assert_eq!(sentences(&transformed("X -> p X q X | ε", "cnf"), "--length 2"), ["", "pq"]);
}

#[test]
fn chomsky_normal_form_keeps_what_nullable_pairs_give() {
    let mut found =
        sentences(&transformed("X -> Y Y | Z\nY -> p | ε\nZ -> q", "cnf"), "--length 9");
    found.sort();
    assert_eq!(found, ["", "p", "pp", "q"]);
}

#[test]
fn every_verb_says_that_a_language_is_empty() {
    for verb in ["sets -", "table -", "classify -", "transform - -a cnf", "parse - p", "derive -"] {
        let ran = run(verb, "X -> p X q X");
        assert!((ran.output + &ran.errors).contains("language is empty"), "{verb}");
    }
}

#[test]
fn infinitely_many_trees_come_with_their_cycle() {
    let found = json("parse - t", "X -> X X X | t | ε");
    assert_eq!((&found["tree_count"], &found["cycle"]), (&json!("infinite"), &json!(["1"])));
}

#[test]
fn parsing_ends_in_spite_of_a_cycle() {
    let grammar = "S -> L\nO -> t | ε\nL -> O | O L";
    assert_eq!(json("classify -", grammar)["cycles"][0]["nonterminals"], json!(["L"]));
    for method in ["general", "cyk"] {
        assert_eq!(json(&format!("parse - t -m {method}"), grammar)["accepted"], true);
    }
    for method in ["ll", "lr0", "lalr", "precedence"] {
        let ran = run(&format!("parse - t -m {method}"), grammar);
        assert!(ran.status == 1 && ran.output.contains("Not decided"), "{ran:?}");
    }
}

#[test]
fn lalr_need_not_be_slr() {
    assert_eq!(classes(&example("lalr.grammar"), &["LALR(1)", "SLR(1)"]), json!([true, false]));
}

#[test]
fn lr2_need_not_be_lr1() {
    let grammar = "S -> A x y | B x z\nA -> a\nB -> a";
    assert_eq!(
        classes(grammar, &["LR(1)", "SLR(2)", "LALR(2)", "LR(2)"]),
        json!([false, true, true, true])
    );
}

#[test]
fn listing_ends_after_left_recursion_is_removed() {
    let grammar = transformed("E -> E + E | E * E | ( E ) | n", "left-recursion");
    assert_eq!(sentences(&grammar, "--length 3").len(), 4);
}

#[test]
fn koubp_is_parsed_by_its_own_tables() {
    assert_eq!(json("table --method cd", "")["conflict_count"], 0);
    assert_eq!(json("table --method precedence", "")["conflict_count"], 0);
    assert_eq!(json("classify", "")["why_not"]["LL(1)"]["settled_by_declarations"], true);
    let tree = text("parse -m precedence --sentence variable+constant --format dot", "");
    assert!(tree.contains("n0 [label=\"<expression>\""), "{tree}");
    // The rules come in the order of the compiler's own log for `x = f(1);`.
    let steps = text("parse --sentence variable=funcName(constant);", "");
    let labels = steps.lines().filter_map(|line| line.split_once(" (P")?.1.split(')').next());
    assert_eq!(
        Vec::from_iter(labels).join(" "),
        "1.1 2.4 2.12 4.17 4.19 4.21 4.18 4.24 4.25 4.14 1.5"
    );
}
