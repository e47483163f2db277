//! All parsers that apply to a grammar agree, with each other and with its language.

use std::collections::BTreeSet;

use koubp_grammar::{Grammar, Limit, PrecedenceTable, Symbol, Terminal};
use koubp_workbench::LrMethod::{Canonical, Lalr, Lr0, Slr};
use koubp_workbench::{
    Forest, LrTable, Outcome, PredictiveTable, Run, Tree, TreeCount, Triangle, parse_by_lr,
    parse_by_precedence, parse_predictively, sentences,
};

use crate::random::{Language, all_strings, grammar, language, random_grammars, reduced_grammars};

const LIMIT: Limit = Limit::DEFAULT;

/// Replays the left parse.
fn sentence_of(grammar: &Grammar, tree: &Tree) -> Vec<Terminal> {
    let mut form = vec![Symbol::from(grammar.start())];
    for &rule in tree.left_parse() {
        let at = form.iter().position(|symbol| symbol.nonterminal().is_some()).unwrap();
        assert_eq!(form[at], grammar[rule].head.into());
        form.splice(at..=at, grammar[rule].body.iter().copied());
    }
    form.iter().map(|symbol| symbol.terminal().unwrap()).collect()
}

/// A parser may stop at a conflict, but whatever it decides must be right. If it is `deterministic`
/// it decides, and its tree is the only one. Tells how many sentences it accepted.
fn check(
    grammar: &Grammar,
    text: &str,
    deterministic: bool,
    parse: impl Fn(&[Terminal]) -> Run,
) -> usize {
    let language = language(grammar, 4);
    let mut accepted = 0;
    for string in all_strings(grammar, 4) {
        let context = || format!("{text}on {}", grammar.spell(&string));
        match parse(&string).outcome {
            Outcome::Accepted(tree) => {
                assert_eq!(sentence_of(grammar, &tree), string, "{}", context());
                let trees = Forest::new(grammar, &string, LIMIT).unwrap().trees(2).unwrap();
                assert!(!deterministic || trees == [tree], "{}", context());
                accepted += 1;
            }
            Outcome::Rejected { .. } => assert!(!language.contains(&string), "{}", context()),
            Outcome::Undecided { .. } => assert!(!deterministic, "{}", context()),
        }
    }
    accepted
}

#[test]
fn lr_parsers_give_the_one_tree() {
    let mut accepted = 0;
    for (grammar, text) in reduced_grammars(150) {
        for method in [Lr0, Slr(1), Lalr(1), Canonical(1), Slr(2), Lalr(2), Canonical(2)] {
            let table = LrTable::new(&grammar, method, LIMIT).unwrap();
            let parse = |string: &[_]| parse_by_lr(&table, string, LIMIT).unwrap();
            accepted += check(&grammar, &text, !table.has_conflicts(), parse);
        }
    }
    assert!(accepted > 500, "{accepted}");
}

#[test]
fn ll_parsers_give_the_one_tree() {
    let mut accepted = 0;
    for (grammar, text) in random_grammars(200) {
        for k in 1..=3 {
            for build in [PredictiveTable::strong, PredictiveTable::full] {
                let table = build(&grammar, k, LIMIT).unwrap();
                let parse = |string: &[_]| parse_predictively(&table, string, LIMIT).unwrap();
                accepted += check(&grammar, &text, !table.has_conflicts(), parse);
            }
        }
    }
    assert!(accepted > 500, "{accepted}");
}

#[test]
fn the_precedence_parser_accepts_only_sentences() {
    let mut accepted = 0;
    for (grammar, text) in random_grammars(1000) {
        let table = PrecedenceTable::new(&grammar, LIMIT).unwrap();
        let parse = |string: &[_]| parse_by_precedence(&grammar, &table, string, LIMIT).unwrap();
        accepted += check(&grammar, &text, false, parse);
        let is_undecided = |it: &Vec<_>| matches!(parse(it).outcome, Outcome::Undecided { .. });
        let has_conflicts = !table.conflicts(&grammar).is_empty();
        assert!(has_conflicts || !all_strings(&grammar, 4).iter().any(is_undecided), "{text}");
    }
    assert!(accepted > 100, "{accepted}");
}

#[test]
fn the_two_parsers_of_an_operators_grammar_hand_over_correctly() {
    let text =
        "%operators E call\n%left +\nS -> E | ; E ;\nE -> E + E | i | f A ; | call\nA -> E | ε";
    let grammar = grammar(text);
    let table = PredictiveTable::strong(&grammar, 1, LIMIT).unwrap();
    let parse = |string: &[_]| parse_predictively(&table, string, LIMIT).unwrap();
    assert_eq!(check(&grammar, text, true, parse), language(&grammar, 4).len());
}

#[test]
fn cyk_earley_and_the_listing_agree_with_the_language() {
    for (grammar, text) in random_grammars(150) {
        let language = language(&grammar, 4);
        let listed = sentences(&grammar, 4, LIMIT);
        assert_eq!((listed.bound, listed.sentences.len()), (None, language.len()), "{text}");
        assert_eq!(Language::from_iter(listed.sentences), language, "{text}");
        for string in all_strings(&grammar, 4) {
            let by_cyk = Triangle::new(&grammar, &string, LIMIT).unwrap().tree().is_some();
            let by_earley = Forest::new(&grammar, &string, LIMIT).unwrap().is_accepted();
            assert_eq!([by_cyk, by_earley], [language.contains(&string); 2], "{text}{string:?}");
        }
    }
}

#[test]
fn a_forest_lists_as_many_different_trees_as_it_counts() {
    const MOST: usize = 30;
    for (grammar, text) in random_grammars(300) {
        for sentence in language(&grammar, 4) {
            let forest = Forest::new(&grammar, &sentence, LIMIT).unwrap();
            let trees = forest.trees(MOST).unwrap();
            let expected = match forest.count().unwrap() {
                TreeCount::Finite(count) => usize::try_from(count).map_or(MOST, |it| it.min(MOST)),
                TreeCount::Infinite(_) => MOST,
            };
            let different: BTreeSet<_> = trees.iter().map(Tree::left_parse).collect();
            assert_eq!((trees.len(), different.len()), (expected, expected), "{text}");
            assert!(trees.iter().all(|tree| sentence_of(&grammar, tree) == sentence), "{text}");
        }
    }
}
