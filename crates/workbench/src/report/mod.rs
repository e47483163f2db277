//! The results of the workbench, worded for people and shaped for programs.
//!
//! A [`Report`] says what there is to tell once as a [`Document`], which has three markups, and once
//! as JSON. Trees and automata can also be drawn by Graphviz.

mod classification;
mod conflicts;
mod derivations;
mod document;
mod graphviz;
mod latex;
mod layout;
mod ll_table;
mod lr_table;
mod markdown;
mod parses;
mod precedence_table;
mod printer;
mod run;
mod sets;
mod text;
mod transformed;
mod trees;

pub use classification::ClassificationReport;
pub use derivations::{DerivationReport, SentencesReport};
pub use document::Document;
pub use layout::{Layout, TableOptions};
pub use ll_table::LlTableReport;
pub use lr_table::LrTableReport;
pub use parses::{ForestReport, TriangleReport};
pub use precedence_table::PrecedenceTableReport;
pub use run::RunReport;
pub use sets::SetsReport;
pub use transformed::TransformedReport;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Markdown,
    Latex,
    Dot,
}

pub trait Report {
    fn document(&self) -> Document;

    fn json(&self) -> serde_json::Value;

    /// `None` if the report has nothing to draw.
    fn dot(&self) -> Option<String> {
        None
    }

    /// `None` if the report has no such format.
    fn render(&self, format: Format) -> Option<String> {
        match format {
            Format::Text => Some(text::render(&self.document())),
            Format::Markdown => Some(markdown::render(&self.document())),
            Format::Latex => Some(latex::render(&self.document())),
            Format::Json => Some(format!("{:#}\n", self.json())),
            Format::Dot => self.dot(),
        }
    }
}
