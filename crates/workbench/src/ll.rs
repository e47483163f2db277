//! Tables for predictive parsers: strong LL(k), and full LL(k).
//!
//! The strong table has a row for each nonterminal. The full one has a row for each nonterminal and
//! each set of lookaheads that can follow it in one place: the tables T(A, L) of Aho and Ullman,
//! "The Theory of Parsing, Translation, and Compiling", section 5.1.

use koubp_grammar::{
    Budget, Grammar, Limit, LimitReached, LlAction, LlRow, LlTable, LookaheadSet, Nonterminal,
    RuleId, Sets, Symbol, Terminal,
};
use rustc_hash::FxHashMap;

use crate::IndexSet;
use crate::graph::{Edge, Paths};
use crate::item::Item;
use crate::shortest::Shortest;

/// A cell is a list of its own in a tree, and so takes the memory of several plain steps.
const STEPS_PER_CELL: usize = 4;

pub struct PredictiveTable<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) k: usize,
    pub(crate) rows: Vec<Row>,
    pub(crate) start: usize,
    pub(crate) is_strong: bool,
}

pub(crate) struct Row {
    pub(crate) nonterminal: Nonterminal,
    /// What can come after the nonterminal wherever this row is used.
    pub(crate) follow: LookaheadSet,
    pub(crate) cells: LlRow,
    /// In a full table, the row for each nonterminal in the bodies of this row's rules.
    inner_rows: FxHashMap<Item, usize>,
}

/// A cell with more than one action.
#[derive(Clone, Copy)]
pub(crate) struct Collision<'a> {
    pub(crate) row: usize,
    pub(crate) lookahead: &'a [Terminal],
    pub(crate) actions: &'a [LlAction],
}

type Contexts = IndexSet<(Nonterminal, LookaheadSet)>;

impl<'a> PredictiveTable<'a> {
    /// For k = 1 this is the LL(1) table, and in a grammar system the table of (component, rule).
    pub fn strong(grammar: &'a Grammar, k: usize, limit: Limit) -> Result<Self, LimitReached> {
        let sets = Sets::new(grammar, k, limit)?;
        let cells = grammar.rules().map(|(rule, _)| sets.predict(rule).iter().len()).sum::<usize>();
        limit.budget("building the LL table").spend(cells * STEPS_PER_CELL)?;
        let table = LlTable::new(grammar, &sets);
        let row = |nonterminal| Row {
            nonterminal,
            follow: sets.follow(nonterminal).clone(),
            cells: table.row(nonterminal).clone(),
            inner_rows: FxHashMap::default(),
        };
        let rows = grammar.nonterminals().map(row).collect();
        Ok(Self { grammar, k, rows, start: grammar.start().index(), is_strong: true })
    }

    pub fn full(grammar: &'a Grammar, k: usize, limit: Limit) -> Result<Self, LimitReached> {
        let sets = Sets::new(grammar, k, limit)?;
        let budget = &mut limit.budget("building the LL(k) table");
        let mut contexts = Contexts::default();
        let end = LookaheadSet::of(&[grammar.end_marker()]);
        let start = context(grammar, &sets, grammar.start(), end);
        contexts.insert(start);
        let mut rows = Vec::new();
        while let Some((nonterminal, follow)) = contexts.get_index(rows.len()).cloned() {
            let (cells, inner_rows) = Default::default();
            let mut row = Row { nonterminal, follow, cells, inner_rows };
            for &rule in grammar.rules_of(nonterminal) {
                row.add_rule(grammar, &sets, rule, &mut contexts, budget)?;
            }
            rows.push(row);
        }
        Ok(Self { grammar, k, rows, start: 0, is_strong: false })
    }

    pub fn has_conflicts(&self) -> bool {
        self.collisions().next().is_some()
    }

    pub(crate) fn name(&self) -> String {
        let strong = if self.is_strong && self.k > 1 { "strong " } else { "" };
        format!("{strong}LL({})", self.k)
    }

    pub(crate) fn collisions(&self) -> impl Iterator<Item = Collision<'_>> {
        self.rows.iter().enumerate().flat_map(|(row, Row { cells, .. })| {
            let crowded = cells.cells().filter(|(_, actions)| actions.len() > 1);
            crowded.map(move |(lookahead, actions)| Collision { row, lookahead, actions })
        })
    }

    /// The row for the symbol at `item`, when its rule is expanded in `row`. A terminal has none.
    pub(crate) fn inner_row(&self, row: usize, item: Item) -> Option<usize> {
        if self.is_strong {
            Some(item.next_symbol(self.grammar)?.nonterminal()?.index())
        } else {
            self.rows[row].inner_rows.get(&item).copied()
        }
    }

    /// The ways to each row that read the fewest tokens.
    pub(crate) fn approaches(&self, shortest: &Shortest) -> Paths<usize, Item> {
        Paths::new(self.start, |row| {
            let mut edges = Vec::new();
            for &rule in self.grammar.rules_of(self.rows[row].nonterminal) {
                let mut length = 0;
                for (dot, &symbol) in self.grammar[rule].body.iter().enumerate() {
                    let label = Item { rule, dot };
                    edges.extend(self.inner_row(row, label).map(|to| Edge { to, length, label }));
                    let Some(passed) = shortest.length(symbol) else { break };
                    length += passed;
                }
            }
            edges
        })
    }
}

impl Row {
    fn add_rule(
        &mut self,
        grammar: &Grammar,
        sets: &Sets,
        rule: RuleId,
        contexts: &mut Contexts,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let predict = sets.predict_before(&grammar[rule], &self.follow, budget)?;
        budget.spend(grammar[rule].body.len() + (1 + predict.iter().len()) * STEPS_PER_CELL)?;
        self.cells.add_rule(grammar, rule, &predict);
        for (dot, symbol) in grammar[rule].body.iter().enumerate() {
            let Symbol::Nonterminal(inner) = *symbol else { continue };
            let item = Item { rule, dot };
            let rest = sets.first_sets().of_string(item.advanced().after(grammar), budget)?;
            let follow = rest.concat(&self.follow, sets.k(), budget)?;
            let (row, _) = contexts.insert_full(context(grammar, sets, inner, follow));
            self.inner_rows.insert(item, row);
        }
        Ok(())
    }
}

/// The precedence parser does not know where it was called, so its nonterminal has only one row.
fn context(
    grammar: &Grammar,
    sets: &Sets,
    nonterminal: Nonterminal,
    follow: LookaheadSet,
) -> (Nonterminal, LookaheadSet) {
    let is_operators = grammar.operators().is_some_and(|it| it.nonterminal == nonterminal);
    (nonterminal, if is_operators { sets.follow(nonterminal).clone() } else { follow })
}
