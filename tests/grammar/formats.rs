//! Symbols stay text in every format.

use std::process::Command;

use serde_json::json;

use crate::run::{json, run, run_command, text};

const AWKWARD: &str = r#"<a_b> -> '|' <a_b> '"' | '\\N' | &lt; { } | '$' '%x' '#' [ * ] | ε"#;

#[test]
fn sets_have_their_documented_shape() {
    let sets = json("sets -", "S -> A b\nA -> a | ε");
    assert_eq!(sets["nullable"], json!(["A"]));
    assert_eq!(sets["first"], json!({ "S": ["b", "a"], "A": ["a"] }));
    assert_eq!(sets["follow"], json!({ "S": ["$"], "A": ["b"] }));
    assert_eq!(sets["predict"], json!({ "1": ["b", "a"], "2": ["a"], "3": ["b"] }));
}

#[test]
fn json_quotes_only_a_terminal_that_shares_its_name() {
    assert_eq!(json("sets -", AWKWARD)["first"]["<a_b>"], json!(["|", r"\N", "&lt;", "'$'"]));
}

#[test]
fn markdown_and_latex_escape_their_markup() {
    let markdown = text("sets - --format markdown", AWKWARD);
    assert!(markdown.contains(r#"| 1 | \<a\_b> -> '\|' \<a\_b> '"' | {'\|'} |"#), "{markdown}");
    let latex = text("sets - --format latex", AWKWARD);
    assert!(latex.contains(r"\textless{}a\_b\textgreater{} $\to$ \&lt; \{ \} &"), "{latex}");
}

#[test]
fn graphviz_shows_each_symbol_as_it_is() {
    for arguments in ["table - -m lalr", r#"parse - | \N ""#] {
        let dot = text(&format!("{arguments} --format dot"), AWKWARD);
        assert!(dot.contains(r"\\N") && dot.contains(r#"'\"'"#), "{dot}");
        if Command::new("dot").arg("-V").output().is_ok() {
            let drawn = run_command(Command::new("dot").arg("-Tsvg"), dot.as_bytes());
            assert!(drawn.status == 0 && drawn.output.contains(r"\N"), "{drawn:?}");
        }
    }
}

#[test]
fn a_transformed_grammar_reads_back_whatever_its_symbols() {
    for step in ["cnf", "epsilon", "ll1", "absorb --at <a_b>"] {
        let file = text(&format!("transform - --apply {step}"), AWKWARD);
        let listed = run("derive - --length 3", &file);
        assert!(
            listed.errors.is_empty() && listed.output.contains("5 sentences"),
            "{file}{listed:?}"
        );
    }
}

#[test]
fn every_verb_has_every_format_for_koubp() {
    let verbs = [
        "sets",
        "table",
        "table -m slr",
        "table -m precedence",
        "classify",
        "transform -a unit",
        "derive",
        "derive -s ;",
        "parse -s ;",
        "parse -s ; -m cyk",
        "parse -s ; -m general",
    ];
    for verb in verbs {
        assert!(json(verb, "").is_object(), "{verb}");
        assert!(
            text(&format!("{verb} --format latex"), "").contains(r"\begin{flushleft}"),
            "{verb}"
        );
        assert_ne!(text(&format!("{verb} --format markdown"), ""), text(verb, ""), "{verb}");
    }
}
