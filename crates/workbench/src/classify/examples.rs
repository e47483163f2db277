//! Shortest inputs that bring a parser to a conflict.

use std::collections::VecDeque;

use koubp_grammar::{Limit, LlAction, Lookahead, Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashSet;

use crate::PredictiveTable;
use crate::graph::{Edge, Paths};
use crate::item::Item;
use crate::lr::{Automaton, StateId};
use crate::shortest::Shortest;

/// The parser has `read` these tokens and sees those `ahead`.
#[derive(PartialEq, Eq)]
pub(crate) struct Example {
    pub(crate) read: Vec<Terminal>,
    pub(crate) ahead: Lookahead,
}

/// A strong table does not know in which places a lookahead can really come. The full table does,
/// so the examples of both are sought there.
pub(super) struct LlExamples<'a> {
    shortest: Shortest<'a>,
    /// `None` if it is too large.
    full: Option<(PredictiveTable<'a>, Paths<usize, Item>)>,
}

impl<'a> LlExamples<'a> {
    pub(super) fn new(table: &PredictiveTable<'a>, limit: Limit) -> Self {
        let shortest = Shortest::new(table.grammar);
        let full = PredictiveTable::full(table.grammar, table.k, limit).ok().map(|full| {
            let paths = full.approaches(&shortest);
            (full, paths)
        });
        Self { shortest, full }
    }

    /// The nearest of the places where as many of the actions as possible are right.
    pub(super) fn find(
        &self,
        nonterminal: Nonterminal,
        actions: &[LlAction],
        lookaheads: &[Lookahead],
    ) -> Option<Example> {
        let (table, paths) = self.full.as_ref()?;
        let rows = table.rows.iter().enumerate().filter(|(_, row)| row.nonterminal == nonterminal);
        let cells = rows.flat_map(|(index, row)| row.cells.cells().map(move |cell| (index, cell)));
        let candidates = cells.filter_map(|(row, (lookahead, right))| {
            lookaheads.binary_search_by(|it| it[..].cmp(lookahead)).ok()?;
            let wrong = actions.iter().filter(|it| right.binary_search(it).is_err()).count();
            Some((wrong, paths.distance(row)?, row, lookahead))
        });
        let (_, _, row, ahead) = candidates.min()?;
        let passed = paths.labels_to(row)?.into_iter().flat_map(|item| item.before(table.grammar));
        let read = self.shortest.string_of(&passed.copied().collect::<Vec<_>>())?;
        Some(Example { read, ahead: ahead.into() })
    }
}

pub(super) struct LrExamples<'a> {
    automaton: &'a Automaton,
    shortest: Shortest<'a>,
    paths: Paths<StateId, Symbol>,
    /// For each state, those with a transition to it.
    predecessors: Vec<Vec<(StateId, Symbol)>>,
}

impl<'a> LrExamples<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Self {
        let shortest = Shortest::new(&automaton.grammar);
        let edge = |(label, to)| Some(Edge { to, length: shortest.length(label)?, label });
        let paths = Paths::new(0, |state| automaton.transitions(state).filter_map(edge).collect());
        let mut predecessors = vec![Vec::new(); automaton.state_count()];
        for state in 0..automaton.state_count() {
            for (symbol, target) in automaton.transitions(state) {
                predecessors[target].push((state, symbol));
            }
        }
        Self { automaton, shortest, paths, predecessors }
    }

    pub(super) fn find(&self, state: StateId, lookaheads: &[Lookahead]) -> Option<Example> {
        let (ahead, (from, last)) =
            lookaheads.iter().find_map(|ahead| Some((ahead, self.last_step(state, ahead)?)))?;
        self.example(from, last, ahead)
    }

    /// For a precedence parser: `right` can be shifted while `left` is the topmost terminal. Of any
    /// two relations, one is a shift.
    pub(super) fn find_between(&self, left: Terminal, right: Terminal) -> Option<Example> {
        let automaton = self.automaton;
        let after_left = (0..automaton.state_count()).filter(|&state| {
            self.predecessors[state].first().is_some_and(|it| it.1 == left.into())
        });
        let candidates = after_left.flat_map(|state| {
            let operands = automaton.transitions(state).filter(|it| it.0.nonterminal().is_some());
            let ends = operands.map(|(operand, end)| (Some(operand), end)).chain([(None, state)]);
            ends.filter_map(move |(operand, end)| {
                automaton.target(end, right.into())?;
                let last = self.shortest.length_of(operand.as_slice())?;
                Some((self.paths.distance(state)?.saturating_add(last), state, operand))
            })
        });
        let (_, state, operand) = candidates.min()?;
        self.example(state, operand, &[right])
    }

    fn example(&self, state: StateId, last: Option<Symbol>, ahead: &[Terminal]) -> Option<Example> {
        let mut passed = self.paths.labels_to(state)?;
        passed.extend(last);
        Some(Example { read: self.shortest.string_of(&passed)?, ahead: ahead.into() })
    }

    /// The nearest state from which one symbol, and after it only empty phrases, lead to `goal`.
    ///
    /// These last phrases are reduced with the lookahead of the conflict already in sight. Where
    /// states were merged, the table allows that on some ways in and not on others.
    fn last_step(&self, goal: StateId, ahead: &[Terminal]) -> Option<(StateId, Option<Symbol>)> {
        let mut candidates = Vec::new();
        let (mut seen, mut pending) = (FxHashSet::from_iter([goal]), VecDeque::from([goal]));
        while let Some(state) = pending.pop_front() {
            if state == 0 {
                return Some((0, None));
            }
            for &(from, symbol) in &self.predecessors[state] {
                let allows = |head| self.automaton.reduces_before(from, head, ahead);
                match self.shortest.length(symbol).zip(self.paths.distance(from)) {
                    _ if !symbol.nonterminal().is_none_or(allows) => {}
                    Some((0, _)) => pending.extend(seen.insert(from).then_some(from)),
                    Some((last, before)) => {
                        candidates.push((before.saturating_add(last), from, symbol));
                    }
                    None => {}
                }
            }
        }
        candidates.into_iter().min().map(|(_, from, symbol)| (from, Some(symbol)))
    }
}
