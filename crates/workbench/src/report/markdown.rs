//! A document as GitHub's Markdown.

use super::document::{Block, Document, Table};

pub(super) fn render(document: &Document) -> String {
    let blocks = document.blocks.iter().map(|block| match block {
        Block::Heading(text) => format!("### {}\n", escape(text)),
        Block::Paragraph(lines) => {
            lines.iter().map(|line| escape(line) + "\n").collect::<Vec<_>>().join("\n")
        }
        Block::List(statement, points) => {
            let points = points.iter().map(|point| format!("- {}\n", escape(point)));
            format!("{}\n\n{}", escape(statement), points.collect::<String>())
        }
        Block::Table(content) => table(content),
        Block::Listing(lines) => {
            let longest_run = lines.split(|c| c != '`').map(str::len).max().unwrap_or(0);
            let fence = "`".repeat(3.max(longest_run + 1));
            format!("{fence}text\n{lines}{fence}\n")
        }
    });
    blocks.collect::<Vec<_>>().join("\n")
}

fn table(table: &Table) -> String {
    let line = |row: &Vec<String>| {
        format!("| {} |\n", row.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(" | "))
    };
    let rule = vec!["---".to_owned(); table.header.len()];
    [&table.header, &rule].into_iter().chain(&table.rows).map(line).collect()
}

/// No line starts with a symbol, so the marks that matter only there need no escape.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if r"\`*_[]<|$&~#".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
