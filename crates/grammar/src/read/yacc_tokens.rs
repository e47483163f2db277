//! The tokens of a Yacc or Bison file. Code, comments, type tags and the epilogue are passed over.

use koubp_diagnostics::{Source, Span};

use super::tokens::{check_characters, unquote};
use super::{Parsed, syntax_error};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Name,
    /// `'+'`
    Character,
    /// `"number"`
    String,
    Directive,
    /// `{ ... }` or `%{ ... %}`
    Code,
    /// `%%`
    Section,
    Number,
    Punctuation(char),
}

#[derive(Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    /// Without quotes. Empty for code.
    pub(super) text: String,
    pub(super) span: Span,
}

pub(super) fn tokenize(source: &Source) -> Parsed<Vec<Token>> {
    let text = source.text();
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    let mut sections = 0;
    while !rest.is_empty() && sections < 2 {
        let start = text.len() - rest.len();
        let Some((kind, length)) = next_token(rest) else {
            let opening = Span::new(start..start + 1);
            return Err(syntax_error("this is never closed").at(opening, "").into());
        };
        let span = Span::new(start..start + length);
        if let Some(kind) = kind {
            let text = match kind {
                Kind::Code => String::new(),
                Kind::Character | Kind::String => unquote(rest).unwrap_or_default().0,
                _ => rest[..length].to_owned(),
            };
            if kind != Kind::Code {
                check_characters(source, span)?;
            }
            sections += usize::from(kind == Kind::Section);
            tokens.push(Token { kind, text, span });
        }
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

/// The kind, unless the token is passed over, and the length. `None` if it is never closed.
fn next_token(rest: &str) -> Option<(Option<Kind>, usize)> {
    let first = rest.chars().next()?;
    let in_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | '-');
    let name_end =
        |from: usize| rest[from..].find(|c| !in_name(c)).map_or(rest.len(), |at| from + at);
    Some(match first {
        '/' if is_comment(rest) => (None, comment_length(rest)?),
        '<' => (None, tag_length(rest)?),
        '[' => (None, rest.find(']')? + 1),
        '{' => (Some(Kind::Code), code_length(rest)?),
        '\'' => (Some(Kind::Character), unquote(rest)?.1),
        '"' => (Some(Kind::String), unquote(rest)?.1),
        '%' if rest.starts_with("%%") => (Some(Kind::Section), 2),
        '%' if rest.starts_with("%{") => (Some(Kind::Code), rest.find("%}")? + 2),
        '%' if rest.starts_with("%?") => (None, 2),
        '%' => (Some(Kind::Directive), name_end(1)),
        // Bison marks an alias for translation as `_("number")`.
        '_' if rest.starts_with("_(") => (None, 2),
        '0'..='9' => (Some(Kind::Number), name_end(0)),
        _ if in_name(first) => (Some(Kind::Name), name_end(0)),
        _ => (Some(Kind::Punctuation(first)), first.len_utf8()),
    })
}

fn is_comment(text: &str) -> bool {
    text.starts_with("//") || text.starts_with("/*")
}

fn comment_length(text: &str) -> Option<usize> {
    match text.strip_prefix("/*") {
        Some(inside) => Some(inside.find("*/")? + 4),
        None => Some(text.find('\n').unwrap_or(text.len())),
    }
}

/// Tags nest, as in `<std::vector<int>>`.
fn tag_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |&(_, character): &(usize, char)| {
        depth += i32::from(character == '<') - i32::from(character == '>');
        depth == 0
    };
    text.char_indices().find(closes).map(|(at, _)| at + 1)
}

/// Braces nest, and those in the comments and literals of the code do not count.
fn code_length(text: &str) -> Option<usize> {
    /// `'\U0001F600'`. A quote that is not closed by then is no character literal.
    const LONGEST_CHARACTER: usize = 12;

    let (mut at, mut depth) = (0, 0);
    loop {
        at += text[at..].find(['{', '}', '/', '"', '\''])?;
        let rest = &text[at..];
        depth += i32::from(rest.starts_with('{')) - i32::from(rest.starts_with('}'));
        at += match rest.as_bytes()[0] {
            b'/' if is_comment(rest) => comment_length(rest)?,
            b'"' => unquote(rest).map(|(_, length)| length).or_else(|| rest.find('\n'))?,
            b'\'' => {
                let short = &rest[..rest.floor_char_boundary(LONGEST_CHARACTER)];
                unquote(short).map_or(1, |(_, length)| length)
            }
            _ => 1,
        };
        if depth == 0 {
            return Some(at);
        }
    }
}
