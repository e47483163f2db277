//! Files as people save them, and the statuses for what can go wrong.

use std::fs;

use serde_json::json;

use crate::run::{example, json, run, text};

#[test]
fn a_file_reads_alike_however_it_was_saved() {
    let clean = "# žluťoučký\nVěta -> á Věta b\n | c\n";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let expected = run("sets -", clean);
    for variant in [
        format!("\u{FEFF}{clean}").into_bytes(),
        utf16(&format!("\u{FEFF}{clean}")),
        clean.replace('\n', "\r\n").into_bytes(),
        clean.replacen('ě', "e\u{30C}", 1).into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        clean.replace(' ', "\u{A0}").into_bytes(),
        clean.trim_end().replace(' ', "\t").into_bytes(),
    ] {
        assert_eq!(run("sets -", variant), expected);
    }
    let legacy = b"# \x9Elu\x9Dou\xE8k\xFD\nV\xECta -> \xE1 V\xECta b\n | c\n";
    assert!(run("sets -", legacy).errors.contains("--encoding windows-1250"));
    assert_eq!(run("sets - --encoding windows-1250", legacy), expected);
}

#[test]
fn letters_need_their_option_and_get_a_warning_without() {
    assert_eq!(json("parse - aabb --letters", "S->aSb|ε")["tree_count"], 1);
    assert!(run("derive -", "S->aSb|ε").errors.contains("--letters"));
}

#[test]
fn a_yacc_file_has_its_conflicts_settled_by_its_levels() {
    let found = json("classify -", example("calculator.y"));
    assert_eq!(found["classes"]["LALR(1)"], false);
    assert_eq!(found["why_not"]["LALR(1)"]["settled_by_declarations"], true);
    assert_eq!(json("table - -m lalr", example("calculator.y"))["conflict_count"], 0);
}

#[test]
fn a_sentence_may_be_typed_in_several_ways() {
    let grammar = "S -> 'a b' S | '|' | < S | <= | ε";
    for sentence in ["a b < <=", "'a b'<<=", "a b < '|' $", "a b < |"] {
        assert_eq!(json(&format!("parse - {sentence}"), grammar)["position"], 3, "{sentence}");
    }
    for empty in ["", "ε", "epsilon"] {
        assert_eq!(
            json(&format!("parse - {empty}"), grammar)["trees"][0]["left_parse"],
            json!(["5"])
        );
    }
}

#[test]
fn a_parser_that_would_never_read_on_stops() {
    for (arguments, grammar) in [
        ("parse - b --method lr0", "S -> A S b | c\nA -> ε"),
        ("parse - a --method ll", "S -> S b | a %except a"),
    ] {
        let ran = run(arguments, grammar);
        assert!(ran.status == 1 && ran.output.contains("would go on for ever"), "{ran:?}");
    }
}

#[test]
fn each_failure_has_its_status_and_its_message() {
    let (sums, system) = ("E -> E + i | i", &*example("abc.grammar"));
    for (arguments, grammar, status, message) in [
        ("sets -", "", 1, "the grammar has no rules"),
        ("sets -", "E = i", 1, "<stdin>:1:3"),
        ("sets -", system, 1, "not one context-free grammar"),
        ("parse - i +", sums, 1, "Rejected at the dot: i + • $"),
        ("parse - i i -m slr", sums, 1, "Expected: {+, $}"),
        ("parse - i + x", sums, 1, "the terminals are: + i"),
        ("parse - E", sums, 1, "it is a nonterminal"),
        ("derive - i i", sums, 1, "Not in the language"),
        ("transform - -a ll1", "S -> a S | a S b | c", 1, "may still have one"),
        ("sets no-such-file", "", 2, "cannot read no-such-file"),
        ("sets .", "", 2, "is a folder"),
        ("sets - -k 0", sums, 2, "-k"),
        ("sets - --format dot", sums, 2, "not a graph"),
        ("table - -m glr", sums, 2, "the methods are"),
        ("table - -m ll2 -k 3", sums, 2, "k is 2"),
        ("table - -m cd", sums, 2, "no components"),
        ("table - -m cyk", sums, 2, "use it with `parse`"),
        ("transform - -a corner --at e", sums, 2, "did you mean `E`?"),
        ("parse -", sums, 2, "--sentence"),
        ("derive - --mode t", sums, 2, "cooperating distributed"),
        ("derive - --returning", sums, 2, "parallel communicating"),
    ] {
        let ran = run(arguments, grammar);
        let says_so = ran.output.contains(message) || ran.errors.contains(message);
        assert!(ran.status == status && says_so, "{arguments}: {ran:?}");
    }
}

#[test]
fn the_output_never_replaces_the_grammar() {
    let folder = tempfile::tempdir().unwrap();
    let [old, new] = ["old", "new"].map(|name| folder.path().join(name).display().to_string());
    fs::write(&old, "E -> E + i | i").unwrap();
    assert_eq!(run(&format!("transform {old} -a ll1 -o {old}"), "").status, 2);
    assert_eq!(fs::read_to_string(&old).unwrap(), "E -> E + i | i");
    text(&format!("transform {old} -a ll1 -o {new}"), "");
    assert_eq!(json(&format!("classify {new}"), "")["classes"]["LL(1)"], true);
}

#[test]
fn a_sentence_may_quote_its_terminals() {
    assert_eq!(json(r#"parse - n'+'"n""#, "E -> E + n | n")["accepted"], true);
}

#[test]
fn a_precedence_table_warns_of_an_operator_that_is_prefix_and_infix() {
    let ran = run("table - -m precedence", "%left -\nE -> E - E | - E | n");
    assert!(ran.errors.contains("`-` is both a prefix and an infix operator"), "{ran:?}");
}
