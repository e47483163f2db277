//! A bounded attempt at an LL(1) grammar. No algorithm can always succeed: some languages have no
//! such grammar, and which ones is undecidable. So a failure says nothing about the language.

use koubp_grammar::{Budget, LimitReached};

use super::Transformation::{
    AbsorbTerminals, ExtractRightContext, FactorLeft, RemoveLeftRecursion, RemoveUseless,
    SubstituteCorners,
};
use super::collisions::{Collisions, Focus};
use super::{Job, Transformation};

const MOST_ROUNDS: usize = 24;
/// The attempt ends when the grammar has grown by this factor, plus an allowance for small ones.
const MOST_GROWTH: usize = 10;
const GROWTH_ALLOWANCE: usize = 2000;

/// Each round takes the first of these that changes anything.
const REMEDIES: [Transformation; 4] =
    [FactorLeft, SubstituteCorners, AbsorbTerminals, ExtractRightContext];

/// Leaves the job at an LL(1) grammar, or else at the first one with the fewest collisions.
pub(super) fn attempt(job: &mut Job, budget: &mut Budget) -> Result<(), LimitReached> {
    let largest = MOST_GROWTH * job.draft.size() + GROWTH_ALLOWANCE;
    apply_and_clean(job, RemoveUseless, budget)?;
    apply_and_clean(job, RemoveLeftRecursion, budget)?;
    count_collisions(job, budget)?;
    let mut trial = job.clone();
    for _ in 0..MOST_ROUNDS {
        let is_worthwhile = job.collisions_left.is_some() && trial.draft.size() <= largest;
        // With the steps used up, the best grammar so far is still worth having.
        if !is_worthwhile || round(&mut trial, budget) != Ok(true) {
            break;
        }
        if trial.collisions_left < job.collisions_left {
            job.clone_from(&trial);
        }
    }
    job.definitions.clear();
    Ok(())
}

/// Tells whether any remedy applied.
fn round(job: &mut Job, budget: &mut Budget) -> Result<bool, LimitReached> {
    for head in job.draft.heads().filter(|&head| !job.draft.bodies(head).is_empty()) {
        job.definitions.insert(job.draft.bodies(head).iter().cloned().collect(), head);
    }
    for remedy in REMEDIES {
        if apply_and_clean(job, remedy, budget)? {
            count_collisions(job, budget)?;
            return Ok(true);
        }
    }
    Ok(false)
}

/// Keeps a record only of what changed something.
fn apply_and_clean(
    job: &mut Job,
    transformation: Transformation,
    budget: &mut Budget,
) -> Result<bool, LimitReached> {
    let earlier_steps = job.steps.len();
    let changed = job.apply(transformation, Focus::Collisions, budget)?;
    job.apply(RemoveUseless, Focus::Collisions, budget)?;
    job.steps.extract_if(earlier_steps.., |step| !step.changed_rules).for_each(drop);
    Ok(changed)
}

fn count_collisions(job: &mut Job, budget: &mut Budget) -> Result<(), LimitReached> {
    let cells = Collisions::of(&job.draft, budget)?.cell_count;
    job.collisions_left = (cells > 0).then_some(cells);
    Ok(())
}
