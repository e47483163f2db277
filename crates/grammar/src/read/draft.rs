//! A grammar as it is written, before its names are resolved.

use koubp_diagnostics::Span;

use crate::{Associativity, Communication, Mode};

#[derive(Debug, Default)]
pub(super) struct Draft {
    /// Each head as often as it is written. The alternatives of a line share one.
    pub(super) heads: Vec<Word>,
    pub(super) rules: Vec<DraftRule>,
    pub(super) components: Vec<DraftComponent>,
    /// Lowest first.
    pub(super) levels: Vec<(Associativity, Vec<Word>)>,
    /// Declared by `%token`.
    pub(super) tokens: Vec<Word>,
    /// Those that follow something on their line, each without its `#`.
    pub(super) comments: Vec<Word>,
    pub(super) start: Option<Word>,
    /// The nonterminal and the operand.
    pub(super) operators: Option<(Word, Word)>,
    /// For the components that have no mode of their own.
    pub(super) mode: Option<(Mode, Span)>,
    pub(super) communication: Option<(Communication, Span)>,
}

/// The name of a symbol.
#[derive(Clone, Debug)]
pub(super) struct Word {
    pub(super) text: String,
    /// A quoted word is a terminal, whatever it says.
    pub(super) quoted: bool,
    pub(super) span: Span,
}

#[derive(Debug, Default)]
pub(super) struct DraftRule {
    /// An index into [`Draft::heads`].
    pub(super) head: usize,
    pub(super) body: Vec<Word>,
    /// An index into [`Draft::components`].
    pub(super) component: Option<usize>,
    pub(super) name: Option<Word>,
    pub(super) restriction: Option<(Keep, Vec<Word>)>,
    pub(super) precedence: Option<Word>,
    pub(super) span: Span,
}

/// Which tokens a restriction leaves to its rule.
#[derive(Clone, Copy, Debug)]
pub(super) enum Keep {
    Listed,
    Others,
}

#[derive(Debug)]
pub(super) struct DraftComponent {
    pub(super) name: Word,
    pub(super) mode: Option<(Mode, Span)>,
    pub(super) axiom: Option<Word>,
}

/// The associativity that a directive such as `%left` declares, in either format.
pub(super) fn associativity_of(directive: &str) -> Option<Associativity> {
    match directive {
        "%left" => Some(Associativity::Left),
        "%right" => Some(Associativity::Right),
        "%nonassoc" => Some(Associativity::Forbidden),
        "%precedence" => Some(Associativity::Unspecified),
        _ => None,
    }
}
