//! A document as aligned text for a terminal.

use unicode_width::UnicodeWidthStr;

use super::document::{Block, Document, Table};

/// A wider cell sticks out, rather than pad all the others.
const WIDEST_COLUMN: usize = 100;

pub(super) fn render(document: &Document) -> String {
    let blocks = document.blocks.iter().map(|block| match block {
        Block::Heading(text) => format!("== {text} ==\n"),
        Block::Paragraph(lines) => lines.join("\n") + "\n",
        Block::List(statement, points) => {
            points.iter().fold(format!("{statement}\n"), |text, point| text + "  " + point + "\n")
        }
        Block::Table(content) => table(content),
        Block::Listing(lines) => lines.clone(),
    });
    blocks.collect::<Vec<_>>().join("\n")
}

fn table(table: &Table) -> String {
    let mut widths = vec![1; table.header.len()];
    for row in table.rows.iter().chain([&table.header]) {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = width_of(cell).clamp(*width, WIDEST_COLUMN);
        }
    }
    if let (Some(width), Some(title), false) =
        (widths.last_mut(), table.header.last(), table.is_grid)
    {
        *width = width_of(title);
    }
    let (gap, crossing) = if table.is_grid { (" │ ", "─┼─") } else { ("  ", "  ") };
    let rule: Vec<_> = widths.iter().map(|&width| "─".repeat(width)).collect();
    let mut text = String::new();
    push_row(&mut text, &table.header, &widths, gap);
    push_row(&mut text, &rule, &widths, crossing);
    table.rows.iter().for_each(|row| push_row(&mut text, row, &widths, gap));
    text
}

fn push_row(text: &mut String, row: &[String], widths: &[usize], gap: &str) {
    for (column, (cell, width)) in row.iter().zip(widths).enumerate() {
        text.push_str(cell);
        if column + 1 < row.len() {
            text.extend(std::iter::repeat_n(' ', width.saturating_sub(width_of(cell))));
            text.push_str(gap);
        }
    }
    text.truncate(text.trim_end_matches(' ').len());
    text.push('\n');
}

/// In the columns of a terminal. Most cells are ASCII, which needs no table of widths.
fn width_of(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}
