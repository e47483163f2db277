//! The transformations that remove LL(1) collisions by bringing them to where factoring can.
//!
//! - Corner substitution is for First-First collisions. It expands the nonterminals that the
//!   colliding rules start with.
//! - Terminal absorption is for First-Follow collisions. It makes a nonterminal `[Ba]` of `B a`, so
//!   that `a` no longer follows B, and the collision becomes a First-First one in `[Ba]`.
//! - Right-context extraction prepares for that. It expands the nonterminal after B, until the `a`
//!   stands in the same rule.

use std::collections::BTreeSet;

use koubp_grammar::{
    Budget, Grammar, LimitReached, LlTable, Nonterminal, RuleId, Sets, Symbol, Terminal,
};
use rustc_hash::FxHashSet;

use super::draft::{Body, Draft, joined};
use crate::flaws::left_corners;
use crate::shortest::Shortest;
use crate::{IndexMap, IndexSet};

/// Where a transformation works.
#[derive(Clone, Copy)]
pub(super) enum Focus {
    Collisions,
    At(Nonterminal),
}

/// The colliding cells of the LL(1) table, by kind.
pub(super) struct Collisions {
    grammar: Grammar,
    sets: Sets,
    pub(super) cell_count: usize,
    /// The rules of each cell in which two can start with the token, or two can be empty.
    first_first: Vec<Vec<RuleId>>,
    /// The token can both start the nonterminal, and follow it when it is empty.
    first_follow: Vec<(Nonterminal, Terminal)>,
}

impl Collisions {
    pub(super) fn of(draft: &Draft, budget: &mut Budget) -> Result<Self, LimitReached> {
        let grammar = draft.to_grammar();
        let sets = Sets::within(&grammar, 1, budget)?;
        let firsts =
            grammar.rules().map(|(_, rule)| sets.first_sets().of_string(&rule.body, budget));
        let firsts = firsts.collect::<Result<Vec<_>, _>>()?;
        let (mut cell_count, mut first_first, mut first_follow) = (0, Vec::new(), Vec::new());
        for collision in LlTable::new(&grammar, &sets).collisions() {
            let rules = collision.actions.iter().filter_map(|action| action.rule());
            let (starting, empty): (Vec<_>, Vec<_>) =
                rules.partition(|rule| firsts[rule.index()].contains(collision.lookahead));
            if !starting.is_empty() && !empty.is_empty() {
                first_follow.push((collision.nonterminal, collision.lookahead[0]));
            }
            first_first.extend([starting, empty].into_iter().filter(|rules| rules.len() > 1));
            cell_count += 1;
        }
        Ok(Self { grammar, sets, cell_count, first_first, first_follow })
    }

    /// The corners of the colliding rules, but for those that another one leads to. Expanding
    /// `B` in `A -> B x | C y` may bring `C` to the front, and then the rules can be factored.
    fn corners(&self, budget: &mut Budget) -> Result<Pairs<Nonterminal>, LimitReached> {
        let (grammar, shortest) = (&self.grammar, Shortest::new(&self.grammar));
        let inner_corners = |head| {
            let rules = grammar.rules_of(head).iter();
            rules.flat_map(|&rule| left_corners(&grammar[rule].body, &shortest))
        };
        let mut pairs = Pairs::default();
        for rules in IndexSet::from_iter(&self.first_first) {
            let corners = rules.iter().filter_map(|&it| grammar[it].body.first()?.nonterminal());
            let corners: BTreeSet<_> = corners.collect();
            let mut below = FxHashSet::default();
            let mut pending = Vec::from_iter(corners.iter().copied());
            while let Some(corner) = pending.pop() {
                budget.spend(grammar.rules_of(corner).len())?;
                pending.extend(inner_corners(corner).filter(|&inner| below.insert(inner)));
            }
            let topmost = corners.into_iter().filter(|corner| !below.contains(corner));
            pairs.extend(topmost.map(|corner| (grammar[rules[0]].head, corner)));
        }
        Ok(pairs)
    }

    /// Each nonterminal, with a terminal that should not follow it. What follows A also follows
    /// the nonterminals that A ends in, so these pass the pair on to A.
    fn unwanted(&self, focus: Focus, budget: &mut Budget) -> Result<Pairs<Terminal>, LimitReached> {
        let mut pairs: Pairs<_> = match focus {
            Focus::Collisions => self.first_follow.iter().copied().collect(),
            Focus::At(at) => return Ok(self.grammar.terminals().map(|it| (at, it)).collect()),
        };
        let shortest = Shortest::new(&self.grammar);
        let mut done = 0;
        while let Some(&(last, terminal)) = pairs.get_index(done) {
            done += 1;
            for &user in self.grammar.rules_using(last) {
                let rule = &self.grammar[user];
                budget.spend(rule.body.len())?;
                let mut after = rule.body.iter().rev().take_while(|&&it| it != last.into());
                if after.all(|&symbol| shortest.is_nullable(symbol)) {
                    pairs.insert((rule.head, terminal));
                }
            }
        }
        Ok(pairs)
    }
}

type Pairs<Second> = IndexSet<(Nonterminal, Second)>;

pub(super) fn substitute(
    draft: &mut Draft,
    focus: Focus,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let corners = match focus {
        Focus::Collisions => Collisions::of(draft, budget)?.corners(budget)?,
        Focus::At(at) => draft.heads().filter(|&it| it != at).map(|it| (at, it)).collect(),
    };
    for head in IndexSet::from_iter(corners.iter().map(|&(head, _)| head)) {
        let position_in =
            |body: &Body| corners.contains(&(head, body.first()?.nonterminal()?)).then_some(0);
        draft.expand_where(head, position_in, budget)?;
    }
    Ok(())
}

pub(super) fn extract(
    draft: &mut Draft,
    focus: Focus,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let collisions = Collisions::of(draft, budget)?;
    let unwanted = collisions.unwanted(focus, budget)?;
    let sets = &collisions.sets;
    let hides_terminal = |pair: &[Symbol]| match *pair {
        [Symbol::Nonterminal(before), Symbol::Nonterminal(context)] => {
            sets.first(context).terminals().any(|next| unwanted.contains(&(before, next)))
        }
        _ => false,
    };
    let position_in = |body: &Body| Some(body.windows(2).position(hides_terminal)? + 1);
    draft.heads().try_for_each(|head| draft.expand_where(head, position_in, budget))
}

pub(super) fn absorb(
    draft: &mut Draft,
    focus: Focus,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    let unwanted = Collisions::of(draft, budget)?.unwanted(focus, budget)?;
    let original = draft.clone();
    let mut absorber = Absorber { draft, unwanted, made: IndexMap::default() };
    for head in original.heads() {
        absorber.define(head, original.bodies(head), &[], budget)?;
    }
    let mut done = 0;
    while let Some((&(inner, terminal), &head)) = absorber.made.get_index(done) {
        done += 1;
        absorber.define(head, original.bodies(inner), &[terminal.into()], budget)?;
    }
    Ok(())
}

struct Absorber<'a> {
    draft: &'a mut Draft,
    unwanted: Pairs<Terminal>,
    made: IndexMap<(Nonterminal, Terminal), Nonterminal>,
}

impl Absorber<'_> {
    /// Gives `head` the bodies, each with the ending, and with each unwanted pair made one symbol.
    fn define(
        &mut self,
        head: Nonterminal,
        bodies: &[Body],
        ending: &[Symbol],
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let mut absorbed = Vec::new();
        for body in bodies {
            let mut result = Body::new();
            for symbol in joined(&[body, ending], budget)? {
                let pair = result.last().and_then(|last| last.nonterminal()).zip(symbol.terminal());
                let both = pair.filter(|pair| self.unwanted.contains(pair)).map(|pair| {
                    result.pop();
                    self.nonterminal_for(pair).into()
                });
                result.push(both.unwrap_or(symbol));
            }
            absorbed.push(result);
        }
        self.draft.set(head, absorbed);
        Ok(())
    }

    fn nonterminal_for(&mut self, (inner, terminal): (Nonterminal, Terminal)) -> Nonterminal {
        *self.made.entry((inner, terminal)).or_insert_with(|| {
            self.draft.add(Some(inner), |names, grammar| {
                let wish = format!("[{}{}]", grammar.name(inner), grammar.name(terminal));
                names.add(grammar, &wish, "X")
            })
        })
    }
}
