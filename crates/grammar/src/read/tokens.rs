//! The tokens of one line of a grammar file, and the way back: how to write a name so that it reads
//! as one terminal.

use koubp_diagnostics::{Source, Span};

use super::draft::Word;
use super::{Parsed, syntax_error};

const ARROWS: [&str; 5] = ["-->", "->", "→", "⟶", "::="];
/// These mean the empty string wherever they stand.
const EPSILONS: [&str; 7] = ["epsilon", "ε", "ϵ", "ɛ", "𝜀", "𝜖", "%empty"];
/// These mean it only as a whole body: `λ` is a terminal in a grammar of the lambda calculus.
const EMPTY_BODIES: [&str; 2] = ["λ", "eps"];
/// Bounds the search for the `>` of a `<name>`, which would otherwise take quadratic time.
const LONGEST_BRACKETED_NAME: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Bare,
    Quoted,
    Epsilon,
    Arrow,
    Bar,
    Directive,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    /// Without quotes and escapes.
    pub(super) text: String,
    pub(super) span: Span,
}

impl Token {
    pub(super) fn word(&self) -> Parsed<Word> {
        if !matches!(self.kind, Kind::Bare | Kind::Quoted) {
            let error = syntax_error(format!("expected a symbol, found `{}`", self.text));
            let help = format!("to use it as a terminal, quote it: `'{}'`", self.text);
            return Err(error.at(self.span, "").help(help).into());
        }
        Ok(Word { text: self.text.clone(), quoted: self.kind == Kind::Quoted, span: self.span })
    }
}

/// The tokens of a line, without its comment.
pub(super) fn tokenize(source: &Source, line: Span) -> Parsed<Vec<Token>> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = source.slice(line);
    let mut splits_at_bars = false;
    loop {
        let starts_word = tokens.is_empty() || rest.starts_with(char::is_whitespace);
        rest = rest.trim_start();
        let start = line.end as usize - rest.len();
        if rest.is_empty() || (starts_word && rest.starts_with('#')) {
            return Ok(tokens);
        }
        if starts_word {
            splits_at_bars = rest.split_whitespace().next().is_some_and(splits_at_bars_in);
        }
        let Some((kind, text, length)) = next_token(rest, splits_at_bars) else {
            let error =
                syntax_error("this quote is never closed").at(Span::new(start..start + 1), "");
            return Err(error.help(r#"a quote as a terminal is written "'" or '"'"#).into());
        };
        let span = Span::new(start..start + length);
        check_characters(source, span)?;
        tokens.push(Token { kind, text, span });
        rest = &rest[length..];
    }
}

/// `a|b` is two alternatives, but `||` and `|=` are operators.
fn splits_at_bars_in(word: &str) -> bool {
    word == "|" || word.contains(|c: char| c.is_alphanumeric() || matches!(c, '\'' | '"'))
}

/// The kind, text and length of the token that `rest` starts with. `None` for an unclosed quote.
fn next_token(rest: &str, splits_at_bars: bool) -> Option<(Kind, String, usize)> {
    if rest.starts_with(['\'', '"']) {
        let (text, length) = unquote(rest)?;
        return Some((if text.is_empty() { Kind::Epsilon } else { Kind::Quoted }, text, length));
    }
    let delimited = |text: &str| {
        let arrow = ARROWS.iter().find(|arrow| text.starts_with(**arrow));
        (arrow.map(|arrow| (Kind::Arrow, arrow.len())))
            .or((splits_at_bars && text.starts_with('|')).then_some((Kind::Bar, 1)))
            .or_else(|| bracketed_name(text).map(|length| (Kind::Bare, length)))
    };
    let (kind, length) = delimited(rest).unwrap_or_else(|| {
        let ends = |&(at, c): &(usize, char)| c.is_whitespace() || delimited(&rest[at..]).is_some();
        let length = rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at);
        (kind_of_word(&rest[..length]), length)
    });
    Some((kind, rest[..length].to_owned(), length))
}

fn kind_of_word(word: &str) -> Kind {
    if is_epsilon(word) {
        Kind::Epsilon
    } else if word.strip_prefix('%').is_some_and(|name| name.starts_with(char::is_alphabetic)) {
        Kind::Directive
    } else {
        Kind::Bare
    }
}

/// The length of the `<name>` that `text` starts with. The name may hold blanks, as in BNF.
pub(super) fn bracketed_name(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('<').filter(|inside| inside.starts_with(char::is_alphabetic))?;
    let in_name = |c: char| c.is_alphanumeric() || matches!(c, ' ' | '_' | '-' | '\'' | '.');
    let (end, last) =
        inside.char_indices().take(LONGEST_BRACKETED_NAME).find(|&(_, c)| !in_name(c))?;
    (last == '>' && !inside[..end].ends_with([' ', '-'])).then_some(end + 2)
}

/// The text between the quote that `text` starts with and its partner, and the length with both.
/// A backslash escapes that quote and itself; before anything else it is an ordinary character.
pub(super) fn unquote(text: &str) -> Option<(String, usize)> {
    let mut characters = text.char_indices().peekable();
    let (_, quote) = characters.next()?;
    let mut inside = String::new();
    while let Some((at, character)) = characters.next() {
        match character {
            '\n' => break,
            '\\' => {
                let escaped = characters.next_if(|&(_, next)| next == quote || next == '\\');
                inside.push(escaped.map_or('\\', |(_, next)| next));
            }
            _ if character == quote => return Some((inside, at + 1)),
            _ => inside.push(character),
        }
    }
    None
}

/// Refuses bytes that did not decode, and characters that would make two names look alike.
pub(super) fn check_characters(source: &Source, span: Span) -> Parsed<()> {
    if let Some(error) = source.encoding_error_in(span) {
        return Err(error.into());
    }
    let invisible = |c: char| c.is_control() || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}');
    let Some((at, character)) = source.slice(span).char_indices().find(|&(_, c)| invisible(c))
    else {
        return Ok(());
    };
    let start = span.start as usize + at;
    let message = format!("a symbol cannot hold the character U+{:04X}", u32::from(character));
    Err(syntax_error(message).at(Span::new(start..start + character.len_utf8()), "").into())
}

pub(super) fn is_epsilon(word: &str) -> bool {
    EPSILONS.contains(&word)
}

pub(super) fn means_empty_body(word: &Word) -> bool {
    !word.quoted && EMPTY_BODIES.contains(&word.text.as_str())
}

/// Whether the name, written without quotes, reads as one ordinary symbol.
pub fn reads_bare(name: &str) -> bool {
    let whole = |(kind, _, length)| kind == Kind::Bare && length == name.len();
    !name.starts_with('#')
        && !EMPTY_BODIES.contains(&name)
        && !has_doubtful_bar(name)
        && next_token(name, splits_at_bars_in(name)).is_some_and(whole)
}

/// `+|-` may be one terminal, but is more likely two alternatives.
pub(super) fn has_doubtful_bar(name: &str) -> bool {
    name.contains('|') && name.contains(|c| c != '|')
}

pub(super) fn quote(name: &str) -> String {
    format!("'{}'", name.replace('\\', r"\\").replace('\'', r"\'"))
}
