//! The LALR(1) and LR(1) verdicts and state counts agree with Bison's.

use std::fs;
use std::path::Path;
use std::process::Command;

use koubp_grammar::{Grammar, Limit};
use koubp_workbench::{LrMethod, LrTable};

use crate::random::{TERMINALS, grammar, reduced_grammars};

/// Random grammars seldom tell the two classes apart.
const LR_BUT_NOT_LALR: &str = "S -> a A a | b B a | a B b | b A b\nA -> c\nB -> c";

fn yacc_text(grammar: &Grammar) -> String {
    let rules = grammar.rules().map(|(_, rule)| {
        let body: Vec<_> = rule.body.iter().map(|&symbol| grammar.name(symbol)).collect();
        format!("{} : {} ;\n", grammar.name(rule.head), body.join(" "))
    });
    format!("%token {}\n%%\n{}", TERMINALS.join(" "), rules.collect::<String>())
}

/// Whether Bison finds conflicts, and how many states it has.
fn ask_bison(folder: &Path, kind: &str) -> (bool, usize) {
    let output = Command::new("bison")
        .args([&format!("-Dlr.type={kind}"), "--report=state", "-o", "parser.c", "parser.y"])
        .env("LC_ALL", "C")
        // Writing the parser takes most of Bison's time, and only the report is wanted.
        .env("M4", "/bin/true")
        .current_dir(folder)
        .output()
        .unwrap();
    let report = fs::read_to_string(folder.join("parser.output")).unwrap();
    fs::remove_file(folder.join("parser.output")).unwrap();
    let is_title =
        |line: &&str| line.strip_prefix("State ").is_some_and(|it| it.parse::<u32>().is_ok());
    let has_conflicts = String::from_utf8_lossy(&output.stderr).contains("/reduce conflict");
    (has_conflicts, report.lines().filter(is_title).count())
}

#[test]
fn verdicts_agree_with_bison() {
    if Command::new("bison").arg("--version").output().is_err() {
        assert!(std::env::var_os("CI").is_none(), "CI must have bison");
        eprintln!("skipped: bison is not installed");
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let mut verdicts = [0; 2];
    for reduced in reduced_grammars(500).map(|(it, _)| it).chain([grammar(LR_BUT_NOT_LALR)]) {
        let text = yacc_text(&reduced);
        fs::write(folder.path().join("parser.y"), &text).unwrap();
        let read_back = grammar(&text);
        for (method, kind) in
            [(LrMethod::Lalr(1), "lalr"), (LrMethod::Canonical(1), "canonical-lr")]
        {
            let table = LrTable::new(&read_back, method, Limit::DEFAULT).unwrap();
            // Bison shifts the end marker, into one more state.
            let ours = (table.has_conflicts(), table.state_count() + 1);
            assert_eq!(ours, ask_bison(folder.path(), kind), "{method}\n{text}");
            verdicts[usize::from(table.has_conflicts())] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}
