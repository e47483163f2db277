//! Graphs in the language of Graphviz.

/// Graphviz refuses a string over 16 KiB, and nobody reads a label that long.
const MOST_LINES: usize = 24;
const LONGEST_LINE: usize = 100;

pub(super) struct Graph(String);

impl Graph {
    /// `settings` are statements for the whole graph.
    pub(super) fn new(name: &str, settings: &[&str]) -> Self {
        let mut graph = Self(format!("digraph {name} {{\n"));
        settings.iter().for_each(|setting| graph.statement(setting));
        graph
    }

    /// Several lines are set flush left.
    pub(super) fn node(&mut self, id: usize, lines: &[String], colour: &str) {
        let label = match lines {
            [only] => escape(only),
            _ => lines.iter().take(MOST_LINES).map(|line| escape(line) + "\\l").collect(),
        };
        let more = match lines.len().saturating_sub(MOST_LINES) {
            0 => String::new(),
            count => format!("and {count} more\\l"),
        };
        self.statement(&format!("n{id} [label=\"{label}{more}\", fillcolor=\"{colour}\"]"));
    }

    pub(super) fn edge(&mut self, from: usize, to: usize, label: Option<&str>) {
        let label = label.map(|label| format!(" [label=\" {} \"]", escape(label)));
        self.statement(&format!("n{from} -> n{to}{}", label.unwrap_or_default()));
    }

    pub(super) fn finish(self) -> String {
        self.0 + "}\n"
    }

    fn statement(&mut self, statement: &str) {
        self.0.extend(["  ", statement, ";\n"]);
    }
}

/// Backslash codes and HTML entities have a meaning even in a plain label.
fn escape(text: &str) -> String {
    let mut shown: String = text.chars().take(LONGEST_LINE).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    shown.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}
