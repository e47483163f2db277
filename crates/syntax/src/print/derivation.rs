//! The derivation tree for Graphviz, coloured by component.

use std::io;

use koubp_diagnostics::Source;

use super::{Output, graphviz, replay, spelling};
use crate::parser::Action;
use crate::tables::{CALL_OPERAND, Component, EXPRESSION, Rule, Terminal};
use crate::token::Token;

const COMPONENT_COLOURS: [&str; 6] =
    ["#fbb4ae", "#b3cde3", "#ccebc5", "#fed9a6", "#decbe4", "#ffffb3"];
const TOKEN_COLOUR: &str = "white";

pub fn derivation_tree(source: &Source, output: Output<'_>) -> io::Result<()> {
    graphviz::begin(output, "derivation")?;
    let mut drawing =
        Drawing { source, output, nodes: 0, parents: vec![None, None], finished: Vec::new() };
    replay(source, |action, token, _| drawing.step(action, token))?;
    legend(drawing.output)?;
    graphviz::end(drawing.output)
}

/// The tree grows from the top for the predictive parser, and from the bottom for the precedence
/// parser, so each has a stack here that mirrors its own.
struct Drawing<'a> {
    source: &'a Source,
    output: Output<'a>,
    nodes: usize,
    /// For each symbol still to be derived top-down, the node that it will hang from.
    parents: Vec<Option<usize>>,
    /// The subtrees that wait to be reduced.
    finished: Vec<usize>,
}

impl Drawing<'_> {
    fn step(&mut self, action: Action, token: Token) -> io::Result<()> {
        match action {
            Action::Expand(rule) => self.expand(rule)?,
            Action::Match(terminal) if terminal != Terminal::END => {
                let leaf = self.leaf(terminal, token)?;
                self.attach(leaf)?;
            }
            Action::Shift(terminal, _) => {
                let leaf = self.leaf(terminal, token)?;
                self.finished.push(leaf);
            }
            Action::Reduce(rule) => self.reduce(rule)?,
            // The call hangs from the `funcConst` that it will be returned as.
            Action::HandBack => {
                let operand = self.node(&[CALL_OPERAND.name()], colour(EXPRESSION.component()))?;
                self.finished.push(operand);
                self.parents.push(Some(operand));
            }
            Action::Return => {
                let expression = self.finished.pop().expect("an expression was reduced");
                self.attach(expression)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn expand(&mut self, rule: Rule) -> io::Result<()> {
        let node = self.rule_node(rule)?;
        self.attach(node)?;
        self.parents.extend(std::iter::repeat_n(Some(node), rule.length()));
        if rule.length() == 0 {
            let leaf = self.node(&["ε"], TOKEN_COLOUR)?;
            graphviz::edge(self.output, node, leaf, None)?;
        }
        Ok(())
    }

    fn reduce(&mut self, rule: Rule) -> io::Result<()> {
        let node = self.rule_node(rule)?;
        for child in self.finished.drain(self.finished.len() - rule.length()..) {
            graphviz::edge(self.output, node, child, None)?;
        }
        self.finished.push(node);
        Ok(())
    }

    fn attach(&mut self, child: usize) -> io::Result<()> {
        self.parents
            .pop()
            .flatten()
            .map_or(Ok(()), |parent| graphviz::edge(self.output, parent, child, None))
    }

    fn rule_node(&mut self, rule: Rule) -> io::Result<usize> {
        self.node(&[rule.head().name(), rule.label()], colour(rule.head().component()))
    }

    fn leaf(&mut self, terminal: Terminal, token: Token) -> io::Result<usize> {
        let lines = [terminal.name(), &spelling(self.source, token)];
        self.node(if lines[0] == lines[1] { &lines[..1] } else { &lines }, TOKEN_COLOUR)
    }

    fn node(&mut self, lines: &[&str], colour: &str) -> io::Result<usize> {
        self.nodes += 1;
        graphviz::node(self.output, self.nodes, lines, colour).map(|()| self.nodes)
    }
}

fn colour(component: Component) -> &'static str {
    COMPONENT_COLOURS[component.index() % COMPONENT_COLOURS.len()]
}

fn legend(output: Output<'_>) -> io::Result<()> {
    let cell = |component: Component| {
        format!("<td bgcolor=\"{}\">{}</td>", colour(component), component.name())
    };
    let cells: String = Component::all().map(cell).collect();
    writeln!(
        output,
        "  label=<<table border=\"0\" cellpadding=\"4\"><tr><td>Components:</td>{cells}</tr></table>>;"
    )
}
