//! Operators of other languages.

use koubp_diagnostics::Span;

use super::{Recognised, Recogniser, Site, found};
use crate::habit::OperatorHabit;
use crate::token::TokenKind::*;

pub(super) const RECOGNISERS: &[Recogniser] =
    &[increment, compound_assignment, two_symbols, word_operator, cast, trailing_comma];

/// `i++`, `i--` and `++i`. The parser gets through `--`, as a minus and a `un-`.
fn increment(site: &Site<'_>) -> Option<Recognised> {
    let is_pair = |offset, sign| site.has(offset, &[sign, sign]) && site.is_glued(offset);
    let (offset, operator) =
        [(-1, Plus), (-2, Minus), (0, Plus)].into_iter().find(|&(at, sign)| is_pair(at, sign))?;
    let target = match offset {
        0 => Some(site.token(2).span).filter(|_| site.kind(2) == Identifier)?,
        _ => target_before(site, offset)?,
    };
    let habit = OperatorHabit::Increment { target, operator };
    found(site.span(offset, offset + 1), habit, site.replace(offset..offset + 2, &[]))
}

/// `x += 2`
fn compound_assignment(site: &Site<'_>) -> Option<Recognised> {
    let operator = site.kind(-1);
    let is_arithmetic = matches!(operator, Plus | Minus | Star | Slash | Percent | Dot);
    if !is_arithmetic || site.kind(0) != Assign || !site.is_glued(-1) {
        return None;
    }
    let (target, end) = (target_before(site, -1)?, site.end_of_expression(1)?);
    let (value, is_one_token) = (site.span(1, end - 1), end == 2);
    let habit = OperatorHabit::CompoundAssignment { target, operator, value, is_one_token };
    found(site.span(-1, 0), habit, site.replace(-1..0, &[]))
}

/// The variable, with any indexes, that ends before `offset`.
fn target_before(site: &Site<'_>, offset: isize) -> Option<Span> {
    let mut first = offset - 1;
    while site.kind(first) == RightBracket {
        first = site.opener_before(LeftBracket, first)? - 1;
    }
    (site.kind(first) == Identifier).then(|| site.span(first, offset - 1))
}

/// `**`, `===`, `:=` and others, which reach the parser as two tokens.
fn two_symbols(site: &Site<'_>) -> Option<Recognised> {
    let respelt = |meant| (OperatorHabit::Respelt(meant), meant);
    [-1, 0].into_iter().filter(|&first| site.is_glued(first)).find_map(|first| {
        let (habit, stand_in) = match (site.kind(first), site.kind(first + 1)) {
            (Star, Star) => (OperatorHabit::Power, Star),
            (Less, Less) | (Greater, Greater) => (OperatorHabit::Shift, Star),
            (meant @ (Equal | NotEqual), Assign) => respelt(meant),
            (Less, Greater) => respelt(NotEqual),
            (Assign, Less) => respelt(LessOrEqual),
            (Assign, Greater) => respelt(GreaterOrEqual),
            (Colon, Assign) => respelt(Assign),
            _ => return None,
        };
        found(site.span(first, first + 1), habit, site.replace(first..first + 2, &[stand_in]))
    })
}

/// `a and b`, `not a`
fn word_operator(site: &Site<'_>) -> Option<Recognised> {
    let words =
        [(0, "and", And), (0, "or", Or), (0, "mod", Percent), (0, "div", Slash), (-1, "not", Not)];
    let (offset, _, meant) =
        words.into_iter().find(|&(offset, word, _)| site.is_word(offset, &[word]))?;
    let edit = site.replace(offset..offset + 1, &[meant]);
    found(site.token(offset).span, OperatorHabit::Respelt(meant), edit)
        .filter(|_| site.expects(And))
}

/// `(int) x` and `int(x)`
fn cast(site: &Site<'_>) -> Option<Recognised> {
    let target = site.kind(0);
    if !target.is_scalar_type() || !site.expects(IntLiteral) {
        return None;
    }
    let habit = OperatorHabit::Cast(target);
    if site.has(-1, &[LeftParenthesis, target, RightParenthesis]) {
        return found(site.span(-1, 1), habit, site.replace(-1..2, &[]));
    }
    found(site.token(0).span, habit, site.replace(0..1, &[]))
        .filter(|_| site.kind(1) == LeftParenthesis)
}

fn trailing_comma(site: &Site<'_>) -> Option<Recognised> {
    let is_trailing =
        site.kind(-1) == Comma && matches!(site.kind(0), RightParenthesis | RightBracket);
    let edit = site.replace(-1..0, &[]);
    let is_whole_cure = is_trailing && site.try_edit(&edit) > site.error + 1;
    found(site.token(-1).span, OperatorHabit::TrailingComma, edit).filter(|_| is_whole_cure)
}
