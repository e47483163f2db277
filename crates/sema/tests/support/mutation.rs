//! Mistakes of one token, made at random in the example programs.

use std::fs;
use std::ops::Range;
use std::path::Path;

use fastrand::Rng;

/// One of each kind of token.
pub(crate) const VOCABULARY: &str = "if elseif else while for return break continue function \
    int float string bool int[] true name 1 2.5 \"text\" \
    ( ) { } [ ] ; : , + - * / % . ! && || == != < > <= >= =";

pub(crate) struct Program {
    text: String,
    tokens: Vec<Range<usize>>,
}

pub(crate) fn examples() -> Vec<Program> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples");
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "koubp"));
    paths.sort();
    paths.iter().map(|path| Program::new(fs::read_to_string(path).unwrap())).collect()
}

impl Program {
    pub(crate) fn new(text: String) -> Self {
        let (mut tokens, mut at) = (Vec::new(), 0);
        while at < text.len() {
            let rest = &text[at..];
            let length = piece_length(rest);
            if !rest.starts_with(char::is_whitespace)
                && !rest.starts_with("//")
                && !rest.starts_with("/*")
            {
                tokens.push(at..at + length);
            }
            at += length;
        }
        Self { text, tokens }
    }

    /// The text with one token deleted, inserted, or swapped with the next. Half of the inserted
    /// tokens come from the program, and half from [`VOCABULARY`].
    pub(crate) fn mutant(&self, random: &mut Rng) -> String {
        let Some(index) = random.choice(0..self.tokens.len().saturating_sub(1)) else {
            return self.text.clone();
        };
        let spelling = |index: usize| &self.text[self.tokens[index].clone()];
        let (this, next) = (&self.tokens[index], &self.tokens[index + 1]);
        let (end, replacement) = match random.u8(..3) {
            0 => (this.end, String::new()),
            1 if random.bool() => {
                (this.start, spelling(random.usize(..self.tokens.len())).to_owned())
            }
            1 => (
                this.start,
                random.choice(VOCABULARY.split(' ').collect::<Vec<_>>()).unwrap().to_owned(),
            ),
            _ => {
                let gap = &self.text[this.end..next.start];
                let gap = if gap.is_empty() { " " } else { gap };
                (next.end, [spelling(index + 1), gap, spelling(index)].concat())
            }
        };
        [&self.text[..this.start], &replacement, &self.text[end..]]
            .into_iter()
            .fold(String::new(), join)
    }
}

/// Keeps two tokens from melting into one, without changing the indentation.
fn join(mut text: String, more: &str) -> String {
    if !text.ends_with(char::is_whitespace) && !more.starts_with(char::is_whitespace) {
        text.push(' ');
    }
    text + more
}

/// The length of the token, comment or blank that `text` starts with.
fn piece_length(text: &str) -> usize {
    let through = |end: &str| text[2..].find(end).map_or(text.len(), |at| 2 + at + end.len());
    let word = |is_part: fn(char) -> bool| text.find(|next| !is_part(next)).unwrap_or(text.len());
    match text.as_bytes() {
        [b'/', b'/', ..] => through("\n"),
        [b'/', b'*', ..] => through("*/"),
        [b'"', ..] => string_length(text),
        [b'0'..=b'9', ..] => number_length(text),
        [b'&', b'&', ..] | [b'|', b'|', ..] | [b'=' | b'!' | b'<' | b'>', b'=', ..] => 2,
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
            let name = word(|next| next.is_ascii_alphanumeric() || next == '_');
            text.len() - text[name..].trim_start_matches("[]").len()
        }
        _ => text.ceil_char_boundary(1),
    }
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = true;
    let closes = |next| {
        let was_escaped = std::mem::replace(&mut is_escaped, false);
        is_escaped = next == '\\' && !was_escaped;
        next == '"' && !was_escaped
    };
    text.find(closes).map_or(text.len(), |quote| quote + 1)
}

fn number_length(text: &str) -> usize {
    let is_part = |&[before, next]: &[u8; 2]| {
        next.is_ascii_digit() || b".eE".contains(&next) || (b"eE".contains(&before) && next == b'-')
    };
    1 + text.as_bytes().array_windows().take_while(|pair| is_part(pair)).count()
}
