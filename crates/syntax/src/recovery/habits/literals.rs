//! Numbers, strings and comments written as in other languages.

use super::{Recognised, Recogniser, Site, found};
use crate::habit::LiteralHabit;
use crate::token::TokenKind::{self, *};

pub(super) const RECOGNISERS: &[Recogniser] = &[
    bare_decimal_point,
    decimal_comma,
    letters_after_number,
    quote_in_string,
    format_string,
    nested_comment,
];

/// `.5` and `5.`
fn bare_decimal_point(site: &Site<'_>) -> Option<Recognised> {
    let habit = LiteralHabit::BareDecimalPoint;
    one_word(site, 0, &[Dot, IntLiteral], habit)
        .or_else(|| one_word(site, -2, &[IntLiteral, Dot], habit))
}

/// `1,5`
fn decimal_comma(site: &Site<'_>) -> Option<Recognised> {
    one_word(site, -1, &[IntLiteral, Comma, IntLiteral], LiteralHabit::DecimalComma)
}

/// `0x1F`, `1_000`, `1.5f`, and `2nd` as a name.
fn letters_after_number(site: &Site<'_>) -> Option<Recognised> {
    let places = [(-1, IntLiteral), (-1, FloatLiteral), (0, IntLiteral)];
    places.into_iter().find_map(|(first, number)| {
        one_word(site, first, &[number, Identifier], LiteralHabit::LettersAfterNumber)
    })
}

/// `"say "hi" now"`
fn quote_in_string(site: &Site<'_>) -> Option<Recognised> {
    if site.kind(-1) != StringLiteral || !site.is_glued(-1) {
        return None;
    }
    let last = (0..).find(|&offset| !matches!(site.kind(offset), Identifier | IntLiteral))?;
    let is_quotation = last > 0 && site.kind(last) == StringLiteral && site.is_glued(last - 1);
    let edit = site.replace(0..last + 1, &[]);
    found(site.span(-1, last), LiteralHabit::QuoteInString, edit).filter(|_| is_quotation)
}

/// `f"{x}"`
fn format_string(site: &Site<'_>) -> Option<Recognised> {
    one_word(site, -1, &[Identifier, StringLiteral], LiteralHabit::FormatString)
        .filter(|_| site.is_word(-1, &["f"]))
}

/// The `*/` of an outer comment, which the inner one has ended already.
fn nested_comment(site: &Site<'_>) -> Option<Recognised> {
    let star = [-1, 0].into_iter().find(|&at| site.has(at, &[Star, Slash]) && site.is_glued(at))?;
    let edit = site.replace(site.start()..star + 2, &[]);
    found(site.span(star, star + 1), LiteralHabit::NestedComment, edit)
}

/// Tokens of these kinds with nothing between them, which were meant as one value.
fn one_word(
    site: &Site<'_>,
    first: isize,
    kinds: &[TokenKind],
    habit: LiteralHabit,
) -> Option<Recognised> {
    let last = first + kinds.len() as isize - 1;
    if !site.has(first, kinds) || !(first..last).all(|offset| site.is_glued(offset)) {
        return None;
    }
    found(site.span(first, last), habit, site.replace(first..last + 1, &[Identifier]))
}
