//! The conflicts of each kind of table, in one shape. Cells of a row that hold the same actions
//! count as one conflict.

use koubp_grammar::{
    Grammar, Limit, LlAction, Lookahead, Nonterminal, PrecedenceConflict, PrecedenceTable, Symbol,
    Terminal,
};

use super::examples::{Example, LlExamples, LrExamples};
use crate::item::Item;
use crate::lr::{Automaton, LrAction, LrMethod, StateId};
use crate::{IndexMap, LrTable, PredictiveTable};

#[derive(PartialEq, Eq)]
pub(crate) struct Conflicts {
    pub(crate) count: usize,
    /// The first few, each with a shortest input that reaches it, if one was found.
    pub(crate) explained: Vec<(Conflict, Option<Example>)>,
}

#[derive(PartialEq, Eq)]
pub(crate) enum Conflict {
    Ll {
        nonterminal: Nonterminal,
        lookaheads: Vec<Lookahead>,
        actions: Vec<LlAction>,
    },
    /// The items are those that ask for the actions.
    Lr {
        state: StateId,
        lookaheads: Vec<Lookahead>,
        items: Vec<Item>,
        can_accept: bool,
    },
    Precedence(PrecedenceConflict),
}

/// For a row and the actions in some of its cells, the lookaheads of those cells.
type Groups<'a, Row, Action> = IndexMap<(Row, &'a [Action]), Vec<&'a [Terminal]>>;

impl Conflicts {
    pub(crate) fn of_ll(table: &PredictiveTable, most: usize, limit: Limit) -> Self {
        let mut groups = Groups::default();
        for collision in table.collisions() {
            let key = (table.rows[collision.row].nonterminal, collision.actions);
            groups.entry(key).or_default().push(collision.lookahead);
        }
        let examples = (most > 0 && !groups.is_empty()).then(|| LlExamples::new(table, limit));
        let explain = |(&(nonterminal, actions), lookaheads): (&(_, &[_]), &Vec<_>)| {
            let lookaheads = sorted(lookaheads);
            let example =
                examples.as_ref().and_then(|it| it.find(nonterminal, actions, &lookaheads));
            (Conflict::Ll { nonterminal, lookaheads, actions: actions.to_vec() }, example)
        };
        Self { count: groups.len(), explained: groups.iter().take(most).map(explain).collect() }
    }

    pub(crate) fn of_lr(table: &LrTable, most: usize) -> Self {
        // Shifts of different tokens lead to different states, but belong to one conflict.
        let mut groups = Groups::default();
        for (state, cell) in table.conflicts() {
            let shifts = matches!(cell.actions[0], LrAction::Shift(_));
            let key = ((state, shifts), &cell.actions[usize::from(shifts)..]);
            groups.entry(key).or_default().push(cell.lookahead);
        }
        let examples = (most > 0 && !groups.is_empty()).then(|| LrExamples::new(&table.automaton));
        let explain = |(&((state, shifts), others), lookaheads): (&(_, &[_]), &Vec<_>)| {
            let lookaheads = sorted(lookaheads);
            let items = items_behind(table, state, if shifts { &lookaheads } else { &[] }, others);
            let example = examples.as_ref().and_then(|it| it.find(state, &lookaheads));
            let can_accept = others.contains(&LrAction::Accept);
            (Conflict::Lr { state, lookaheads, items, can_accept }, example)
        };
        Self { count: groups.len(), explained: groups.iter().take(most).map(explain).collect() }
    }

    pub(crate) fn of_precedence(
        grammar: &Grammar,
        table: &PrecedenceTable,
        most: usize,
        limit: Limit,
    ) -> Self {
        let mut conflicts = table.conflicts(grammar);
        // The relations mean nothing until the rules are those of an operator grammar.
        let is_misshapen =
            |it: &PrecedenceConflict| !matches!(it, PrecedenceConflict::Relations { .. });
        if conflicts.iter().any(is_misshapen) {
            conflicts.retain(is_misshapen);
        }
        let needs_examples = most > 0 && conflicts.first().is_some_and(|it| !is_misshapen(it));
        let automaton = needs_examples.then(|| Automaton::new(grammar, LrMethod::Lr0, limit).ok());
        let examples = automaton.iter().flatten().map(LrExamples::new).next();
        let explain = |conflict: &PrecedenceConflict| {
            let example = match (conflict, &examples) {
                (&PrecedenceConflict::Relations { left, right, .. }, Some(examples)) => {
                    examples.find_between(left, right)
                }
                _ => None,
            };
            (Conflict::Precedence(conflict.clone()), example)
        };
        Self {
            count: conflicts.len(),
            explained: conflicts.iter().take(most).map(explain).collect(),
        }
    }
}

/// The items that shift the start of one of `shifted`, and those that ask for one of `reductions`.
fn items_behind(
    table: &LrTable,
    state: StateId,
    shifted: &[Lookahead],
    reductions: &[LrAction],
) -> Vec<Item> {
    let grammar = &table.automaton.grammar;
    let takes_part = |item: &Item| match item.next_symbol(grammar) {
        Some(next) => shifted.iter().any(|lookahead| Symbol::from(lookahead[0]) == next),
        None => reductions.contains(&LrAction::Reduce(item.rule)),
    };
    table.automaton.items(state).map(|(item, _)| item).filter(takes_part).collect()
}

fn sorted(lookaheads: &[&[Terminal]]) -> Vec<Lookahead> {
    let mut lookaheads: Vec<_> = lookaheads.iter().copied().map(Lookahead::from).collect();
    lookaheads.sort_unstable();
    lookaheads.dedup();
    lookaheads
}
