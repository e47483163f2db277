//! Names the mistake behind a syntax error, going by the repair that worked.

use super::search::Repair;
use super::site::{Edit, Site};
use crate::problem::{Cure, Problem};
use crate::token::TokenKind;

pub(super) fn explain(site: &Site<'_>, repair: Option<&Repair>) -> Problem {
    let found = site.token(0);
    let cure =
        repair.filter(|repair| repair.is_certain).and_then(|repair| cure(site, &repair.edit));
    let is_unopened =
        found.kind.opener().is_some_and(|opener| site.open_bracket(opener, site.error).is_none());
    let by_edit = repair.and_then(|repair| {
        missing_semicolon(site, &repair.edit).or_else(|| unclosed(site, &repair.edit))
    });
    match by_edit {
        Some(problem) => problem,
        None if is_unopened => Problem::Unopened { found, cure },
        None => {
            let is_call =
                found.kind == TokenKind::Identifier && site.kind(1) == TokenKind::LeftParenthesis;
            Problem::Unexpected { found, is_call, expected: site.expected, cure }
        }
    }
}

fn missing_semicolon(site: &Site<'_>, edit: &Edit) -> Option<Problem> {
    let is_inserted = edit.range == (site.error..site.error)
        && edit.replacement.first()?.kind == TokenKind::Semicolon;
    // In `x = a b;` a semicolon would parse, but an operator is more likely missing.
    let starts_statement = match site.kind(0) {
        TokenKind::Identifier => {
            matches!(site.kind(1), TokenKind::Assign | TokenKind::LeftParenthesis)
        }
        kind => kind.is_keyword() || kind.is_type() || kind.is_brace(),
    };
    // A lone word, as in `repeat { ... }`, was hardly meant as a statement.
    let is_lone_word = site.kind(-1) == TokenKind::Identifier
        && site.statement_start(site.error) + 1 == site.error;
    let problem = Problem::MissingSemicolon { after: site.token(-1).span };
    // After `if (c)` a `;` would parse too, but it is the body that is missing.
    let is_in_statement = !site.expects(TokenKind::While);
    (is_inserted
        && is_in_statement
        && ((starts_statement && !is_lone_word) || site.starts_line(site.error)))
    .then_some(problem)
}

fn unclosed(site: &Site<'_>, edit: &Edit) -> Option<Problem> {
    let closer = edit.replacement.first().filter(|token| token.span.is_empty())?.kind;
    let opener = closer.opener()?;
    let is_block = closer == TokenKind::RightBrace;
    let replaces_closer = edit.range.len() == 1 && site.kind(0).opener().is_some();
    if !(edit.range.is_empty() || replaces_closer) || !(is_block || site.expects(closer)) {
        return None;
    }
    let by_layout = site.missing_braces().iter().find(|missing| missing.kind == closer);
    let (opener, before) = match by_layout {
        Some(missing) => (missing.header_end, missing.before),
        None => (site.open_bracket(opener, edit.range.start)?, edit.range.start),
    };
    Some(Problem::Unclosed {
        opener: site.tokens[opener],
        closer,
        expected_at: site.made_up(closer, before).span,
    })
}

fn cure(site: &Site<'_>, edit: &Edit) -> Option<Cure> {
    match (&site.tokens[edit.range.clone()], &edit.replacement[..]) {
        ([], [inserted]) => Some(Cure::Insert(*inserted)),
        ([removed], []) => Some(Cure::Remove(removed.span)),
        ([replaced], [token]) => Some(Cure::Replace(replaced.span, token.kind)),
        ([first, second], _) if edit.is_swap(site.tokens) => {
            Some(Cure::Swap(first.span, second.span))
        }
        _ => None,
    }
}
