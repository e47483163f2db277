//! An LR table, and the item automaton behind it.

use koubp_grammar::{LimitReached, Symbol, Terminal};
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::document::Document;
use super::graphviz::Graph;
use super::layout::{Column, SparseRow, TableOptions, cell_text, lay_out};
use super::printer::{Printer, counted};
use super::{Report, conflicts};
use crate::classify::Conflicts;
use crate::item::Item;
use crate::lr::{LrAction, LrMethod, LrTable, StateId};

pub struct LrTableReport<'a> {
    table: &'a LrTable,
    printer: Printer<'a>,
    conflicts: Conflicts,
    options: TableOptions,
    /// By state, if they are asked for.
    items: Option<Vec<Vec<ShownItem<'a>>>>,
}

/// An item, with its lookaheads if they belong to the state and not to the whole grammar.
type ShownItem<'a> = (Item, Option<Vec<&'a [Terminal]>>);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cell<'a> {
    Actions(&'a [LrAction]),
    Goto(StateId),
}

impl<'a> LrTableReport<'a> {
    pub fn new(table: &'a LrTable, options: TableOptions) -> Self {
        let conflicts = Conflicts::of_lr(table, options.most_conflicts);
        Self {
            table,
            printer: Printer::new(&table.automaton.grammar),
            conflicts,
            options,
            items: None,
        }
    }

    /// Adds the items of each state. Only then can the report be drawn.
    pub fn with_items(self) -> Result<Self, LimitReached> {
        const STEPS_PER_ITEM: usize = 20;

        let automaton = &self.table.automaton;
        let has_lookaheads = matches!(automaton.method, LrMethod::Lalr(_) | LrMethod::Canonical(_));
        let mut budget = self.options.limit.budget("listing the items");
        let mut states = Vec::new();
        for state in 0..automaton.state_count() {
            let mut items = Vec::new();
            for (item, lookaheads) in automaton.items(state) {
                let mut lookaheads = Vec::from_iter(lookaheads.take_while(|_| has_lookaheads));
                budget.spend(STEPS_PER_ITEM + lookaheads.len())?;
                lookaheads.sort_unstable();
                items.push((item, has_lookaheads.then_some(lookaheads)));
            }
            states.push(items);
        }
        Ok(Self { items: Some(states), ..self })
    }

    fn item_lines(&self, items: &[ShownItem]) -> Vec<String> {
        let line = |(item, lookaheads): &ShownItem| match lookaheads {
            Some(them) => format!("{}   {}", self.printer.item(*item), self.printer.set(them)),
            None => self.printer.item(*item),
        };
        items.iter().map(line).collect()
    }

    fn action(&self, action: LrAction) -> String {
        match action {
            LrAction::Shift(state) => format!("s{state}"),
            LrAction::Reduce(rule) => format!("r{}", self.printer.label(rule)),
            LrAction::Accept => "acc".to_owned(),
        }
    }

    fn row(&self, state: StateId) -> SparseRow<'a, Cell<'a>> {
        let actions = self.table.cells(state);
        let actions =
            actions.map(|it| (Column::Lookahead(it.lookahead), Cell::Actions(it.actions)));
        let gotos = self.table.automaton.transitions(state).filter_map(|(symbol, target)| {
            Some((Column::Goto(symbol.nonterminal()?), Cell::Goto(target)))
        });
        (state.to_string(), actions.chain(gotos).collect())
    }

    fn state_json(&self, state: StateId) -> Value {
        let printer = &self.printer;
        let cells = self.table.cells(state).map(|cell| {
            let actions = Value::from_iter(cell.actions.iter().map(|&action| self.action(action)));
            json!({ "lookahead": printer.names(cell.lookahead), "actions": actions })
        });
        let transitions = self.table.automaton.transitions(state);
        let gotos = transitions.filter(|(symbol, _)| matches!(symbol, Symbol::Nonterminal(_)));
        let gotos = gotos.map(|(symbol, target)| (printer.name(symbol), target));
        let mut value = json!({ "cells": null, "goto": Value::from_iter(gotos) });
        value["cells"] = cells.collect();
        if let Some(items) = &self.items {
            let items = items[state].iter().map(|(item, lookaheads)| {
                let lookaheads = lookaheads.as_ref().map(|them| printer.names_of_each(them));
                json!({ "rule": printer.label(item.rule), "dot": item.dot, "lookaheads": lookaheads })
            });
            value["items"] = items.collect();
        }
        value
    }
}

impl Report for LrTableReport<'_> {
    fn document(&self) -> Document {
        let Self { table, printer, conflicts, options, items } = self;
        let mut document = Document::default();
        document.table(printer.rules_table());
        for (state, items) in items.iter().flatten().enumerate() {
            document.list(format!("State {state}"), self.item_lines(items));
        }
        let rows = (0..table.state_count()).map(|state| self.row(state)).collect();
        let show = |cell| match cell {
            Cell::Actions(all) => cell_text(all.iter().map(|&it| self.action(it))),
            Cell::Goto(state) => state.to_string(),
        };
        document.table(lay_out(printer, ["State", "Action"], rows, show, options.layout));
        let (method, states) = (table.automaton.method, counted(table.state_count(), "state"));
        let count = counted(conflicts.count, "conflict");
        document.say(format!("The {method} table has {states} and {count}."));
        if table.settled > 0 {
            document
                .say(format!("Declared precedence settled {}.", counted(table.settled, "cell")));
        }
        conflicts::describe(conflicts, printer, &mut document);
        document
    }

    fn json(&self) -> Value {
        let mut value = json!({
            "table": self.table.automaton.method.to_string(),
            "rules": self.printer.rules_json(),
            "states": null,
            "settled_cells": self.table.settled,
            "conflict_count": self.conflicts.count,
            "conflicts": conflicts::json(&self.conflicts, &self.printer),
        });
        // Inside the macro it would be copied, and it can be large.
        value["states"] = (0..self.table.state_count()).map(|it| self.state_json(it)).collect();
        value
    }

    /// States with a conflict are red.
    fn dot(&self) -> Option<String> {
        let settings = [
            "graph [rankdir=LR, nodesep=0.25, ranksep=0.4]",
            "node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=11]",
            "edge [fontname=Helvetica, fontsize=11, color=gray40, arrowsize=0.7]",
        ];
        let mut graph = Graph::new("automaton", &settings);
        let in_conflict: FxHashSet<_> = self.table.conflicts().map(|(state, _)| state).collect();
        for (state, items) in self.items.as_ref()?.iter().enumerate() {
            let lines = [vec![format!("State {state}")], self.item_lines(items)].concat();
            graph.node(
                state,
                &lines,
                if in_conflict.contains(&state) { "#f8c9c4" } else { "#e8f0fa" },
            );
            for (symbol, target) in self.table.automaton.transitions(state) {
                graph.edge(state, target, Some(&self.printer.symbol(symbol)));
            }
        }
        Some(graph.finish())
    }
}
