//! Removal of useless symbols, ε-rules and unit rules, as in Aho and Ullman, "The Theory of
//! Parsing, Translation, and Compiling", section 2.4.

use koubp_grammar::{Budget, LimitReached, Nonterminal, Symbol};
use rustc_hash::FxHashSet;

use super::draft::{Body, Draft, joined};
use crate::IndexSet;
use crate::flaws::reduced;
use crate::shortest::Shortest;

pub(super) fn remove_useless(draft: &mut Draft) {
    draft.take_rules_from(&reduced(&draft.to_grammar()));
}

/// If the language has ε, the start symbol keeps one ε-rule, and stands in no body.
pub(super) fn remove_epsilon_rules(
    draft: &mut Draft,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let grammar = draft.to_grammar();
    let shortest = Shortest::new(&grammar);
    for head in draft.heads() {
        let mut bodies = Vec::new();
        for body in draft.take(head) {
            bodies.extend(without_nullables(&body, &shortest, budget)?);
        }
        draft.set(head, bodies.into_iter().filter(|it| !it.is_empty() && *it != [head.into()]));
    }
    let start = grammar.start();
    if !shortest.is_nullable(start) {
        return Ok(());
    }
    if grammar.rules_using(start).is_empty() {
        let bodies = draft.take(start);
        draft.set(start, bodies.into_iter().chain([Body::new()]));
    } else {
        let new_start = draft.add_primed(start);
        draft.set(new_start, [vec![start.into()], Body::new()]);
        draft.vocabulary.set_start(new_start);
    }
    Ok(())
}

/// The body with each choice of its nullable symbols left out.
fn without_nullables(
    body: &[Symbol],
    shortest: &Shortest,
    budget: &mut Budget,
) -> Result<IndexSet<Body>, LimitReached> {
    let mut variants = IndexSet::from_iter([Body::new()]);
    let is_nullable = |symbol: &Symbol| shortest.is_nullable(*symbol);
    for piece in body.chunk_by(|symbol, next| !is_nullable(symbol) && !is_nullable(next)) {
        let longer = variants.iter().map(|variant| joined(&[variant, piece], budget));
        let mut next: IndexSet<_> = longer.collect::<Result<_, _>>()?;
        if is_nullable(&piece[0]) {
            next.extend(variants);
        }
        variants = next;
    }
    Ok(variants)
}

pub(super) fn remove_unit_rules(
    draft: &mut Draft,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let original = draft.clone();
    for head in original.heads() {
        draft.set(head, bodies_behind_unit_rules(&original, head, budget)?);
    }
    Ok(())
}

/// Each unit rule gives way, in its place, to the rules of the nonterminal that it names.
fn bodies_behind_unit_rules(
    draft: &Draft,
    head: Nonterminal,
    budget: &mut Budget,
) -> Result<Vec<Body>, LimitReached> {
    let mut seen = FxHashSet::from_iter([head]);
    let mut pending: Vec<_> = draft.bodies(head).iter().rev().collect();
    let mut bodies = Vec::new();
    while let Some(body) = pending.pop() {
        budget.spend(1)?;
        match body[..] {
            [Symbol::Nonterminal(inner)] if seen.insert(inner) => {
                pending.extend(draft.bodies(inner).iter().rev());
            }
            [Symbol::Nonterminal(_)] => {}
            _ => bodies.push(joined(&[body], budget)?),
        }
    }
    Ok(bodies)
}
