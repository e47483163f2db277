//! What a string literal means: its escapes, and the names inserted into it.

use koubp_diagnostics::Span;

use crate::problem::{Lexical, Problem};

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Piece<'a> {
    Text(String),
    Name(&'a str),
}

/// Splits `content`, which lies between the quotes and starts at `offset` in the source. The span
/// of a name leaves out its `$`.
pub(crate) fn pieces<'a>(
    content: &'a str,
    offset: u32,
    problems: &mut Vec<Problem>,
) -> Vec<(Piece<'a>, Span)> {
    let span = |start: usize, end: usize| Span::new(offset as usize + start..offset as usize + end);
    let (mut pieces, mut text, mut text_start, mut at) = (Vec::new(), String::new(), 0, 0);
    while let Some(plain) = content[at..].find(['\\', '$']) {
        text.push_str(&content[at..at + plain]);
        at += plain;
        let rest = &content[at..];
        if let Some(Insertion { name, name_offset, length }) = insertion(rest) {
            if !text.is_empty() {
                pieces.push((Piece::Text(std::mem::take(&mut text)), span(text_start, at)));
            }
            pieces.push((Piece::Name(name), span(at + name_offset, at + name_offset + name.len())));
            at += length;
            text_start = at;
            continue;
        }
        if is_braced_expression(rest) {
            problems.push(Problem::Lexical(span(at, at + "${".len()), Lexical::ExpressionInString));
        }
        let (meaning, length) = if rest.starts_with('$') { (Ok('$'), 1) } else { escape(rest) };
        match meaning {
            Ok(character) => text.push(character),
            Err(problem) => {
                problems.push(Problem::Lexical(span(at, at + length), problem));
                text.push_str(&rest[..length]);
            }
        }
        at += length;
    }
    text.push_str(&content[at..]);
    if !text.is_empty() || pieces.is_empty() {
        pieces.push((Piece::Text(text), span(text_start, content.len())));
    }
    pieces
}

struct Insertion<'a> {
    name: &'a str,
    name_offset: usize,
    length: usize,
}

/// Reads `$name` or `${name}` at the start of `text`.
fn insertion(text: &str) -> Option<Insertion<'_>> {
    if let Some(braced) = text.strip_prefix("${") {
        let name = identifier(braced).filter(|name| braced[name.len()..].starts_with('}'))?;
        return Some(Insertion { name, name_offset: "${".len(), length: name.len() + "${}".len() });
    }
    let name = identifier(text.strip_prefix('$')?)?;
    Some(Insertion { name, name_offset: 1, length: name.len() + 1 })
}

/// Whether `text` starts as `${a[0]}`, `${f(x)}` and `${x + 1}` do.
fn is_braced_expression(text: &str) -> bool {
    let after_name =
        text.strip_prefix("${").and_then(|rest| Some(&rest[identifier(rest)?.len()..]));
    after_name.is_some_and(|rest| rest.trim_start().starts_with(['[', '(', '+', '-', '*', '/']))
}

fn identifier(text: &str) -> Option<&str> {
    let length =
        text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    Some(&text[..length]).filter(|name| name.starts_with(|first: char| !first.is_ascii_digit()))
}

/// Reads the escape at the start of `text`, and gives its length.
fn escape(text: &str) -> (Result<char, Lexical>, usize) {
    if let Some(rest) = text.strip_prefix("\\u{") {
        let digits = &rest[..rest.bytes().take_while(u8::is_ascii_hexdigit).count()];
        if !digits.is_empty() && rest[digits.len()..].starts_with('}') {
            let character = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
            return (character.ok_or(Lexical::NoSuchCharacter), digits.len() + "\\u{}".len());
        }
    }
    let letter = text[1..].chars().next();
    let meaning = match letter {
        Some('n') => Ok('\n'),
        Some('t') => Ok('\t'),
        Some('r') => Ok('\r'),
        Some('0') => Ok('\0'),
        Some(itself @ ('\\' | '"' | '$')) => Ok(itself),
        _ => Err(Lexical::UnknownEscape),
    };
    (meaning, 1 + letter.map_or(0, char::len_utf8))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(content: &str) -> (Vec<Piece<'_>>, usize) {
        let mut problems = Vec::new();
        let pieces =
            pieces(content, 0, &mut problems).into_iter().map(|(piece, _)| piece).collect();
        (pieces, problems.len())
    }

    #[test]
    fn a_dollar_without_a_name_is_a_dollar() {
        assert_eq!(
            read("$ $1 ${} ${a ${ a} 5$"),
            (vec![Piece::Text("$ $1 ${} ${a ${ a} 5$".into())], 0)
        );
    }

    #[test]
    fn names_are_as_long_as_possible_unless_braced() {
        let expected = vec![Piece::Name("n2"), Piece::Name("n"), Piece::Text("2$n".into())];
        assert_eq!(read(r"$n2${n}2\$n"), (expected, 0));
    }

    #[test]
    fn an_unknown_escape_stays_as_it_is() {
        assert_eq!(read(r"\ž\u{17E}\u{}"), (vec![Piece::Text(r"\žž\u{}".into())], 2));
    }
}
