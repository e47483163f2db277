//! A document as a piece of LaTeX for `\input`. It needs no package.

use super::document::{Block, Document, Table};

pub(super) fn render(document: &Document) -> String {
    let blocks = document.blocks.iter().map(|block| match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", escape(text)),
        Block::Paragraph(lines) => flush_left(lines.iter().map(|line| escape(line))),
        Block::List(statement, points) => {
            let points = points.iter().map(|point| format!("\\quad {}", escape(point)));
            flush_left([escape(statement)].into_iter().chain(points))
        }
        Block::Table(content) => table(content),
        Block::Listing(lines) => flush_left(
            lines.lines().map(|line| format!("\\texttt{{{}}}", escape(line).replace(' ', "~"))),
        ),
    });
    blocks.collect::<Vec<_>>().join("\n")
}

fn flush_left(lines: impl Iterator<Item = String>) -> String {
    let lines = lines.collect::<Vec<_>>().join("\\par\n");
    format!("\\begin{{flushleft}}\n{lines}\n\\end{{flushleft}}\n")
}

fn table(table: &Table) -> String {
    let line = |row: &Vec<String>| {
        row.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n"
    };
    let columns = vec!["l"; table.header.len()].join(if table.is_grid { "|" } else { "" });
    let (header, rows) = (line(&table.header), table.rows.iter().map(line).collect::<String>());
    let tabular =
        format!("\\begin{{tabular}}{{{columns}}}\n{header}\\hline\n{rows}\\end{{tabular}}");
    flush_left([tabular].into_iter())
}

fn escape(text: &str) -> String {
    let piece = |piece: &str| piece.chars().map(escape_character).collect::<String>();
    text.split(" -> ").map(piece).collect::<Vec<_>>().join(" $\\to$ ")
}

fn escape_character(character: char) -> String {
    let replacement = match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{character}"),
        // These could make a ligature, or an argument of the `\\` before them.
        '[' | '*' | '-' | '\'' | '`' | ',' => return format!("{{{character}}}"),
        '\\' => r"\textbackslash{}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' | '│' | '├' => r"\textbar{}",
        '"' => r#"\texttt{"}"#,
        '└' => "{`}",
        '─' => "{-}",
        '…' => r"\ldots{}",
        'ε' => r"$\varepsilon$",
        'λ' => r"$\lambda$",
        '•' => r"$\bullet$",
        '∅' => r"$\emptyset$",
        _ => return character.to_string(),
    };
    replacement.to_owned()
}
