//! Operators and literals of other languages.

use koubp_diagnostics::Span;

use super::{Recognised, Recogniser, Site, found};
use crate::problem::Habit;
use crate::token::TokenKind::{self, *};

pub(super) const RECOGNISERS: &[Recogniser] = &[
    increment,
    compound_assignment,
    foreign_operator,
    word_operator,
    bare_decimal_point,
    trailing_comma,
];

/// `i++`, `i--` and `++i`. The parser gets through `--`, as a minus and a `un-`.
fn increment(site: &Site<'_>) -> Option<Recognised> {
    let is_pair = |offset, sign| site.has(offset, &[sign, sign]) && site.is_glued(offset);
    let (offset, operator) =
        [(-1, Plus), (-2, Minus), (0, Plus)].into_iter().find(|&(at, sign)| is_pair(at, sign))?;
    let target = if offset == 0 { site.token(2).span } else { target_before(site, offset)? };
    found(
        site.span(offset, offset + 1),
        Habit::Increment { target, operator },
        site.replace(offset..offset + 2, &[]),
    )
}

fn compound_assignment(site: &Site<'_>) -> Option<Recognised> {
    let operator = site.kind(-1);
    if site.kind(0) != Assign
        || !site.is_glued(-1)
        || !matches!(operator, Plus | Minus | Star | Slash | Percent | Dot)
    {
        return None;
    }
    let habit = Habit::CompoundAssignment { target: target_before(site, -1)?, operator };
    found(site.span(-1, 0), habit, site.replace(-1..0, &[]))
}

/// The variable, with any indexes, that ends before `offset`.
fn target_before(site: &Site<'_>, offset: isize) -> Option<Span> {
    let mut first = offset - 1;
    while site.kind(first) == RightBracket {
        first = site.offset_of(site.open_bracket(LeftBracket, site.index_of(first))?) - 1;
    }
    (site.kind(first) == Identifier).then(|| site.span(first, offset - 1))
}

fn foreign_operator(site: &Site<'_>) -> Option<Recognised> {
    let (habit, stand_in): (Habit, TokenKind) = match (site.kind(-1), site.kind(0)) {
        (Star, Star) => (Habit::Power, Star),
        (meant @ (Equal | NotEqual), Assign) => (Habit::ForeignOperator(meant), meant),
        (Less, Greater) => (Habit::ForeignOperator(NotEqual), NotEqual),
        (Assign, Less) => (Habit::ForeignOperator(LessOrEqual), LessOrEqual),
        (Assign, Greater) => (Habit::ForeignOperator(GreaterOrEqual), GreaterOrEqual),
        _ => return None,
    };
    found(site.span(-1, 0), habit, site.replace(-1..1, &[stand_in])).filter(|_| site.is_glued(-1))
}

fn word_operator(site: &Site<'_>) -> Option<Recognised> {
    let words = [(0, "and", And), (0, "or", Or), (0, "mod", Percent), (-1, "not", Not)];
    let (offset, _, meant) =
        words.into_iter().find(|&(offset, word, _)| site.is_word(offset, &[word]))?;
    let edit = site.replace(offset..offset + 1, &[meant]);
    found(site.token(offset).span, Habit::ForeignOperator(meant), edit)
        .filter(|_| site.expects(And))
}

/// `.5` and `5.`
fn bare_decimal_point(site: &Site<'_>) -> Option<Recognised> {
    let is_glued_pair =
        |offset, kinds: [TokenKind; 2]| site.has(offset, &kinds) && site.is_glued(offset);
    if is_glued_pair(0, [Dot, IntLiteral]) {
        return found(site.span(0, 1), Habit::BareDecimalPoint, site.replace(0..2, &[Identifier]));
    }
    let edit = site.replace(-2..0, &[Identifier]);
    found(site.span(-2, -1), Habit::BareDecimalPoint, edit)
        .filter(|_| is_glued_pair(-2, [IntLiteral, Dot]))
}

fn trailing_comma(site: &Site<'_>) -> Option<Recognised> {
    let is_trailing =
        site.kind(-1) == Comma && matches!(site.kind(0), RightParenthesis | RightBracket);
    let edit = site.replace(-1..0, &[]);
    let is_whole_cure = is_trailing && site.try_edit(&edit) > site.error + 1;
    found(site.token(-1).span, Habit::TrailingComma, edit).filter(|_| is_whole_cure)
}
