//! The classes nest as theory says, and what `classify` tells is true.

use koubp_diagnostics::Source;
use koubp_grammar::{Grammar, Limit};
use koubp_workbench::LrMethod::{Canonical, Lalr, Lr0, Slr};
use koubp_workbench::report::{ClassificationReport, Report};
use koubp_workbench::{
    Ambiguity, Class, Classification, ClassifyOptions, Forest, LrTable, Outcome, PredictiveTable,
    left_recursion, parse_by_lr, parse_predictively, read_sentence,
};
use serde_json::Value;

use crate::random::{language, random_grammars, reduced_grammars};

const LIMIT: Limit = Limit::DEFAULT;
const OPTIONS: ClassifyOptions =
    ClassifyOptions { k: 2, longest: 5, most_conflicts: 50, limit: LIMIT };

/// Each class with one that holds it.
const INCLUSIONS: [(Class, Class); 13] = [
    (Class::Ll(1), Class::StrongLl(1)),
    (Class::StrongLl(1), Class::Ll(1)),
    (Class::Ll(1), Class::StrongLl(2)),
    (Class::StrongLl(2), Class::Ll(2)),
    (Class::Ll(1), Class::Lr(Canonical(1))),
    (Class::Ll(2), Class::Lr(Canonical(2))),
    (Class::Lr(Lr0), Class::Lr(Slr(1))),
    (Class::Lr(Slr(1)), Class::Lr(Lalr(1))),
    (Class::Lr(Lalr(1)), Class::Lr(Canonical(1))),
    (Class::Lr(Slr(1)), Class::Lr(Slr(2))),
    (Class::Lr(Slr(2)), Class::Lr(Lalr(2))),
    (Class::Lr(Lalr(1)), Class::Lr(Lalr(2))),
    (Class::Lr(Lalr(2)), Class::Lr(Canonical(2))),
];

/// By the table itself, where `classify` may infer it from a smaller class.
fn is_in(grammar: &Grammar, class: Class) -> bool {
    !match class {
        Class::Ll(k) => PredictiveTable::full(grammar, k, LIMIT).unwrap().has_conflicts(),
        Class::StrongLl(k) => PredictiveTable::strong(grammar, k, LIMIT).unwrap().has_conflicts(),
        Class::Lr(method) => LrTable::new(grammar, method, LIMIT).unwrap().has_conflicts(),
        Class::OperatorPrecedence => unreachable!("it is in no inclusion"),
    }
}

#[test]
fn the_classes_nest() {
    for (grammar, text) in reduced_grammars(300) {
        let found = Classification::new(&grammar, &OPTIONS);
        for (smaller, larger) in INCLUSIONS {
            let is_in_larger = is_in(&grammar, larger);
            assert!(is_in_larger || !is_in(&grammar, smaller), "{smaller}, not {larger}:\n{text}");
            assert!(found.is_in(larger).is_none_or(|it| it == is_in_larger), "{larger}:\n{text}");
        }
        assert!(left_recursion(&grammar).is_empty() || !is_in(&grammar, Class::Ll(2)), "{text}");
    }
}

#[test]
fn the_ambiguous_sentence_is_a_shortest_one() {
    let mut ambiguous = 0;
    for (grammar, text) in random_grammars(300) {
        let has_two_trees =
            |it: &Vec<_>| Forest::new(&grammar, it, LIMIT).unwrap().trees(2).unwrap().len() == 2;
        let sentences = language(&grammar, OPTIONS.longest).into_iter();
        let shortest = sentences.filter(has_two_trees).map(|sentence| sentence.len()).min();
        match Classification::new(&grammar, &OPTIONS).ambiguity {
            Ambiguity::Ambiguous { sentence, .. } => {
                assert!(has_two_trees(&sentence) && shortest == Some(sentence.len()), "{text}");
                ambiguous += 1;
            }
            _ => assert_eq!(shortest, None, "{text}"),
        }
    }
    assert!(ambiguous > 30, "{ambiguous}");
}

/// A parser stops at the first conflict that it meets, which may be another one on the way.
#[test]
fn the_input_of_a_conflict_brings_the_parser_to_one() {
    for (grammar, text) in reduced_grammars(300) {
        let json = ClassificationReport::new(&Classification::new(&grammar, &OPTIONS)).json();
        for class in [
            Class::Ll(1),
            Class::Ll(2),
            Class::Lr(Lr0),
            Class::Lr(Lalr(1)),
            Class::Lr(Canonical(2)),
        ] {
            let conflicts = json["why_not"][class.to_string()]["conflicts"].as_array();
            for conflict in conflicts.into_iter().flatten() {
                let words = |part: &str| conflict["input"][part].as_array().expect(&text).iter();
                let words: Vec<_> =
                    words("read").chain(words("ahead")).filter_map(Value::as_str).collect();
                let input =
                    read_sentence(&grammar, &Source::new("input", words.join(" "))).unwrap();
                let run = match class {
                    Class::Ll(k) => parse_predictively(
                        &PredictiveTable::full(&grammar, k, LIMIT).unwrap(),
                        &input,
                        LIMIT,
                    ),
                    Class::Lr(method) => {
                        parse_by_lr(&LrTable::new(&grammar, method, LIMIT).unwrap(), &input, LIMIT)
                    }
                    _ => unreachable!("it is not in the list"),
                };
                assert!(
                    matches!(run.unwrap().outcome, Outcome::Undecided { .. }),
                    "{class} {conflict}\n{text}"
                );
            }
        }
    }
}
