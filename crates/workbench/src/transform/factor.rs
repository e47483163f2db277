//! Left factoring, as in Aho, Lam, Sethi and Ullman, "Compilers", section 4.3.

use std::collections::VecDeque;

use koubp_grammar::{Budget, LimitReached};

use super::draft::{Body, Draft, joined};
use crate::{IndexMap, IndexSet};

/// `A -> α β | α γ` becomes `A -> α A'` and `A' -> β | γ`, until no two bodies start alike.
pub(super) fn factor_left(draft: &mut Draft, budget: &mut Budget) -> Result<(), LimitReached> {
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
            let shared = common_prefix_length(&group);
            let rest = draft.add_primed(head);
            bodies.push(joined(&[&group[0][..shared], &[rest.into()]], budget)?);
            let endings = group.iter().map(|body| joined(&[&body[shared..]], budget));
            draft.set(rest, endings.collect::<Result<Vec<_>, _>>()?);
            pending.push_back(rest);
        }
        draft.set(head, bodies);
    }
    Ok(())
}

fn common_prefix_length(bodies: &[Body]) -> usize {
    let shared = |body: &Body| body.iter().zip(&bodies[0]).take_while(|(a, b)| a == b).count();
    bodies.iter().map(shared).min().unwrap_or(0)
}
