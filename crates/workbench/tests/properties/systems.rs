//! The searches in grammar systems take short cuts. Here the definitions are followed to the letter.

use std::collections::BTreeSet;

use koubp_grammar::{Communication, ComponentId, Grammar, Limit, Mode, Symbol};
use koubp_workbench::{Derivation, Order, derivation, sentences};

use crate::random::{Language, all_strings, grammar, random_rules, seeds};

const LONGEST: usize = 4;
/// The plain searches give up on longer forms.
const LONGEST_FORM: usize = 6;
const LIMIT: Limit = Limit(500_000);

type Form = Vec<Symbol>;

/// All that the component can make of the form in one step.
fn steps(grammar: &Grammar, component: usize, form: &Form) -> Vec<Form> {
    let rules = grammar.rules().filter(|(_, it)| it.component == Some(ComponentId::new(component)));
    let steps = rules.flat_map(|(_, rule)| {
        let places = (0..form.len()).filter(|&at| form[at] == rule.head.into());
        places.map(|at| [&form[..at], &rule.body, &form[at + 1..]].concat())
    });
    steps.collect()
}

fn reachable<T: Ord + Clone>(start: T, successors: impl Fn(&T) -> Vec<T>) -> BTreeSet<T> {
    let (mut seen, mut pending) = (BTreeSet::from([start.clone()]), vec![start]);
    while let Some(next) = pending.pop() {
        pending.extend(successors(&next).into_iter().filter(|it| seen.insert(it.clone())));
    }
    seen
}

fn sentences_among<'a>(grammar: &Grammar, forms: impl Iterator<Item = &'a Form>) -> Language {
    let is_query = |it| grammar.components().iter().any(|component| component.query == Some(it));
    let terminal = |symbol: &Symbol| symbol.terminal().filter(|&it| !is_query(it));
    forms
        .filter(|it| it.len() <= LONGEST)
        .filter_map(|it| it.iter().map(terminal).collect())
        .collect()
}

fn turn(grammar: &Grammar, component: usize, form: &Form) -> Vec<Form> {
    // No mode of these tests tells three steps from more.
    let counted = reachable((form.clone(), 0), |(form, count)| {
        let forms =
            steps(grammar, component, form).into_iter().filter(|it| it.len() <= LONGEST_FORM);
        forms.map(|form| (form, 3.min(count + 1))).collect()
    });
    let may_end = |(form, count): &(Form, u32)| match grammar.components()[component].mode.unwrap()
    {
        Mode::Any => true,
        Mode::Terminating => steps(grammar, component, form).is_empty(),
        Mode::Exactly(k) => *count == k,
        Mode::AtMost(k) => *count <= k,
        Mode::AtLeast(k) => *count >= k,
    };
    counted.into_iter().filter(may_end).map(|(form, _)| form).collect()
}

fn parallel_step(grammar: &Grammar, forms: &[Form]) -> Vec<Vec<Form>> {
    let components = grammar.components();
    let asked =
        |it: &Symbol| components.iter().position(|c| c.query.map(Symbol::from) == Some(*it));
    let has_query = |form: &Form| form.iter().any(|it| asked(it).is_some());
    if !forms.iter().any(has_query) {
        let choices = |component, form: &Form| match form.iter().all(|it| it.terminal().is_some()) {
            true => vec![form.clone()],
            false => steps(grammar, component, form),
        };
        let (firsts, seconds) = (choices(0, &forms[0]), choices(1, &forms[1]));
        return firsts
            .iter()
            .flat_map(|a| seconds.iter().map(|b| vec![a.clone(), b.clone()]))
            .collect();
    }
    let answer = |symbol: &Symbol| asked(symbol).filter(|&it| !has_query(&forms[it]));
    let answered = |it: &Symbol| answer(it).map_or(vec![*it], |asked| forms[asked].clone());
    let mut next: Vec<Form> =
        forms.iter().map(|it| it.iter().flat_map(answered).collect()).collect();
    if grammar.communication() == Some(Communication::Returning) {
        for asked in forms.iter().flatten().filter_map(answer) {
            next[asked] = vec![components[asked].axiom.unwrap().into()];
        }
    }
    vec![next]
}

/// The plain search misses what needs long forms, so it gives the least that must be found. Tells
/// whether the two found exactly the same, and that something.
fn check(grammar: &Grammar, text: &str, least: &Language) -> bool {
    let listed = sentences(grammar, LONGEST, LIMIT);
    if listed.bound.is_some() {
        return false;
    }
    let listed = Language::from_iter(listed.sentences);
    assert!(listed.is_superset(least), "{text}");
    for string in all_strings(grammar, 3) {
        match derivation(grammar, &string, Order::Leftmost, LIMIT) {
            Derivation::Found(_) => assert!(listed.contains(&string), "{text}"),
            Derivation::Impossible => assert!(!listed.contains(&string), "{text}"),
            Derivation::NotFound(_) => {}
        }
    }
    let can_shrink = grammar.rules().any(|(_, rule)| rule.body.is_empty());
    assert!(can_shrink || grammar.communication().is_some() || listed == *least, "{text}");
    listed == *least && !listed.is_empty()
}

#[test]
fn cd_systems_generate_what_their_modes_allow() {
    let mut exact = 0;
    for mut rng in seeds(150) {
        let mut text = String::new();
        for (name, heads) in [("P", &["S", "A"][..]), ("R", &["A", "B"]), ("T", &["B"])] {
            let mode = rng.choice(["*", "t", "t", "=1", "=2", "<=2", ">=2"]).unwrap();
            let rules = random_rules(&mut rng, heads, &["S", "A", "B"]);
            text += &format!("%component {name}\n%mode {mode}\n{rules}");
        }
        let system = grammar(&text);
        let turns = |form: &Form| (0..3).flat_map(|it| turn(&system, it, form)).collect();
        let forms = reachable(vec![system.start().into()], turns);
        exact += usize::from(check(&system, &text, &sentences_among(&system, forms.iter())));
    }
    assert!(exact > 30, "{exact}");
}

#[test]
fn pc_systems_generate_what_lockstep_allows() {
    let mut exact = 0;
    for mut rng in seeds(200) {
        let text = format!(
            "{}\n%component P\n%axiom S\n{}%component R\n%axiom A\n{}",
            if rng.bool() { "%returning" } else { "%nonreturning" },
            random_rules(&mut rng, &["S", "A"], &["S", "Q2"]),
            random_rules(&mut rng, &["A"], &["A", "A", "Q1"]),
        );
        let system = grammar(&text);
        let axioms = system.components().iter().map(|it| vec![it.axiom.unwrap().into()]).collect();
        let configurations = reachable(axioms, |forms: &Vec<Form>| {
            let is_short = |forms: &Vec<Form>| forms.iter().all(|it| it.len() <= LONGEST_FORM);
            parallel_step(&system, forms).into_iter().filter(is_short).collect()
        });
        let least = sentences_among(&system, configurations.iter().map(|forms| &forms[0]));
        exact += usize::from(check(&system, &text, &least));
    }
    assert!(exact > 50, "{exact}");
}
