//! An operator-precedence table, with the Leading and Trailing sets that it comes from.

use std::collections::BTreeSet;

use koubp_grammar::{Grammar, LimitReached, Nonterminal, PrecedenceTable, Relation, Terminal};
use serde_json::{Value, json};

use super::document::{Document, Table};
use super::layout::{Column, TableOptions, cell_text, lay_out};
use super::printer::{Printer, counted};
use super::{Report, conflicts};
use crate::classify::Conflicts;

pub struct PrecedenceTableReport<'a> {
    table: &'a PrecedenceTable,
    printer: Printer<'a>,
    conflicts: Conflicts,
    options: TableOptions,
    /// Those in the rules of the table, and the end marker.
    terminals: Vec<Terminal>,
    /// For each of those on the stack, the cells that are not errors, by index into `terminals`.
    rows: Vec<Vec<(usize, Vec<Relation>)>>,
}

impl<'a> PrecedenceTableReport<'a> {
    pub fn new(
        grammar: &'a Grammar,
        table: &'a PrecedenceTable,
        options: TableOptions,
    ) -> Result<Self, LimitReached> {
        let symbols = table.rules().iter().flat_map(|&rule| &grammar[rule].body);
        let terminals =
            symbols.filter_map(|symbol| symbol.terminal()).chain([grammar.end_marker()]);
        let terminals = Vec::from_iter(BTreeSet::from_iter(terminals));
        options.limit.budget("writing out the precedence table").spend(terminals.len().pow(2))?;
        let row = |&top| {
            let cells = terminals.iter().map(|&next| Vec::from_iter(table.relations(top, next)));
            cells.enumerate().filter(|(_, relations)| !relations.is_empty()).collect()
        };
        let rows = terminals.iter().map(row).collect();
        let conflicts =
            Conflicts::of_precedence(grammar, table, options.most_conflicts, options.limit);
        Ok(Self { table, printer: Printer::new(grammar), conflicts, options, terminals, rows })
    }

    /// Each head of the table's rules, with its Leading and its Trailing.
    fn sets(&self) -> impl Iterator<Item = (Nonterminal, [Vec<Terminal>; 2])> {
        let heads = self.table.rules().iter().map(|&rule| self.printer.grammar[rule].head);
        BTreeSet::from_iter(heads).into_iter().map(|head| {
            let sets = [self.table.leading(head), self.table.trailing(head)];
            (head, sets.map(|set| set.iter().copied().collect()))
        })
    }
}

impl Report for PrecedenceTableReport<'_> {
    fn document(&self) -> Document {
        let Self { printer, conflicts, options, terminals, .. } = self;
        let sets = self.sets().map(|(head, sets)| {
            let [leading, trailing] = sets.map(|set| printer.set(set.chunks(1)));
            [printer.symbol(head), leading, trailing]
        });
        let rows = terminals.iter().zip(&self.rows).map(|(&top, cells)| {
            let column = |next: usize| Column::Lookahead(&terminals[next..=next]);
            (
                printer.symbol(top),
                cells.iter().map(|(next, all)| (column(*next), &all[..])).collect(),
            )
        });
        let show = |all: &[Relation]| cell_text(all.iter().map(Relation::to_string));
        let mut document = Document::default();
        document.table(Table::new(["Nonterminal", "Leading", "Trailing"], sets));
        document.table(lay_out(printer, ["Top", "Relation"], rows.collect(), show, options.layout));
        document.say(format!("The precedence table has {}.", counted(conflicts.count, "conflict")));
        conflicts::describe(conflicts, printer, &mut document);
        document
    }

    fn json(&self) -> Value {
        let Self { printer, conflicts, terminals, .. } = self;
        let sets = |end: usize| -> Value {
            self.sets()
                .map(|(head, sets)| (printer.name(head), printer.names(&sets[end])))
                .collect()
        };
        let rows = terminals.iter().zip(&self.rows).map(|(&top, cells)| {
            let cells = cells.iter().map(|(next, all)| {
                (
                    printer.name(terminals[*next]),
                    Value::from_iter(all.iter().map(Relation::to_string)),
                )
            });
            (printer.name(top), Value::from_iter(cells))
        });
        json!({
            "table": "operator precedence",
            "rules": printer.rules_json(),
            "leading": sets(0),
            "trailing": sets(1),
            "relations": Value::from_iter(rows),
            "conflict_count": conflicts.count,
            "conflicts": conflicts::json(conflicts, printer),
        })
    }
}
