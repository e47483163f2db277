//! The two ways to set out a parsing table: as the grid of a textbook, or as a list of its entries.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::Hash;
use std::mem;

use koubp_grammar::{Limit, Nonterminal, Terminal};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::document::Table;
use super::printer::Printer;
use crate::IndexMap;

/// Unless a grid is asked for, a table whose column titles need more characters is a list.
const WIDEST_AUTOMATIC_GRID: usize = 150;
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

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Column<'a> {
    Lookahead(&'a [Terminal]),
    Goto(Nonterminal),
}

impl Column<'_> {
    fn title(self, printer: &Printer) -> String {
        match self {
            Self::Lookahead(string) => printer.string(string),
            Self::Goto(nonterminal) => printer.symbol(nonterminal),
        }
    }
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
    let columns: FxHashSet<_> = match layout {
        Some(Layout::List) => return list(printer, titles, rows, show),
        _ => rows.iter().flat_map(|(_, cells)| cells).map(|&(column, _)| column).collect(),
    };
    let width: usize = columns.iter().map(|it| it.title(printer).chars().count().max(2) + 3).sum();
    if (layout.is_some() || width <= WIDEST_AUTOMATIC_GRID)
        && rows.len() * columns.len() <= LARGEST_GRID
    {
        grid(printer, titles[0], &columns.into_iter().collect(), rows, show)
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
    let titles = columns.iter().map(|column| column.title(printer));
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
    let mut groups: IndexMap<_, SmallVec<[_; 1]>> = IndexMap::default();
    for (mut title, cells) in rows {
        let mut gotos = Vec::new();
        for (column, cell) in cells {
            match column {
                Column::Lookahead(string) => groups.entry(cell).or_default().push(string),
                Column::Goto(nonterminal) => gotos.push((cell, printer.symbol(nonterminal))),
            }
        }
        let groups = groups.drain(..).map(|(cell, strings)| (cell, printer.strings(strings)));
        // Only the first line of a row has its title.
        lines.extend(groups.chain(gotos).map(|(cell, on)| [mem::take(&mut title), show(cell), on]));
    }
    Table::new([rows_title, contents_title, "On"], lines)
}

/// The text of a cell: `3`, or `3/4` for a conflict.
pub(super) fn cell_text(actions: impl Iterator<Item = String>) -> String {
    actions.reduce(|text, next| text + "/" + &next).unwrap_or_default()
}
