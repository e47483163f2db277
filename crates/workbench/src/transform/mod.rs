//! Transformations that keep the language of a grammar.
//!
//! They work on the rules alone: components and declarations do not carry over. Terminals keep
//! their ids, so a sentence of the old grammar is a sentence of the new one.

mod chomsky;
mod collisions;
mod draft;
mod factor;
mod left_recursion;
mod ll1;
mod simplify;

use std::fmt;

use koubp_grammar::{Budget, Grammar, Limit, LimitReached, Nonterminal};

pub(crate) use chomsky::is_in_chomsky_normal_form;
use collisions::Focus;
use draft::Draft;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transformation {
    RemoveUseless,
    RemoveEpsilonRules,
    RemoveUnitRules,
    RemoveLeftRecursion,
    FactorLeft,
    SubstituteCorners,
    ExtractRightContext,
    AbsorbTerminals,
    /// A bounded search among the others for an LL(1) grammar.
    AttemptLl1,
    ChomskyNormalForm,
}

pub struct Transformed {
    pub grammar: Grammar,
    /// What was done, in order. An attempt at LL(1) stands for the steps that it took.
    pub steps: Vec<Applied>,
    /// The colliding cells that the last attempt at LL(1) left, if it did not succeed.
    pub collisions_left: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct Applied {
    pub transformation: Transformation,
    pub changed_rules: bool,
}

/// Applies the transformations in order.
///
/// Corner substitution, right-context extraction and terminal absorption work where the LL(1)
/// table has collisions, or else at the nonterminal `at`, collision or not.
pub fn transform(
    grammar: &Grammar,
    transformations: &[Transformation],
    at: Option<Nonterminal>,
    limit: Limit,
) -> Result<Transformed, LimitReached> {
    let budget = &mut limit.budget("transforming the grammar");
    let (steps, collisions_left, definitions) = Default::default();
    let mut job = Job { draft: Draft::of(grammar), steps, collisions_left, definitions };
    let focus = at.map_or(Focus::Collisions, Focus::At);
    for &transformation in transformations {
        job.apply(transformation, focus, budget)?;
    }
    let Job { draft, steps, collisions_left, .. } = job;
    Ok(Transformed { grammar: draft.to_grammar(), steps, collisions_left })
}

pub(crate) fn chomsky_normal_form(
    grammar: &Grammar,
    limit: Limit,
) -> Result<Grammar, LimitReached> {
    Ok(transform(grammar, &[Transformation::ChomskyNormalForm], None, limit)?.grammar)
}

/// A grammar on its way, and how it got there.
#[derive(Clone)]
struct Job {
    draft: Draft,
    steps: Vec<Applied>,
    collisions_left: Option<usize>,
    /// Kept only during an attempt at LL(1).
    definitions: factor::Definitions,
}

impl Job {
    /// Tells whether any rule changed.
    fn apply(
        &mut self,
        transformation: Transformation,
        focus: Focus,
        budget: &mut Budget,
    ) -> Result<bool, LimitReached> {
        budget.spend(self.draft.size())?;
        let before = self.draft.clone();
        let draft = &mut self.draft;
        match transformation {
            Transformation::RemoveUseless => simplify::remove_useless(draft),
            Transformation::RemoveEpsilonRules => simplify::remove_epsilon_rules(draft, budget)?,
            Transformation::RemoveUnitRules => simplify::remove_unit_rules(draft, budget)?,
            Transformation::RemoveLeftRecursion => left_recursion::remove(draft, budget)?,
            Transformation::FactorLeft => factor::factor_left(draft, &self.definitions, budget)?,
            Transformation::SubstituteCorners => collisions::substitute(draft, focus, budget)?,
            Transformation::ExtractRightContext => collisions::extract(draft, focus, budget)?,
            Transformation::AbsorbTerminals => collisions::absorb(draft, focus, budget)?,
            Transformation::ChomskyNormalForm => chomsky::normalise(draft, budget)?,
            Transformation::AttemptLl1 => ll1::attempt(self, budget)?,
        }
        self.draft.tidy();
        let changed_rules = !self.draft.has_rules_of(&before);
        if transformation != Transformation::AttemptLl1 || !changed_rules {
            self.steps.push(Applied { transformation, changed_rules });
        }
        Ok(changed_rules)
    }
}

impl fmt::Display for Transformation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::RemoveUseless => "removal of useless symbols",
            Self::RemoveEpsilonRules => "removal of ε-rules",
            Self::RemoveUnitRules => "removal of unit rules",
            Self::RemoveLeftRecursion => "removal of left recursion",
            Self::FactorLeft => "left factoring",
            Self::SubstituteCorners => "corner substitution",
            Self::ExtractRightContext => "right-context extraction",
            Self::AbsorbTerminals => "terminal absorption",
            Self::AttemptLl1 => "an attempt at LL(1)",
            Self::ChomskyNormalForm => "conversion to Chomsky normal form",
        })
    }
}
