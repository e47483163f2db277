//! The action table of an automaton. Declared levels settle shift-reduce conflicts as in Yacc.

use koubp_grammar::{Binding, Budget, Grammar, Limit, LimitReached, RuleId, Symbol, Terminal};
use rustc_hash::FxHashMap;

use super::{Automaton, LrMethod, StateId};

/// An entry is small here, but not when it is written out.
const STEPS_PER_ENTRY: usize = 8;

pub struct LrTable {
    /// Its transitions on nonterminals are the goto table.
    pub(crate) automaton: Automaton,
    rows: Vec<Row>,
    /// The cells in which levels chose.
    pub(crate) settled: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum LrAction {
    Shift(StateId),
    Reduce(RuleId),
    Accept,
}

/// A cell that is not an error. More than one action is a conflict.
#[derive(Clone, Copy)]
pub(crate) struct LrCell<'a> {
    pub(crate) lookahead: &'a [Terminal],
    pub(crate) actions: &'a [LrAction],
}

/// Each action with the number of its lookahead, in the dictionary order of the lookaheads.
struct Row {
    lookaheads: Vec<usize>,
    actions: Vec<LrAction>,
}

impl LrTable {
    pub fn new(grammar: &Grammar, method: LrMethod, limit: Limit) -> Result<Self, LimitReached> {
        let automaton = Automaton::new(grammar, method, limit)?;
        let budget = &mut limit.budget("filling the LR table");
        let mut table = Self { automaton, rows: Vec::new(), settled: 0 };
        for state in 0..table.state_count() {
            let entries = table.entries(state, budget)?;
            table.add_row(&entries);
        }
        Ok(table)
    }

    pub fn state_count(&self) -> usize {
        self.automaton.state_count()
    }

    pub fn has_conflicts(&self) -> bool {
        self.conflicts().next().is_some()
    }

    pub(crate) fn conflicts(&self) -> impl Iterator<Item = (StateId, LrCell<'_>)> {
        (0..self.rows.len()).flat_map(|state| {
            self.cells(state).filter(|cell| cell.actions.len() > 1).map(move |cell| (state, cell))
        })
    }

    pub(crate) fn cells(&self, state: StateId) -> impl Iterator<Item = LrCell<'_>> {
        let row = &self.rows[state];
        let mut end = 0;
        row.lookaheads.chunk_by(PartialEq::eq).map(move |same| {
            end += same.len();
            let lookahead = self.automaton.lookaheads.string(same[0]);
            LrCell { lookahead, actions: &row.actions[end - same.len()..end] }
        })
    }

    pub(crate) fn actions(&self, state: StateId, lookahead: &[Terminal]) -> &[LrAction] {
        let row = &self.rows[state];
        let string = |&number: &usize| self.automaton.lookaheads.string(number);
        let start = row.lookaheads.partition_point(|number| string(number) < lookahead);
        let end = row.lookaheads.partition_point(|number| string(number) <= lookahead);
        &row.actions[start..end]
    }

    /// Every action that an item of the state asks for, with its lookahead, in order.
    fn entries(
        &mut self,
        state: StateId,
        budget: &mut Budget,
    ) -> Result<Vec<(usize, LrAction)>, LimitReached> {
        let targets: FxHashMap<_, _> = self.automaton.transitions(state).collect();
        let Automaton { grammar, start_rule, cores, states, lookaheads, .. } = &mut self.automaton;
        let mut entries = Vec::new();
        for &(item, slot) in &cores[states[state].core].items {
            let action = match item.next_symbol(grammar) {
                Some(Symbol::Nonterminal(_)) => continue,
                Some(terminal) => LrAction::Shift(targets[&terminal]),
                None if item.rule == *start_rule => LrAction::Accept,
                None => LrAction::Reduce(item.rule),
            };
            let before = entries.len();
            let next = lookaheads.at(item, &states[state].slots[slot], budget)?;
            entries.extend(next.iter().map(|number| (number, action)));
            budget.spend((entries.len() - before) * STEPS_PER_ENTRY)?;
        }
        entries.sort_by_key(|&(number, action)| (lookaheads.string(number), action));
        entries.dedup();
        Ok(entries)
    }

    fn add_row(&mut self, entries: &[(usize, LrAction)]) {
        let capacity = entries.len();
        let mut row =
            Row { lookaheads: Vec::with_capacity(capacity), actions: Vec::with_capacity(capacity) };
        let mut cell = Vec::new();
        for same in entries.chunk_by(|entry, next| entry.0 == next.0) {
            let lookahead = same[0].0;
            cell.extend(same.iter().map(|&(_, action)| action));
            let token = self.automaton.lookaheads.string(lookahead)[0];
            settle(&self.automaton.grammar, token, &mut cell);
            self.settled += usize::from(same.len() > 1 && cell.len() <= 1);
            row.lookaheads.extend(cell.iter().map(|_| lookahead));
            row.actions.append(&mut cell);
        }
        self.rows.push(row);
    }
}

/// Weighs the shift, which comes first in its cell, against each reduction for as long as it stays.
fn settle(grammar: &Grammar, token: Terminal, cell: &mut Vec<LrAction>) {
    let mut next = 1;
    while let (Some(LrAction::Shift(_)), Some(&LrAction::Reduce(rule))) =
        (cell.first(), cell.get(next))
    {
        match Binding::between(grammar[rule].precedence, grammar.precedence(token)) {
            Some(Binding::Earlier) => _ = cell.remove(0),
            Some(Binding::Later) => _ = cell.remove(next),
            Some(Binding::Neither) => cell.clear(),
            None => next += 1,
        }
    }
}
