//! The two ways to set out a parsing table: as the grid of a textbook, or as a list of its entries.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::Hash;

use koubp_grammar::{Limit, Nonterminal, Terminal};

use super::document::Table;
use super::printer::Printer;
use crate::IndexMap;

/// Unless a grid is asked for, a table with more columns is a list.
const WIDEST_AUTOMATIC_GRID: usize = 30;
/// A table with more cells, empty ones included, is a list whatever is asked for.
const LARGEST_GRID: usize = 5_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Grid,
    List,
}

#[derive(Clone, Copy)]
pub struct TableOptions {
    /// `None` chooses by the width.
    pub layout: Option<Layout>,
    /// How many conflicts are explained.
    pub most_conflicts: usize,
    pub limit: Limit,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Column<'a> {
    Lookahead(&'a [Terminal]),
    Goto(Nonterminal),
}

/// A row's title, and the cells that are not empty. Cells with equal contents may be listed as one.
pub(super) type SparseRow<'a, Cell> = (String, Vec<(Column<'a>, Cell)>);

/// `titles` are for the rows and for the contents, and `show` writes a cell.
pub(super) fn lay_out<Cell: Copy + Eq + Hash>(
    printer: &Printer,
    titles: [&str; 2],
    rows: Vec<SparseRow<Cell>>,
    show: impl Fn(Cell) -> String,
    layout: Option<Layout>,
) -> Table {
    let widest = match layout {
        Some(Layout::List) => 0,
        Some(Layout::Grid) => LARGEST_GRID / rows.len().max(1),
        None => WIDEST_AUTOMATIC_GRID,
    };
    let mut columns = BTreeSet::new();
    let mut cells = rows.iter().flat_map(|(_, cells)| cells);
    let fits = cells.all(|&(column, _)| !columns.insert(column) || columns.len() <= widest);
    if fits {
        grid(printer, titles[0], &columns, rows, show)
    } else {
        list(printer, titles, rows, show)
    }
}

fn grid<Cell>(
    printer: &Printer,
    corner: &str,
    columns: &BTreeSet<Column>,
    rows: Vec<SparseRow<Cell>>,
    show: impl Fn(Cell) -> String,
) -> Table {
    let titles = columns.iter().map(|column| match *column {
        Column::Lookahead(string) => printer.string(string),
        Column::Goto(nonterminal) => printer.symbol(nonterminal),
    });
    let dense = |(title, cells): SparseRow<Cell>| {
        let mut cells = BTreeMap::from_iter(cells);
        let cells =
            columns.iter().map(|column| cells.remove(column).map(&show).unwrap_or_default());
        [title].into_iter().chain(cells).collect()
    };
    let header = [corner.to_owned()].into_iter().chain(titles).collect();
    Table { header, rows: rows.into_iter().map(dense).collect(), is_grid: true }
}

fn list<Cell: Copy + Eq + Hash>(
    printer: &Printer,
    [rows_title, contents_title]: [&str; 2],
    rows: Vec<SparseRow<Cell>>,
    show: impl Fn(Cell) -> String,
) -> Table {
    let mut lines = Vec::new();
    for (title, cells) in rows {
        let mut groups: IndexMap<_, Vec<_>> = IndexMap::default();
        let mut gotos = Vec::new();
        for (column, cell) in cells {
            match column {
                Column::Lookahead(string) => groups.entry(cell).or_default().push(string),
                Column::Goto(nonterminal) => gotos.push((cell, printer.symbol(nonterminal))),
            }
        }
        let groups = groups.into_iter().map(|(cell, strings)| (cell, printer.strings(strings)));
        lines.extend(groups.chain(gotos).map(|(cell, on)| [title.clone(), show(cell), on]));
    }
    Table::new([rows_title, contents_title, "On"], lines)
}
