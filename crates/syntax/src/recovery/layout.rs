//! What the indentation says about a missing brace. The grammar cannot tell where one belongs.

use super::site::{Edit, Site};
use crate::token::TokenKind;

pub(super) struct MissingBrace {
    pub kind: TokenKind,
    /// The index of the token that it belongs before.
    pub before: usize,
    /// The index of the last token on the line that starts its block.
    pub header_end: usize,
}

impl MissingBrace {
    pub(super) fn edit(&self, site: &Site<'_>) -> Edit {
        site.insertion(self.before, &[self.kind])
    }
}

struct Line {
    indent: usize,
    first: usize,
    last: usize,
    has_indented_lines: bool,
}

/// The braces up to the error that the indentation asks for, if the file is short of that kind.
pub(super) fn missing_braces(site: &Site<'_>) -> Vec<MissingBrace> {
    let lacking = match site.brace_balance {
        0 => return Vec::new(),
        1.. => TokenKind::RightBrace,
        _ => TokenKind::LeftBrace,
    };
    site.burn(site.error / 2);
    let (mut missing, mut headers) = (Vec::new(), Vec::<Line>::new());
    for line in lines(site) {
        while let Some(header) = headers.pop_if(|header| header.indent >= line.indent) {
            missing.extend(mismatch(site, &header, &line).filter(|brace| brace.kind == lacking));
        }
        if let Some(header) = headers.last_mut() {
            header.has_indented_lines = true;
        }
        headers.push(line);
    }
    missing
}

/// Compares the line before an indented block with the line after it.
fn mismatch(site: &Site<'_>, header: &Line, after: &Line) -> Option<MissingBrace> {
    let opens = site.tokens[header.last].kind == TokenKind::LeftBrace;
    let closes =
        site.tokens[after.first].kind == TokenKind::RightBrace && after.indent == header.indent;
    let (kind, before) = match (header.has_indented_lines, opens, closes) {
        (true, true, false) => (TokenKind::RightBrace, after.first),
        (true, false, true) => (TokenKind::LeftBrace, header.last + 1),
        _ => return None,
    };
    Some(MissingBrace { kind, before, header_end: header.last })
}

fn lines(site: &Site<'_>) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for (index, token) in site.tokens[..=site.error].iter().enumerate() {
        match lines.last_mut() {
            Some(line) if !site.starts_line(index) => line.last = index,
            _ => {
                let text = site.source.slice(site.source.line_around(token.span.start));
                let blanks = text.chars().take_while(|character| character.is_whitespace());
                let width = blanks.map(|blank| if blank == '\t' { 4 } else { 1 }).sum();
                let indent = if token.kind == TokenKind::End { 0 } else { width };
                lines.push(Line { indent, first: index, last: index, has_indented_lines: false });
            }
        }
    }
    lines
}
