//! The sets and tables of small grammars whose answers are known.

use koubp_diagnostics::Source;
use koubp_grammar::{
    Grammar, Limit, LlAction, LlTable, LookaheadSet, Notation, PrecedenceConflict, PrecedenceTable,
    Sets, Terminal, read,
};

const CALLS: &str = "
    S -> E ;
    E -> E + E | E * E | E = E | E < E | - E | i | f ( A ) | ( E ) | call
    A -> E | epsilon
    %operators E call
    %right =
    %nonassoc <
    %left +
    %left *
    %right -";

fn grammar(text: &str) -> Grammar {
    read(&Source::new("test", text), Notation::Words).unwrap().grammar
}

fn terminal(grammar: &Grammar, name: &str) -> Terminal {
    grammar.terminals().find(|&terminal| grammar.name(terminal) == name).unwrap()
}

fn spell(grammar: &Grammar, set: &LookaheadSet) -> Vec<String> {
    set.iter().map(|string| grammar.spell(string)).collect()
}

fn ll1_table(grammar: &Grammar) -> LlTable {
    LlTable::new(grammar, &Sets::new(grammar, 1, Limit::DEFAULT).unwrap())
}

#[test]
fn first_and_follow_look_k_tokens_ahead() {
    let grammar = grammar("S -> a A a a | b A b a\nA -> b | ε");
    let sets = Sets::new(&grammar, 2, Limit::DEFAULT).unwrap();
    let [s, a] = grammar.nonterminals().collect::<Vec<_>>()[..] else { panic!() };
    assert_eq!(spell(&grammar, sets.first(s)), ["a a", "a b", "b b"]);
    assert_eq!(spell(&grammar, sets.first(a)), ["epsilon", "b"]);
    assert_eq!(spell(&grammar, sets.follow(s)), ["$"]);
    assert_eq!(spell(&grammar, sets.follow(a)), ["a a", "b a"]);
    assert!(sets.is_nullable(a) && !sets.is_nullable(s));
}

#[test]
fn sets_that_grow_too_large_are_given_up() {
    let error = Sets::new(&grammar("S -> a S | b S | c"), 40, Limit(10_000)).unwrap_err();
    assert_eq!(error.to_string(), "gave up computing First and Follow at the limit of 10000 steps");
}

#[test]
fn a_collision_is_a_value_until_a_restriction_settles_it() {
    let text = "S -> if S Else | x\nElse -> else S | epsilon";
    let dangling = grammar(text);
    let table = ll1_table(&dangling);
    let messages: Vec<_> =
        table.collisions().map(|it| it.to_diagnostic(&dangling).message).collect();
    assert_eq!(messages, ["`Else` has more than one rule for `else`"]);
    for restriction in ["%except else", "%only $"] {
        assert_eq!(ll1_table(&grammar(&format!("{text} {restriction}"))).collisions().count(), 0);
    }
}

#[test]
fn the_operators_row_expands_only_what_is_handed_back() {
    let grammar = grammar(CALLS);
    let table = ll1_table(&grammar);
    let action =
        |name| table.action(grammar.operators().unwrap().nonterminal, &[terminal(&grammar, name)]);
    assert!(matches!(action("f"), Some(LlAction::Expand(rule)) if grammar.rule_label(rule) == "8"));
    assert_eq!(["i", "(", "-"].map(action), [Some(LlAction::HandOver); 3]);
    assert_eq!(action("+"), None);
    assert_eq!(table.collisions().count(), 0);
}

#[test]
fn levels_settle_the_precedence_table() {
    let grammar = grammar(CALLS);
    let table = PrecedenceTable::new(&grammar, Limit::DEFAULT).unwrap();
    assert_eq!(table.conflicts(&grammar), []);
    let row = |left| -> String {
        let cell = |right| table.relation(terminal(&grammar, left), terminal(&grammar, right));
        let cells = ["=", "<", "+", "*", "-", "i", "f", "(", ")", "$"].map(cell);
        cells.iter().map(|cell| cell.map_or(".".to_owned(), |it| it.to_string())).collect()
    };
    assert_eq!(row("="), "<<<<<<.<>>");
    assert_eq!(row("<"), ">.<<<<.<>>");
    assert_eq!(row("+"), ">>><<<.<>>");
    assert_eq!(row("-"), ">>>><<.<>>");
    assert_eq!(row("i"), ">>>>....>>");
    assert_eq!(row("("), "<<<<<<.<=.");
    assert_eq!(row("$"), "<<<<<<.<..");
}

#[test]
fn what_keeps_a_grammar_from_operator_precedence_is_listed() {
    use PrecedenceConflict::{AdjacentNonterminals, EmptyRule, Relations};
    let grammar = grammar("E -> E + E | E E | epsilon");
    let conflicts = PrecedenceTable::new(&grammar, Limit::DEFAULT).unwrap().conflicts(&grammar);
    assert!(matches!(conflicts[..], [AdjacentNonterminals(_), EmptyRule(_), Relations { .. }]));
    assert_eq!(
        conflicts[2].to_diagnostic(&grammar).message,
        "`+` and `+` have more than one relation"
    );
}
