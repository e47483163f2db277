//! Whatever is given up is said to be so, and is never taken for a no.

use serde_json::{Value, json};

use crate::run::{example, json, run, text};

const PALINDROMES: &str = "S -> a S a | b S b | ε";

#[test]
fn a_table_that_is_too_large_is_an_error_that_names_the_option() {
    for verb in ["sets -", "table - -m ll", "table - -m lr", "parse - aa -m lalr"] {
        let ran = run(&format!("{verb} -k 30 --limit 10000"), PALINDROMES);
        assert!(ran.status == 1 && ran.errors.contains("limit of 10000 steps"), "{ran:?}");
        assert!(ran.errors.contains("--limit") && ran.output.is_empty(), "{ran:?}");
    }
}

#[test]
fn a_class_that_cannot_be_decided_is_null() {
    let found = json("classify - -k 12 --limit 20000", PALINDROMES);
    assert_eq!(
        (&found["classes"]["LR(1)"], &found["classes"]["LR(12)"]),
        (&json!(false), &Value::Null)
    );
    assert_eq!(found["ambiguity"]["ambiguous"], Value::Null);
}

#[test]
fn a_fruitless_search_for_ambiguity_says_how_far_it_went() {
    assert!(
        text("classify - -n 8", PALINDROMES)
            .contains("length up to 8 has two trees. A longer one may.")
    );
}

#[test]
fn a_list_that_is_cut_short_says_how_far_it_is_complete() {
    let listed = text("derive - --length 1000000 --limit 5000", PALINDROMES);
    assert!(
        listed.contains("Perhaps incomplete") && listed.contains("It is complete up to length")
    );
}

#[test]
fn a_derivation_that_is_not_found_may_exist() {
    let found = json("derive - aaaaaaaa --limit 50", example("powers-of-two.grammar"));
    assert_eq!(found["derivable"], Value::Null);
    let erasing = "%mode =2\n%component P\nS -> S S | ε\n%component R\nT -> a S";
    let found = json("derive - --length 1", erasing);
    assert!(found["complete"] == false && found["bound"].to_string().contains("9 nonterminals"));
}

#[test]
fn depth_overflows_no_stack() {
    let chain: String = (0..10_000).map(|n| format!("<n{n}> -> <n{}>\n", n + 1)).collect();
    let chain = chain + "<n10000> -> a";
    assert_eq!(json("classify -", &chain)["classes"]["LR(0)"], true);
    assert!(text("parse - a", &chain).contains("not drawn"));
}

#[test]
fn a_shortest_sentence_may_be_astronomically_long() {
    let doubling: String = (0..100).map(|n| format!("<n{n}> -> <n{0}> <n{0}>\n", n + 1)).collect();
    let found = json("classify -", format!("S -> <n0> A\nA -> b | b c\n{doubling}<n100> -> a"));
    assert_eq!(found["why_not"]["LL(1)"]["conflicts"][0]["input"], Value::Null);
}
