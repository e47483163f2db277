//! Each transformation keeps the language, does what its name says, and gives a file that reads back.

use std::collections::BTreeSet;

use koubp_diagnostics::Source;
use koubp_grammar::{Grammar, Limit, Notation, Rule, Symbol, read};
use koubp_workbench::Transformation::{self, *};
use koubp_workbench::report::{Format, Report, TransformedReport};
use koubp_workbench::{PredictiveTable, Transformed, Useless, left_recursion, transform};

use crate::random::{language, random_grammars};

const LONGEST: usize = 5;
const LIMIT: Limit = Limit(300_000);

fn spelled_language(grammar: &Grammar) -> BTreeSet<String> {
    language(grammar, LONGEST).iter().map(|sentence| grammar.spell(sentence)).collect()
}

/// Checks `holds` of the grammar that is read back from the output.
fn check(
    transformation: Transformation,
    at_start: bool,
    holds: impl Fn(&Grammar, &Transformed) -> bool,
) {
    let mut changed = 0;
    for (grammar, text) in random_grammars(200) {
        let at = at_start.then_some(grammar.start());
        let Ok(result) = transform(&grammar, &[transformation], at, LIMIT) else { continue };
        let file = TransformedReport(&result).render(Format::Text).unwrap();
        let reading = read(&Source::new("output", file.as_str()), Notation::Words).unwrap();
        assert_eq!(
            spelled_language(&reading.grammar),
            spelled_language(&grammar),
            "{text}\n{file}"
        );
        assert_eq!(reading.warnings, [], "{text}\n{file}");
        assert!(holds(&reading.grammar, &result), "{text}\n{file}");
        changed += usize::from(result.steps.iter().any(|step| step.changed_rules));
    }
    assert!(changed >= 5, "{transformation} changed only {changed} grammars");
}

fn is_start_rule_for_epsilon(grammar: &Grammar, rule: &Rule) -> bool {
    rule.body.is_empty()
        && rule.head == grammar.start()
        && grammar.rules_using(rule.head).is_empty()
}

#[test]
fn removing_useless_symbols() {
    check(RemoveUseless, false, |grammar, _| {
        let Useless { unproductive, unreachable, is_language_empty, .. } = Useless::of(grammar);
        unreachable.is_empty() && unproductive.len() == usize::from(is_language_empty)
    });
}

#[test]
fn removing_epsilon_rules() {
    check(RemoveEpsilonRules, false, |grammar, _| {
        grammar.rules().all(|(_, it)| !it.body.is_empty() || is_start_rule_for_epsilon(grammar, it))
    });
}

#[test]
fn removing_unit_rules() {
    check(RemoveUnitRules, false, |grammar, _| {
        grammar.rules().all(|(_, rule)| !matches!(rule.body[..], [Symbol::Nonterminal(_)]))
    });
}

#[test]
fn removing_left_recursion() {
    check(RemoveLeftRecursion, false, |grammar, _| left_recursion(grammar).is_empty());
}

#[test]
fn left_factoring() {
    check(FactorLeft, false, |grammar, _| {
        let starts: BTreeSet<_> =
            grammar.rules().map(|(_, it)| (it.head, it.body.first())).collect();
        starts.len() == grammar.rules().len()
    });
}

#[test]
fn the_remedies_for_collisions() {
    for remedy in [SubstituteCorners, ExtractRightContext, AbsorbTerminals] {
        for at_start in [false, true] {
            check(remedy, at_start, |_, result| result.steps.len() == 1);
        }
    }
}

#[test]
fn an_attempt_at_ll1_says_truly_whether_it_succeeded() {
    check(AttemptLl1, false, |grammar, result| {
        let table = PredictiveTable::strong(grammar, 1, Limit::DEFAULT).unwrap();
        table.has_conflicts() == result.collisions_left.is_some()
    });
}

#[test]
fn chomsky_normal_form() {
    check(ChomskyNormalForm, false, |grammar, _| {
        grammar.rules().all(|(_, rule)| match rule.body[..] {
            [Symbol::Terminal(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)] => true,
            _ => is_start_rule_for_epsilon(grammar, rule),
        })
    });
}
