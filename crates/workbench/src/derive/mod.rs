//! What a grammar or a grammar system generates: its sentences, or the derivation of one.

mod cooperating;
mod language;
mod parallel;
mod search;

use koubp_grammar::{Grammar, Limit, LimitReached, Mode, RuleId, Symbol, Terminal};

pub(crate) use language::{AmbiguitySearch, search_for_ambiguity};
pub(crate) use parallel::is_centralised;
use search::Goal;

use crate::{Forest, Order};

/// The sentences up to a length.
#[derive(Debug)]
pub struct Sentences {
    /// The shorter ones first, and then in the order of the terminals.
    pub sentences: Vec<Vec<Terminal>>,
    /// `None` if the list is complete.
    pub bound: Option<Bound>,
}

/// Why a search may have missed something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    /// The steps ran out. The sentences with fewer tokens than `complete_below` are all there.
    Steps { reached: LimitReached, complete_below: usize },
    /// Forms with more nonterminals than this were not followed.
    Nonterminals(usize),
}

pub enum Derivation {
    Found(Vec<DerivationStep>),
    /// The search was exhaustive: the sentence is not in the language.
    Impossible,
    NotFound(Bound),
}

/// The first step of a derivation is its start, and has no cause.
pub struct DerivationStep {
    pub(crate) cause: Option<Cause>,
    /// One, or in a PC system one for each component.
    pub(crate) forms: Vec<Form>,
}

#[derive(Clone)]
pub(crate) enum Cause {
    Rule(RuleId),
    /// A step of a CD system. It may be the last before another component, or the same, takes over.
    Turn {
        rule: RuleId,
        is_last: bool,
    },
    /// A rewriting step of a PC system: a rule of each component that has a nonterminal.
    Lockstep(Vec<RuleId>),
    Communication,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Form {
    pub(crate) symbols: Vec<Symbol>,
    /// It has too many terminals to be part of the sentence, and only its other symbols are kept.
    pub(crate) is_overlong: bool,
}

impl From<Vec<Symbol>> for Form {
    fn from(symbols: Vec<Symbol>) -> Self {
        Self { symbols, is_overlong: false }
    }
}

/// Whether the language is that of all the rules taken together. So it is in a CD system if each
/// component may stop after a single step.
pub fn is_context_free(grammar: &Grammar) -> bool {
    let may_stop =
        |mode| matches!(mode, Mode::Any | Mode::AtMost(_) | Mode::Exactly(1) | Mode::AtLeast(1));
    grammar.communication().is_none()
        && grammar.components().iter().all(|component| component.mode.is_none_or(may_stop))
}

pub fn sentences(grammar: &Grammar, longest: usize, limit: Limit) -> Sentences {
    let Sentences { mut sentences, bound } = if is_context_free(grammar) {
        language::sentences(grammar, longest, limit)
    } else if grammar.communication().is_some() {
        let bare = parallel::without_queries(grammar);
        search::sentences(&parallel::System::new(grammar, &bare, Goal::UpTo(longest)), limit)
    } else {
        search::sentences(&cooperating::System::new(grammar, Goal::UpTo(longest)), limit)
    };
    sentences.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    Sentences { sentences, bound }
}

/// `order` applies only where the grammar [is context-free](is_context_free). In any other system,
/// the order of the steps is part of what is sought.
pub fn derivation(
    grammar: &Grammar,
    sentence: &[Terminal],
    order: Order,
    limit: Limit,
) -> Derivation {
    if is_context_free(grammar) {
        derivation_from_tree(grammar, sentence, order, limit).unwrap_or_else(|reached| {
            Derivation::NotFound(Bound::Steps { reached, complete_below: 0 })
        })
    } else if grammar.communication().is_some() {
        let bare = parallel::without_queries(grammar);
        search::derivation(&parallel::System::new(grammar, &bare, Goal::Exactly(sentence)), limit)
    } else {
        search::derivation(&cooperating::System::new(grammar, Goal::Exactly(sentence)), limit)
    }
}

fn derivation_from_tree(
    grammar: &Grammar,
    sentence: &[Terminal],
    order: Order,
    limit: Limit,
) -> Result<Derivation, LimitReached> {
    let Some(tree) = Forest::new(grammar, sentence, limit)?.trees(1)?.pop() else {
        return Ok(Derivation::Impossible);
    };
    let steps = tree.derivation(grammar, order, &mut limit.budget("writing out the derivation"))?;
    let steps = steps.into_iter().map(|(rule, form)| (Some(Cause::Rule(rule)), form));
    let steps = [(None, vec![grammar.start().into()])].into_iter().chain(steps);
    let step = |(cause, form): (_, Vec<_>)| DerivationStep { cause, forms: vec![form.into()] };
    Ok(Derivation::Found(steps.map(step).collect()))
}
