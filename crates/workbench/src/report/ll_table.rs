//! An LL table. In a grammar system its cells name a component and a rule, as `P2.1` does.

use koubp_grammar::LlAction;
use serde_json::{Value, json};

use super::document::{Document, Table};
use super::layout::{Column, TableOptions, cell_text, lay_out};
use super::printer::{Printer, counted};
use super::{Report, conflicts};
use crate::PredictiveTable;
use crate::classify::Conflicts;
use crate::item::Item;

const HAND_OVER: &str = "op";

pub struct LlTableReport<'a> {
    table: &'a PredictiveTable<'a>,
    printer: Printer<'a>,
    conflicts: Conflicts,
    options: TableOptions,
}

impl<'a> LlTableReport<'a> {
    pub fn new(table: &'a PredictiveTable<'a>, options: TableOptions) -> Self {
        let conflicts = Conflicts::of_ll(table, options.most_conflicts, options.limit);
        Self { table, printer: Printer::new(table.grammar), conflicts, options }
    }

    fn row_title(&self, row: usize) -> String {
        let name = self.printer.symbol(self.table.rows[row].nonterminal);
        if self.table.is_strong { name } else { format!("{name}@{row}") }
    }

    fn action(&self, action: LlAction) -> String {
        action.rule().map_or(HAND_OVER.to_owned(), |rule| self.printer.label(rule))
    }

    /// For a full table: what each row stands for, and which rows its rules lead to.
    fn contexts(&self) -> Table {
        let grammar = self.table.grammar;
        let rows = self.table.rows.iter().enumerate().flat_map(|(index, row)| {
            grammar.rules_of(row.nonterminal).iter().enumerate().map(move |(place, &rule)| {
                let body = grammar[rule].body.iter().enumerate().map(|(dot, &symbol)| {
                    let inner = self.table.inner_row(index, Item { rule, dot });
                    inner.map_or_else(|| self.printer.symbol(symbol), |it| self.row_title(it))
                });
                let body = body.reduce(|text, next| text + " " + &next);
                let context = (place == 0)
                    .then(|| (self.row_title(index), self.printer.set(row.follow.iter())));
                let (title, follow) = context.unwrap_or_default();
                [title, follow, self.printer.label(rule), body.unwrap_or_else(|| "ε".to_owned())]
            })
        });
        Table::new(["Row", "Followed by", "No.", "Pushes"], rows)
    }
}

impl Report for LlTableReport<'_> {
    fn document(&self) -> Document {
        let Self { table, printer, conflicts, options } = self;
        let rows = table.rows.iter().enumerate().map(|(index, row)| {
            let cells = row.cells.cells().map(|(ahead, cell)| (Column::Lookahead(ahead), cell));
            (self.row_title(index), cells.collect())
        });
        let show = |cell: &[LlAction]| cell_text(cell.iter().map(|&action| self.action(action)));
        let mut document = Document::default();
        document.table(printer.rules_table());
        if !table.is_strong {
            document.table(self.contexts());
        }
        document.table(lay_out(printer, ["Top", "Rule"], rows.collect(), show, options.layout));
        if table.grammar.operators().is_some() {
            document.say(format!(
                "In the table, {HAND_OVER} means that the precedence parser goes on."
            ));
        }
        let count = counted(conflicts.count, "conflict");
        document.say(format!("The {} table has {count}.", table.name()));
        conflicts::describe(conflicts, printer, &mut document);
        document
    }

    fn json(&self) -> Value {
        let Self { table, printer, conflicts, .. } = self;
        let rows = table.rows.iter().map(|row| {
            let cells = row.cells.cells().map(|(lookahead, actions)| {
                let actions = Value::from_iter(actions.iter().map(|&action| self.action(action)));
                json!({ "lookahead": printer.names(lookahead), "actions": actions })
            });
            json!({
                "nonterminal": printer.name(row.nonterminal),
                "follow": printer.names_of_each(row.follow.iter()),
                "cells": Value::from_iter(cells),
            })
        });
        json!({
            "table": table.name(),
            "rules": printer.rules_json(),
            "rows": Value::from_iter(rows),
            "conflict_count": conflicts.count,
            "conflicts": conflicts::json(conflicts, printer),
        })
    }
}
