//! Which parts of a tree are the parser's guess, so that the checker does not blame the user for them.

use koubp_diagnostics::{Source, Span};
use rustc_hash::FxHashSet;

use crate::ast::{Ast, Name, StatementKind};
use crate::problem::{Lexical, Problem};

/// The parts of the text that had to be repaired.
#[derive(Default)]
pub(crate) struct Wounds {
    pub spans: Vec<Span>,
    /// Whether braces were added or removed, so that blocks may not end where they were meant to.
    pub touch_blocks: bool,
}

impl Wounds {
    pub(crate) fn of_lexer(source: &Source, problems: &[Problem]) -> Self {
        let mut wounds = Self::default();
        for problem in problems {
            let &Problem::Lexical(span, problem) = problem else { continue };
            let line = source.line_around(span.start);
            match problem {
                Lexical::Stray(_) | Lexical::MisspeltOperator(_) | Lexical::Undecodable => {
                    wounds.spans.push(line)
                }
                Lexical::DollarName | Lexical::ForeignName => wounds.spans.push(span),
                Lexical::UnclosedString | Lexical::UnclosedComment => {
                    let end = if problem == Lexical::UnclosedString {
                        span.end
                    } else {
                        source.text().len() as u32
                    };
                    wounds.touch_blocks |=
                        source.slice(span.to(Span::at(end))).contains(['{', '}']);
                    wounds.spans.push(line.to(Span::at(end)));
                }
                _ => {}
            }
        }
        wounds
    }
}

/// What the checker must not trust in a repaired tree. It is empty for a correct text.
#[derive(Default)]
pub struct Damage {
    spans: Vec<Span>,
    suspects: FxHashSet<Name>,
    has_doubtful_blocks: bool,
    made_up_name: Option<Name>,
}

impl Damage {
    pub(crate) fn new(source: &Source, wounds: Wounds, ast: &Ast) -> Self {
        let mut spans = wounds.spans;
        spans.sort();
        spans.dedup();
        let is_separator = |character: char| !character.is_alphanumeric() && character != '_';
        let words = spans.iter().flat_map(|&span| source.slice(span).split(is_separator));
        // In a string, `$počet` inserts `po`.
        let words = words.flat_map(|word| {
            [word].into_iter().chain(word.split(|next: char| !next.is_ascii()).next())
        });
        let mut suspects: FxHashSet<Name> = words.filter_map(|word| ast.find_name(word)).collect();
        if wounds.touch_blocks {
            suspects.extend(declared_variables(ast));
        }
        Self {
            spans,
            suspects,
            has_doubtful_blocks: wounds.touch_blocks,
            made_up_name: ast.find_name(""),
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    /// Whether any of `span` was repaired.
    #[inline]
    pub fn touches(&self, span: Span) -> bool {
        self.spans.iter().any(|wound| wound.overlaps(span) || wound.contains(span.start))
    }

    /// Whether the repair may have lost, added or moved a declaration of `name`.
    pub fn suspects(&self, name: Name) -> bool {
        self.suspects.contains(&name)
    }

    /// The name that the tree has wherever the text lacks one.
    pub fn made_up_name(&self) -> Option<Name> {
        self.made_up_name
    }

    /// Whether a statement may have ended up in the wrong block or function.
    pub fn has_doubtful_blocks(&self) -> bool {
        self.has_doubtful_blocks
    }
}

fn declared_variables(ast: &Ast) -> impl Iterator<Item = Name> {
    let parameters = ast.functions.values().flat_map(|function| &function.parameters);
    let locals = ast.statements.values().filter_map(|statement| match statement.kind {
        StatementKind::Declaration { name, .. } => Some(name),
        _ => None,
    });
    parameters.map(|parameter| parameter.name).chain(locals).map(|identifier| identifier.name)
}
