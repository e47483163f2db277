//! Removal of left recursion by Paull's algorithm, as in Aho, Lam, Sethi and Ullman, "Compilers",
//! section 4.3. It is kept to the nonterminals that are left-recursive, so other rules stay.

use koubp_grammar::{Budget, LimitReached, Nonterminal};

use super::draft::{Body, Draft, joined};
use super::simplify::{remove_epsilon_rules, remove_unit_rules};
use crate::flaws::{cycles, left_recursion};

/// The algorithm is sure to work only without ε-rules and cycles. Removing those changes a grammar
/// much, so it is first tried with them.
pub(super) fn remove(draft: &mut Draft, budget: &mut Budget) -> Result<(), LimitReached> {
    let mut direct = draft.clone();
    paull(&mut direct, budget)?;
    if left_recursion(&direct.to_grammar()).is_empty() {
        *draft = direct;
        return Ok(());
    }
    remove_epsilon_rules(draft, budget)?;
    if !cycles(&draft.to_grammar()).is_empty() {
        remove_unit_rules(draft, budget)?;
    }
    paull(draft, budget)
}

fn paull(draft: &mut Draft, budget: &mut Budget) -> Result<(), LimitReached> {
    for group in left_recursion(&draft.to_grammar()) {
        for (index, &head) in group.members.iter().enumerate() {
            for &earlier in &group.members[..index] {
                substitute_first(draft, head, earlier, budget)?;
            }
            remove_direct(draft, head, budget)?;
        }
    }
    Ok(())
}

/// Expands `corner` in the rules of `head` that start with it.
fn substitute_first(
    draft: &mut Draft,
    head: Nonterminal,
    corner: Nonterminal,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let starts_so = |body: &Body| body.first() == Some(&corner.into());
    budget.spend(1 + draft.bodies(head).len())?;
    if !draft.bodies(head).iter().any(starts_so) {
        return Ok(());
    }
    draft.expand_where(head, |body| starts_so(body).then_some(0), budget)
}

/// `A -> A α | β` becomes `A -> β A'` and `A' -> α A' | ε`.
fn remove_direct(
    draft: &mut Draft,
    head: Nonterminal,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let bodies = draft.take(head).into_iter().filter(|body| *body != [head.into()]);
    let (recursive, others): (Vec<_>, Vec<_>) =
        bodies.partition(|body| body.first() == Some(&head.into()));
    if recursive.is_empty() || others.is_empty() {
        draft.set(head, others);
        return Ok(());
    }
    let tail = draft.add_primed(head);
    let mut with_tail = |bodies: &[Body], from: usize| -> Result<Vec<_>, _> {
        bodies.iter().map(|body| joined(&[&body[from..], &[tail.into()]], budget)).collect()
    };
    draft.set(head, with_tail(&others, 0)?);
    draft.set(tail, with_tail(&recursive, 1)?.into_iter().chain([Body::new()]));
    Ok(())
}
