//! Derivation trees: as an outline, as their two parses, and as a drawing.

use serde_json::{Value, json};

use super::document::Document;
use super::graphviz::Graph;
use super::printer::Printer;
use crate::Tree;

/// An outline takes space for its depth on every line.
const DEEPEST_OUTLINE: usize = 60;

pub(super) fn say_parses(tree: &Tree, printer: &Printer, document: &mut Document) {
    document.say(format!("Left parse: {}", printer.labels(tree.left_parse())));
    document.say(format!("Right parse: {}", printer.labels(&tree.right_parse(printer.grammar))));
}

pub(super) fn describe_each(trees: &[Tree], printer: &Printer, document: &mut Document) {
    for (tree, number) in trees.iter().zip(1..) {
        if trees.len() > 1 {
            document.heading(format!("Tree {number}"));
        }
        say_parses(tree, printer, document);
        match outline(tree, printer) {
            Some(outline) => document.listing(outline),
            None => {
                document.say(format!("It is over {DEEPEST_OUTLINE} levels deep, and not drawn."))
            }
        }
    }
}

fn outline(tree: &Tree, printer: &Printer) -> Option<String> {
    let mut text = String::new();
    // What each ancestor puts in front of the lines of its children.
    let mut margins: Vec<&str> = Vec::new();
    for node in tree.nodes(printer.grammar) {
        if node.depth > DEEPEST_OUTLINE {
            return None;
        }
        let (branch, margin) = match (node.parent, node.is_last_child) {
            (None, _) => ("", ""),
            (Some(_), true) => ("└─ ", "   "),
            (Some(_), false) => ("├─ ", "│  "),
        };
        margins.truncate(node.depth);
        text += &format!("{}{branch}{}\n", margins.concat(), printer.symbol(node.symbol));
        margins.push(margin);
        if node.is_empty(printer.grammar) {
            text += &format!("{}└─ ε\n", margins.concat());
        }
    }
    Some(text)
}

pub(super) fn json(tree: &Tree, printer: &Printer) -> Value {
    json!({
        "left_parse": printer.labels_json(tree.left_parse()),
        "right_parse": printer.labels_json(&tree.right_parse(printer.grammar)),
    })
}

/// The trees side by side.
pub(super) fn dot<'a>(trees: impl IntoIterator<Item = &'a Tree>, printer: &Printer) -> String {
    let settings = [
        "graph [ordering=out, nodesep=0.2, ranksep=0.3]",
        "node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=11, width=0.3, height=0.3]",
        "edge [arrowhead=none, color=gray40]",
    ];
    let mut graph = Graph::new("trees", &settings);
    let mut first_id = 0;
    for tree in trees {
        let nodes = tree.nodes(printer.grammar);
        for (id, node) in (first_id..).zip(&nodes) {
            let colour = if node.rule.is_some() { "#e8f0fa" } else { "#fdf0c8" };
            graph.node(id, &[printer.symbol(node.symbol)], colour);
            if let Some(parent) = node.parent {
                graph.edge(first_id + parent, id, None);
            }
            if node.is_empty(printer.grammar) {
                graph.node(id + nodes.len(), &["ε".to_owned()], "white");
                graph.edge(id, id + nodes.len(), None);
            }
        }
        first_id += 2 * nodes.len();
    }
    graph.finish()
}
