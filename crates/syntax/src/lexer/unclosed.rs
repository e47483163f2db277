//! Finds which string lacks its closing quote.
//!
//! Strings may span lines, so a missing quote turns all later strings inside out, and the lexer only
//! notices at the last quote in the file.

use koubp_diagnostics::Source;

use super::Lexed;
use crate::problem::{Lexical, Problem};
use crate::token::TokenKind;

/// The opening quote of the string that most likely started the trouble, if there is trouble.
pub(super) fn earlier_culprit(source: &Source, lexed: &Lexed) -> Option<u32> {
    // Text turned inside out has stray characters, which may have used up the error limit.
    let is_symptom = |problem: &Problem| {
        matches!(problem, Problem::Lexical(_, Lexical::UnclosedString | Lexical::Stray('\\')))
    };
    if !lexed.problems.iter().any(is_symptom) {
        return None;
    }
    let mut strings = lexed.tokens.iter().filter(|token| token.kind == TokenKind::StringLiteral);
    let culprit = strings.find(|string| {
        let after = &source.text()[string.span.end as usize..];
        let runs_into_text =
            after.starts_with(|next: char| next.is_alphanumeric() || "\\$\"".contains(next));
        let first_line = source.slice(string.span).split_once('\n').map(|(line, _)| line);
        first_line.is_some_and(|line| runs_into_text || ends_like_code(line))
    });
    culprit.map(|string| string.span.start)
}

pub(super) fn ends_like_code(line: &str) -> bool {
    let code = line.split_once("//").map_or(line, |(code, _comment)| code);
    code.trim_end().ends_with([';', '{', '}', ')'])
}
