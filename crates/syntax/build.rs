//! Computes the parsers' tables from `koubp.grammar`, and writes them as Rust for `src/tables.rs`.
//! A collision that the grammar does not declare fails the build.

use std::path::Path;
use std::{env, fs};

use koubp_diagnostics::{Colour, Diagnostic, Source, render};
use koubp_grammar::{
    Grammar, Limit, LlAction, LlTable, Nonterminal, Notation, PrecedenceTable, RuleId, Sets,
    Symbol, Terminal, read,
};

const FILE: &str = "koubp.grammar";

fn main() {
    println!("cargo::rerun-if-changed={FILE}");
    let source = Source::new(FILE, fs::read_to_string(FILE).expect("the grammar file is readable"));
    let grammar =
        read(&source, Notation::Words).unwrap_or_else(|errors| fail(&source, &errors)).grammar;
    let sets = Sets::new(&grammar, 1, Limit::DEFAULT).expect("the grammar is small");
    let ll = LlTable::new(&grammar, &sets);
    let precedence = PrecedenceTable::new(&grammar, Limit::DEFAULT).expect("the grammar is small");

    let mut errors: Vec<_> =
        ll.collisions().map(|collision| collision.to_diagnostic(&grammar)).collect();
    errors.extend(
        precedence.conflicts(&grammar).iter().map(|conflict| conflict.to_diagnostic(&grammar)),
    );
    if !errors.is_empty() {
        fail(&source, &errors);
    }
    let parts = [
        symbols(&grammar),
        rules(&grammar),
        predictive(&grammar, &sets, &ll),
        operators(&grammar, &precedence),
    ];
    let folder = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&folder).join("tables.rs"), parts.concat()).expect("OUT_DIR is writable");
}

fn fail(source: &Source, errors: &[Diagnostic]) -> ! {
    for error in errors {
        eprintln!("{}\n", render(error, Some(source), Colour::Plain));
    }
    std::process::exit(1)
}

fn symbols(grammar: &Grammar) -> String {
    assert!(grammar.terminals().len() <= 64, "a set of terminals is one word");
    let quoted = |name: &str| format!("{name:?}");
    let operators = grammar.operators().expect("the grammar has %operators");
    [
        array(
            "TERMINAL_NAMES",
            "&str",
            grammar.terminals().map(|terminal| quoted(grammar.name(terminal))),
        ),
        array(
            "NONTERMINAL_NAMES",
            "&str",
            grammar.nonterminals().map(|head| quoted(grammar.name(head))),
        ),
        array(
            "COMPONENT_NAMES",
            "&str",
            grammar.components().iter().map(|component| quoted(&component.name)),
        ),
        constant("START", "Nonterminal", &nonterminal(grammar.start())),
        constant("EXPRESSION", "Nonterminal", &nonterminal(operators.nonterminal)),
        constant("CALL_OPERAND", "Terminal", &format!("Terminal({})", operators.operand.index())),
    ]
    .concat()
}

fn rules(grammar: &Grammar) -> String {
    let names = list(grammar.rules().filter_map(|(_, rule)| rule.name.clone()));
    let rows = grammar.rules().map(|(id, rule)| {
        let name = rule.name.as_ref().map(|name| format!("RuleName::{name}"));
        let body = rule.body.iter().rev().map(|symbol| match *symbol {
            Symbol::Terminal(terminal) => format!("Goal::Terminal(Terminal({}))", terminal.index()),
            Symbol::Nonterminal(inner) => format!("Goal::Nonterminal({})", nonterminal(inner)),
        });
        format!(
            "RuleData {{ label: {:?}, text: {:?}, component: {}, head: {}, name: {}, goals: &[{}] }}",
            grammar.rule_label(id),
            grammar.rule_text(id),
            rule.component.expect("every rule is in a component").index(),
            nonterminal(rule.head),
            option(name.clone()),
            list(name.iter().map(|name| format!("Goal::Complete({name})")).chain(body)),
        )
    });
    let derives = "#[derive(Clone, Copy, Debug, PartialEq, Eq)]";
    format!(
        "{derives}\npub(crate) enum RuleName {{ {names} }}\n{}",
        array("RULES", "RuleData", rows)
    )
}

fn predictive(grammar: &Grammar, sets: &Sets, table: &LlTable) -> String {
    let cell = |head, next| match table.action(head, &[next]) {
        Some(LlAction::Expand(rule)) => format!("Prediction::Expand(Rule({}))", rule.index()),
        Some(LlAction::HandOver) => "Prediction::HandOver".to_owned(),
        None => "Prediction::Error".to_owned(),
    };
    let row = |head| format!("[{}]", list(grammar.terminals().map(|next| cell(head, next))));
    let heads = || grammar.nonterminals();
    [
        array(
            "LL_TABLE",
            &format!("[Prediction; {}]", grammar.terminals().len()),
            heads().map(row),
        ),
        array("FIRST", "TerminalSet", heads().map(|head| set(sets.first(head).terminals()))),
        array("FOLLOW", "TerminalSet", heads().map(|head| set(sets.follow(head).terminals()))),
    ]
    .concat()
}

fn operators(grammar: &Grammar, table: &PrecedenceTable) -> String {
    let cell = |top, next| match table.relation(top, next) {
        Some(relation) => format!("Relation::{relation:?}"),
        None => "Relation::Error".to_owned(),
    };
    let row = |top| format!("[{}]", list(grammar.terminals().map(|next| cell(top, next))));
    let bodies = || table.rules().iter().map(|&rule| &grammar[rule].body);
    let last_terminals = bodies().filter_map(|body| body.last()?.terminal());
    let after_operands = bodies()
        .flat_map(|body| body.array_windows())
        .filter_map(|[before, symbol]| before.nonterminal().and(symbol.terminal()));
    let handles = grammar.terminals().map(|first| handle(grammar, table, first));
    [
        array(
            "PRECEDENCE_TABLE",
            &format!("[Relation; {}]", grammar.terminals().len()),
            grammar.terminals().map(row),
        ),
        array(
            "HANDLES",
            "Option<Rule>",
            handles.map(|rule| option(rule.map(|rule| format!("Rule({})", rule.index())))),
        ),
        constant("ENDS_OPERAND", "TerminalSet", &set(last_terminals)),
        constant("FOLLOWS_OPERAND", "TerminalSet", &set(after_operands)),
    ]
    .concat()
}

/// The parser tells a handle by its first terminal, so no two rules may share one.
fn handle(grammar: &Grammar, table: &PrecedenceTable, first: Terminal) -> Option<RuleId> {
    let starts_so = |&rule: &RuleId| {
        grammar[rule].body.iter().find_map(|symbol| symbol.terminal()) == Some(first)
    };
    let mut rules = table.rules().iter().copied().filter(starts_so);
    let rule = rules.next();
    assert!(rules.next().is_none(), "two expression rules start with {}", grammar.name(first));
    rule
}

fn array(name: &str, item_type: &str, items: impl ExactSizeIterator<Item = String>) -> String {
    format!("static {name}: [{item_type}; {}] = [{}];\n", items.len(), list(items))
}

fn constant(name: &str, value_type: &str, value: &str) -> String {
    format!("pub(crate) const {name}: {value_type} = {value};\n")
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

fn option(value: Option<String>) -> String {
    value.map_or_else(|| "None".to_owned(), |value| format!("Some({value})"))
}

fn nonterminal(nonterminal: Nonterminal) -> String {
    format!("Nonterminal({})", nonterminal.index())
}

fn set(terminals: impl Iterator<Item = Terminal>) -> String {
    format!(
        "TerminalSet({:#x})",
        terminals.fold(0_u64, |bits, terminal| bits | 1 << terminal.index())
    )
}
