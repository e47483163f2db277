//! A decoded file, and the way from byte offsets to lines and columns.

use std::fmt;
use std::sync::OnceLock;

use crate::Span;

/// The text of one file, with every line ending in LF.
#[derive(Debug)]
pub struct Source {
    name: String,
    text: String,
    /// The replacement characters that stand for bytes which did not decode, in order.
    pub(crate) undecodable: Vec<Span>,
    /// Built on first use: checking a correct program never asks for a position.
    index: OnceLock<Index>,
}

/// A line and a column, both counted from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

#[derive(Debug)]
struct Index {
    line_starts: Vec<u32>,
    /// Bytes that do not start a character. Subtracting them finds a column without a walk along
    /// the line, which may be megabytes long.
    continuation_bytes: Vec<u32>,
}

impl Source {
    /// Takes text that is already decoded. CRLF and CR become LF.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let mut text = text.into();
        if memchr::memchr(b'\r', text.as_bytes()).is_some() {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Self { name: name.into(), text, undecodable: Vec::new(), index: OnceLock::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    #[inline]
    pub fn text(&self) -> &str {
        &self.text
    }

    #[inline]
    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub fn position(&self, offset: u32) -> Position {
        let index = self.index();
        let line = index.line_starts.partition_point(|&start| start <= offset);
        let characters_before = |offset: u32| {
            offset - index.continuation_bytes.partition_point(|&byte| byte < offset) as u32
        };
        let column = characters_before(offset) - characters_before(index.line_starts[line - 1]) + 1;
        Position { line: line as u32, column }
    }

    /// The line that holds `offset`, without its line end.
    pub fn line_around(&self, offset: u32) -> Span {
        let starts = &self.index().line_starts;
        let next = starts.partition_point(|&start| start <= offset);
        let end = starts.get(next).map_or(self.text.len() as u32, |start| start - 1);
        Span { start: starts[next - 1], end }
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let after_line_ends = memchr::memchr_iter(b'\n', bytes).map(|end| end as u32 + 1);
            let continuation_bytes = if bytes.is_ascii() {
                Vec::new()
            } else {
                (0..bytes.len() as u32)
                    .filter(|&at| !self.text.is_char_boundary(at as usize))
                    .collect()
            };
            Index {
                line_starts: [0].into_iter().chain(after_line_ends).collect(),
                continuation_bytes,
            }
        })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters() {
        let source = Source::new("f", "žluť\nkůň x");
        assert_eq!(source.position(source.text().find('x').unwrap() as u32).to_string(), "2:5");
    }

    #[test]
    fn every_line_end_reads_as_lf() {
        let source = Source::new("f", "a\r\nb\rc\n");
        assert_eq!(source.text(), "a\nb\nc\n");
        assert_eq!(source.slice(source.line_around(2)), "b");
        assert_eq!(source.position(6).to_string(), "4:1");
    }
}
