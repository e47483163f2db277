//! Which classes a grammar is in, and why it is not in the others.
//!
//! A class is a property of the useful rules alone. Declarations such as `%left` do not put a
//! grammar in a class, but a verdict tells whether they settle its conflicts.

mod conflicts;
mod examples;

use std::fmt;
use std::mem::discriminant;

use koubp_grammar::{Grammar, Limit, LimitReached, PrecedenceTable, Terminal};

pub(crate) use conflicts::{Conflict, Conflicts};
pub(crate) use examples::Example;

use crate::derive::{AmbiguitySearch, search_for_ambiguity};
use crate::flaws::{Recursion, Useless, cycles, left_recursion, reduced};
use crate::{Forest, LrMethod, LrTable, PredictiveTable, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// For k = 1, strong and full LL are one class.
    Ll(usize),
    StrongLl(usize),
    Lr(LrMethod),
    OperatorPrecedence,
}

pub struct ClassifyOptions {
    /// Every lookahead from 1 up to this is tried.
    pub k: usize,
    /// The longest sentence that is tried for ambiguity.
    pub longest: usize,
    /// How many conflicts of each class are explained.
    pub most_conflicts: usize,
    pub limit: Limit,
}

pub struct Classification {
    pub useless: Useless,
    pub left_recursion: Vec<Recursion>,
    pub cycles: Vec<Recursion>,
    pub ambiguity: Ambiguity,
    pub(crate) has_declarations: bool,
    pub(crate) verdicts: Vec<(Class, Verdict)>,
    /// The useful rules, without declarations. The rule ids in all of the above refer to it.
    pub(crate) grammar: Grammar,
}

pub(crate) enum Verdict {
    Yes,
    No {
        conflicts: Conflicts,
        is_settled_by_declarations: bool,
    },
    /// The table is too large to build, but another finding rules the class out.
    RuledOut(Obstacle),
    Unknown(LimitReached),
}

#[derive(Clone, Copy)]
pub(crate) enum Obstacle {
    LeftRecursion,
    Ambiguity,
}

#[derive(Debug)]
pub enum Ambiguity {
    /// A shortest sentence with more than one tree, and two of them unless they are too large.
    Ambiguous { sentence: Vec<Terminal>, trees: Vec<Tree> },
    /// The grammar is in this class, and so cannot be ambiguous.
    Unambiguous(Class),
    /// No sentence with fewer tokens than `below` has two trees. A longer one may.
    NotFound { below: usize, reached: Option<LimitReached> },
}

impl Classification {
    pub fn new(original: &Grammar, options: &ClassifyOptions) -> Self {
        let declared = reduced(original);
        let grammar = declared.without_declarations();
        let mut verdicts: Vec<(Class, Verdict)> = Vec::new();
        for class in Class::all(options.k) {
            let decided = || decide(class, &grammar, &declared, options);
            let verdict = inferred(class, &verdicts).map_or_else(decided, Ok);
            verdicts.push((class, verdict.unwrap_or_else(Verdict::Unknown)));
        }
        let proof = members(&verdicts).find(|&class| class != Class::OperatorPrecedence);
        let mut classification = Self {
            useless: Useless::of(original),
            left_recursion: left_recursion(&grammar),
            cycles: cycles(&grammar),
            ambiguity: proof.map_or_else(|| ambiguity(&grammar, options), Ambiguity::Unambiguous),
            has_declarations: original.has_declarations(),
            verdicts,
            grammar,
        };
        classification.rule_out_unknown_classes();
        classification
    }

    /// `None` if that is not known.
    pub fn is_in(&self, class: Class) -> Option<bool> {
        match self.verdicts.iter().find(|(tried, _)| *tried == class)?.1 {
            Verdict::Yes => Some(true),
            Verdict::No { .. } | Verdict::RuledOut(_) => Some(false),
            Verdict::Unknown(_) => None,
        }
    }

    fn rule_out_unknown_classes(&mut self) {
        let is_ambiguous =
            matches!(self.ambiguity, Ambiguity::Ambiguous { .. }) || !self.cycles.is_empty();
        for (class, verdict) in &mut self.verdicts {
            let obstacle = match (*class, &verdict) {
                (Class::OperatorPrecedence, _) => continue,
                (Class::Ll(_) | Class::StrongLl(_), Verdict::Unknown(_))
                    if !self.left_recursion.is_empty() =>
                {
                    Obstacle::LeftRecursion
                }
                (_, Verdict::Unknown(_)) if is_ambiguous => Obstacle::Ambiguity,
                _ => continue,
            };
            *verdict = Verdict::RuledOut(obstacle);
        }
    }
}

fn members(verdicts: &[(Class, Verdict)]) -> impl Iterator<Item = Class> {
    verdicts.iter().filter(|(_, verdict)| matches!(verdict, Verdict::Yes)).map(|&(class, _)| class)
}

/// A grammar is in a class if it is in a smaller one. And if the same table was too large with
/// less lookahead, there is no point in trying.
fn inferred(class: Class, verdicts: &[(Class, Verdict)]) -> Option<Verdict> {
    let mut smaller = verdicts.iter().filter(|(smaller, _)| smaller.is_within(class));
    if members(verdicts).any(|member| member.is_within(class)) {
        return Some(Verdict::Yes);
    }
    smaller.find_map(|(smaller, verdict)| match *verdict {
        Verdict::Unknown(reached) if smaller.is_like(class) => Some(Verdict::Unknown(reached)),
        _ => None,
    })
}

fn decide(
    class: Class,
    bare: &Grammar,
    declared: &Grammar,
    options: &ClassifyOptions,
) -> Result<Verdict, LimitReached> {
    let conflicts = class.conflicts(bare, options.most_conflicts, options.limit)?;
    if conflicts.count == 0 {
        return Ok(Verdict::Yes);
    }
    // Under `%operators` the precedence table is only for a part of the grammar.
    let is_partial = class == Class::OperatorPrecedence && declared.operators().is_some();
    let is_settled_by_declarations = declared.has_declarations()
        && !is_partial
        && class.conflicts(declared, 0, options.limit).is_ok_and(|left| left.count == 0);
    Ok(Verdict::No { conflicts, is_settled_by_declarations })
}

fn ambiguity(grammar: &Grammar, options: &ClassifyOptions) -> Ambiguity {
    match search_for_ambiguity(grammar, options.longest, options.limit) {
        AmbiguitySearch::Found(sentence) => {
            let trees = Forest::new(grammar, &sentence, options.limit).and_then(|it| it.trees(2));
            Ambiguity::Ambiguous { sentence, trees: trees.unwrap_or_default() }
        }
        AmbiguitySearch::NotFound { below, reached } => Ambiguity::NotFound { below, reached },
    }
}

impl Class {
    /// Each class comes after all that lie within it.
    fn all(k: usize) -> impl Iterator<Item = Self> {
        let top_down = (2..=k).flat_map(|k| [Self::StrongLl(k), Self::Ll(k)]);
        let methods = |k| [LrMethod::Slr(k), LrMethod::Lalr(k), LrMethod::Canonical(k)];
        let bottom_up = [LrMethod::Lr0].into_iter().chain((1..=k).flat_map(methods)).map(Self::Lr);
        [Self::Ll(1)].into_iter().chain(top_down).chain(bottom_up).chain([Self::OperatorPrecedence])
    }

    /// Whether every grammar of this class is in the other, so that its table need not be built.
    fn is_within(self, other: Self) -> bool {
        use LrMethod::{Canonical, Lalr, Lr0, Slr};
        match (self, other) {
            (Self::Ll(1), Self::StrongLl(_)) | (Self::Lr(Lr0), Self::Lr(_)) => true,
            (Self::StrongLl(j), Self::StrongLl(k))
            | (Self::StrongLl(j) | Self::Ll(j), Self::Ll(k) | Self::Lr(Canonical(k)))
            | (Self::Lr(Slr(j)), Self::Lr(Slr(k)))
            | (Self::Lr(Slr(j) | Lalr(j)), Self::Lr(Lalr(k)))
            | (Self::Lr(Slr(j) | Lalr(j) | Canonical(j)), Self::Lr(Canonical(k))) => j <= k,
            _ => false,
        }
    }

    /// Whether the two differ at most in the length of the lookahead.
    fn is_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Lr(one), Self::Lr(other)) => discriminant(&one) == discriminant(&other),
            _ => discriminant(&self) == discriminant(&other),
        }
    }

    fn conflicts(
        self,
        grammar: &Grammar,
        most: usize,
        limit: Limit,
    ) -> Result<Conflicts, LimitReached> {
        Ok(match self {
            Self::Ll(k @ 1) | Self::StrongLl(k) => {
                Conflicts::of_ll(&PredictiveTable::strong(grammar, k, limit)?, most, limit)
            }
            Self::Ll(k) => {
                Conflicts::of_ll(&PredictiveTable::full(grammar, k, limit)?, most, limit)
            }
            Self::Lr(method) => Conflicts::of_lr(&LrTable::new(grammar, method, limit)?, most),
            Self::OperatorPrecedence => Conflicts::of_precedence(
                grammar,
                &PrecedenceTable::new(grammar, limit)?,
                most,
                limit,
            ),
        })
    }
}

impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ll(k) => write!(formatter, "LL({k})"),
            Self::StrongLl(k) => write!(formatter, "strong LL({k})"),
            Self::Lr(method) => method.fmt(formatter),
            Self::OperatorPrecedence => write!(formatter, "operator precedence"),
        }
    }
}
