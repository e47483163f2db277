//! Left factoring, as in Aho, Lam, Sethi and Ullman, "Compilers", section 4.3.

use std::collections::{BTreeSet, VecDeque};

use koubp_grammar::{Budget, LimitReached, Nonterminal, Symbol};
use rustc_hash::FxHashMap;

use super::draft::{Body, Draft, joined};
use crate::{IndexMap, IndexSet};

/// Sets of bodies that a nonterminal has had. It still derives just what they do.
pub(super) type Definitions = FxHashMap<BTreeSet<Body>, Nonterminal>;

/// `A -> α β | α γ` becomes `A -> α A'` and `A' -> β | γ`, until no two bodies start alike.
///
/// If `β | γ` is one of the `known` definitions, its nonterminal serves as `A'`. That closes a loop
/// where substitution and factoring would take turns for ever. It is done only if α has a
/// terminal, so that no nonterminal comes to be defined by itself alone.
pub(super) fn factor_left(
    draft: &mut Draft,
    known: &Definitions,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let mut pending: VecDeque<_> = draft.heads().collect();
    while let Some(head) = pending.pop_front() {
        let mut groups: IndexMap<_, Vec<Body>> = IndexMap::default();
        for body in IndexSet::from_iter(draft.take(head)) {
            groups.entry(body.first().copied()).or_default().push(body);
        }
        let mut bodies = Vec::new();
        for group in groups.into_values() {
            if group.len() == 1 {
                bodies.extend(group);
                continue;
            }
            let prefix = &group[0][..common_prefix_length(&group)];
            let endings = group.iter().map(|body| joined(&[&body[prefix.len()..]], budget));
            let endings = endings.collect::<Result<Vec<_>, _>>()?;
            let is_guarded = prefix.iter().any(|symbol| matches!(symbol, Symbol::Terminal(_)));
            let rest = match known.get(&endings.iter().cloned().collect()) {
                Some(&old) if is_guarded && (old == head || !draft.bodies(old).is_empty()) => old,
                _ => {
                    let new = draft.add_primed(head);
                    draft.set(new, endings);
                    pending.push_back(new);
                    new
                }
            };
            bodies.push(joined(&[prefix, &[rest.into()]], budget)?);
        }
        draft.set(head, bodies);
    }
    Ok(())
}

fn common_prefix_length(bodies: &[Body]) -> usize {
    let shared = |body: &Body| body.iter().zip(&bodies[0]).take_while(|(a, b)| a == b).count();
    bodies.iter().map(shared).min().unwrap_or(0)
}
