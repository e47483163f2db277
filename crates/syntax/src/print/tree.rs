//! The syntax tree, as indented text and for Graphviz.

use std::io;

use super::outline::{Node, walk};
use super::{Output, graphviz};
use crate::ast::{Ast, StatementKind};

/// Deeper nodes give their depth as a number, or the text of a long sum would be quadratic.
const DEEPEST_INDENT: usize = 40;

pub fn ast(ast: &Ast, output: Output<'_>) -> io::Result<()> {
    for visit in walk(ast) {
        write!(output, "{:1$}", "", 2 * visit.depth.min(DEEPEST_INDENT))?;
        if visit.depth > DEEPEST_INDENT {
            write!(output, "[depth {}] ", visit.depth)?;
        }
        if let Some(role) = visit.role {
            write!(output, "{role}: ")?;
        }
        writeln!(output, "{}", visit.label)?;
    }
    Ok(())
}

pub fn ast_graph(ast: &Ast, output: Output<'_>) -> io::Result<()> {
    graphviz::begin(output, "ast")?;
    let mut ancestors = Vec::new();
    for (id, visit) in walk(ast).enumerate() {
        graphviz::node(output, id, &[&visit.label], colour(ast, visit.node))?;
        ancestors.truncate(visit.depth);
        if let Some(&parent) = ancestors.last() {
            graphviz::edge(output, parent, id, visit.role)?;
        }
        ancestors.push(id);
    }
    graphviz::end(output)
}

fn colour(ast: &Ast, node: Node) -> &'static str {
    match node {
        Node::Program | Node::Function(_) => "#ccebc5",
        Node::Statement(id) if !matches!(ast[id].kind, StatementKind::Evaluation(_)) => "#b3cde3",
        Node::Elseif(_) => "#b3cde3",
        Node::Statement(_) | Node::Expression(_) => "#fed9a6",
    }
}
