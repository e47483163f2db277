//! Trees in the language of Graphviz.

use std::io;

use super::Output;

/// Graphviz refuses a string over 16 KiB, and nobody reads a label that long.
const LONGEST_LABEL: usize = 1000;

pub(super) fn begin(output: Output<'_>, name: &str) -> io::Result<()> {
    writeln!(output, "digraph {name} {{")?;
    writeln!(output, "  graph [ordering=out, fontname=Helvetica, nodesep=0.2, ranksep=0.35];")?;
    writeln!(
        output,
        "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=11, height=0.3, width=0.3];"
    )?;
    writeln!(output, "  edge [arrowhead=none, fontname=Helvetica, fontsize=9, color=gray40];")
}

/// Each of `lines` is a line of the label, and is shown exactly as it is.
pub(super) fn node(output: Output<'_>, id: usize, lines: &[&str], colour: &str) -> io::Result<()> {
    let label = lines.iter().map(|line| escape(line)).collect::<Vec<_>>().join("\\n");
    writeln!(output, "  n{id} [label=\"{label}\", fillcolor=\"{colour}\"];")
}

pub(super) fn edge(
    output: Output<'_>,
    parent: usize,
    child: usize,
    label: Option<&str>,
) -> io::Result<()> {
    match label {
        Some(label) => writeln!(output, "  n{parent} -> n{child} [label=\" {}\"];", escape(label)),
        None => writeln!(output, "  n{parent} -> n{child};"),
    }
}

pub(super) fn end(output: Output<'_>) -> io::Result<()> {
    writeln!(output, "}}")
}

/// Graphviz reads backslash codes and HTML entities even in a plain label.
fn escape(text: &str) -> String {
    let shown = match text.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => &format!("{}...", &text[..end]),
        None => text,
    };
    shown.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
