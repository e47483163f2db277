//! From the text of a file to a [`Grammar`].
//!
//! Each format has a reader that fills in a [`Draft`] with names as they are written.
//! Which names are terminals is known only at the end of the file, so resolving is a second step.

mod checks;
mod draft;
mod letters;
mod lines;
mod resolve;
mod slips;
mod tokens;
mod yacc;
mod yacc_tokens;

use koubp_diagnostics::{Diagnostic, ERROR_LIMIT, Source, Span};

use crate::Grammar;
use draft::Draft;
pub use tokens::reads_bare;

/// Many times the grammar of any programming language.
const LARGEST_FILE: usize = 4 << 20;

/// How the symbols of a rule are told apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Blanks stand between symbols: `S -> a S b`.
    Words,
    /// Each character is a symbol: `S -> aSb`.
    Letters,
}

/// A file that was read without errors.
#[derive(Debug)]
pub struct Reading {
    pub grammar: Grammar,
    pub warnings: Vec<Diagnostic>,
}

/// Reads a grammar file, in our format or Yacc's. On failure, the result has the errors and
/// warnings, in file order.
pub fn read(source: &Source, notation: Notation) -> Result<Reading, Vec<Diagnostic>> {
    if source.text().len() > LARGEST_FILE {
        let message = format!("{} is larger than {} MiB", source.name(), LARGEST_FILE >> 20);
        return Err(vec![Diagnostic::error("file-too-large", message)]);
    }
    let mut findings = Findings::default();
    let draft = read_draft(source, notation, &mut findings);
    // After a syntax error rules are missing, and resolving would only report the consequences.
    let grammar = if findings.errors == 0 { resolve::resolve(&draft, &mut findings) } else { None };
    findings.diagnostics.sort_by_key(Diagnostic::span);
    match grammar {
        Some(grammar) if findings.errors == 0 => {
            Ok(Reading { grammar, warnings: findings.diagnostics })
        }
        _ => Err(findings.diagnostics),
    }
}

fn read_draft(source: &Source, notation: Notation, findings: &mut Findings) -> Draft {
    if yacc::is_yacc(source) {
        let draft = yacc::read(source, findings);
        return findings.accept(draft).unwrap_or_default();
    }
    let mut draft = lines::read(source, findings);
    match notation {
        Notation::Words => letters::warn_of_joined_symbols(&draft, findings),
        Notation::Letters => letters::split_words(&mut draft),
    }
    slips::warn(&draft, findings);
    draft
}

/// The errors and warnings so far, up to the limit for each.
#[derive(Default)]
struct Findings {
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Findings {
    fn report(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        if *count < ERROR_LIMIT {
            *count += 1;
            self.diagnostics.push(diagnostic);
        }
    }

    /// Whether further errors would be dropped. Looking for a misspelt name is too slow to waste.
    fn is_full(&self) -> bool {
        self.errors == ERROR_LIMIT
    }

    /// The value, or else the error is reported.
    fn accept<T>(&mut self, result: Parsed<T>) -> Option<T> {
        result.map_err(|error| self.report(*error)).ok()
    }
}

type Parsed<T> = Result<T, Box<Diagnostic>>;

fn syntax_error(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error("grammar-syntax", message)
}

fn invalid(message: impl Into<String>, span: Span) -> Diagnostic {
    Diagnostic::error("grammar-invalid", message).at(span, "")
}
