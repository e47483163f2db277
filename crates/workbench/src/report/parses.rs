//! The results of the two parsers for any grammar: the CYK triangle, and the forest of trees.

use koubp_grammar::{Grammar, LimitReached, Nonterminal, Terminal};
use serde_json::{Value, json};

use super::document::{Document, Table};
use super::printer::{Printer, braced};
use super::{Report, trees};
use crate::{Forest, Tree, TreeCount, Triangle};

pub struct TriangleReport<'a> {
    pub triangle: &'a Triangle,
    pub sentence: &'a [Terminal],
}

impl Report for TriangleReport<'_> {
    /// The sentence heads the columns, and each row is for stretches one token longer.
    fn document(&self) -> Document {
        let printer = Printer::new(&self.triangle.grammar);
        let mut document = Document::default();
        if self.triangle.is_converted {
            document.say("CYK needs Chomsky normal form, so the grammar was converted.");
        }
        document.table(printer.rules_table());
        let rows = self.triangle.rows().into_iter().zip(1_usize..).map(|(cells, length)| {
            let mut row = vec![length.to_string()];
            row.extend(cells.iter().map(|cell| braced(&printer.symbols(cell))));
            row.resize(self.sentence.len() + 1, String::new());
            row
        });
        let tokens = self.sentence.iter().map(|&token| printer.symbol(token));
        let header = ["Length".to_owned()].into_iter().chain(tokens).collect();
        if !self.sentence.is_empty() {
            document.table(Table { header, rows: rows.collect(), is_grid: true });
        }
        let start = printer.symbol(printer.grammar.start());
        match self.triangle.tree() {
            Some(tree) => {
                document.say(format!("Accepted: {start} derives the whole sentence."));
                trees::say_parses(&tree, &printer, &mut document);
            }
            None => document.say(format!("Rejected: {start} does not derive the whole sentence.")),
        }
        document
    }

    fn json(&self) -> Value {
        let (printer, tree) = (Printer::new(&self.triangle.grammar), self.triangle.tree());
        let row = |cells: &Vec<Vec<Nonterminal>>| {
            Value::from_iter(cells.iter().map(|it| printer.names(it)))
        };
        json!({
            "accepted": tree.is_some(),
            "trees": Value::from_iter(tree.iter().map(|tree| trees::json(tree, &printer))),
            "triangle": Value::from_iter(self.triangle.rows().iter().map(row)),
            "converted": self.triangle.is_converted,
            "rules": printer.rules_json(),
        })
    }

    fn dot(&self) -> Option<String> {
        Some(trees::dot(&self.triangle.tree(), &Printer::new(&self.triangle.grammar)))
    }
}

pub struct ForestReport<'a> {
    printer: Printer<'a>,
    sentence: &'a [Terminal],
    forest: &'a Forest,
    count: TreeCount,
    trees: Vec<Tree>,
}

impl<'a> ForestReport<'a> {
    pub fn new(
        grammar: &'a Grammar,
        sentence: &'a [Terminal],
        forest: &'a Forest,
        most_trees: usize,
    ) -> Result<Self, LimitReached> {
        let (count, trees) = (forest.count()?, forest.trees(most_trees)?);
        Ok(Self { printer: Printer::new(grammar), sentence, forest, count, trees })
    }

    fn say_count(&self, document: &mut Document) {
        match &self.count {
            TreeCount::Finite(count) if *count == 1_u8.into() => {
                document.say("Accepted, with 1 tree.")
            }
            TreeCount::Finite(count) => document.say(format!("Accepted, with {count} trees.")),
            TreeCount::Infinite(cycle) => {
                let head = self.printer.symbol(self.printer.grammar[cycle[0]].head);
                let statement = format!(
                    "Accepted, with infinitely many trees: {head} derives itself by the cycle"
                );
                document.list(statement, cycle.iter().map(|&it| self.printer.cite(it)).collect());
            }
        }
    }
}

impl Report for ForestReport<'_> {
    fn document(&self) -> Document {
        let mut document = Document::default();
        if !self.forest.is_accepted() {
            let (read, ahead) = self.sentence.split_at(self.forest.progress());
            let ahead = [ahead, &[self.printer.grammar.end_marker()]].concat();
            document.say(format!("Rejected at the dot: {}", self.printer.dotted(read, &ahead)));
            return document;
        }
        self.say_count(&mut document);
        trees::describe_each(&self.trees, &self.printer, &mut document);
        if self.count != TreeCount::Finite(self.trees.len().into()) {
            document.say("The other trees are not shown. See --most.");
        }
        document
    }

    fn json(&self) -> Value {
        let printer = &self.printer;
        let (count, cycle) = match &self.count {
            // A larger number would lose digits in many readers of JSON.
            TreeCount::Finite(count) if count.bits() <= 53 => {
                (u64::try_from(count).ok().into(), Value::Null)
            }
            TreeCount::Finite(count) => (Value::from(count.to_string()), Value::Null),
            TreeCount::Infinite(cycle) => ("infinite".into(), printer.labels_json(cycle)),
        };
        json!({
            "accepted": self.forest.is_accepted(),
            "trees": Value::from_iter(self.trees.iter().map(|tree| trees::json(tree, printer))),
            "tree_count": count,
            "cycle": cycle,
            "position": self.forest.progress(),
            "rules": printer.rules_json(),
        })
    }

    fn dot(&self) -> Option<String> {
        Some(trees::dot(&self.trees, &self.printer))
    }
}
