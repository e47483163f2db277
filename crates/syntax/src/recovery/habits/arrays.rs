//! Arrays declared, made and used as in other languages.

use super::{Recognised, Recogniser, Site, found};
use crate::habit::ArrayHabit;
use crate::token::TokenKind::*;

pub(super) const RECOGNISERS: &[Recogniser] =
    &[brackets_in_declaration, braces, new, append, slice];

/// `int a[10]` and `int[10] a`
fn brackets_in_declaration(site: &Site<'_>) -> Option<Recognised> {
    let habit = match (site.kind(-2), site.kind(-1), site.kind(0)) {
        (before, Identifier, LeftBracket) if before.is_type() => ArrayHabit::BracketsAfterName,
        (_, before, LeftBracket) if before.is_type() => ArrayHabit::SizeInType,
        _ => return None,
    };
    let mut last = site.closer_of(0)?;
    while site.kind(last + 1) == LeftBracket {
        last = site.closer_of(last + 1)?;
    }
    let value: &[_] = if site.kind(last + 1) == Semicolon { &[Assign, Identifier] } else { &[] };
    found(site.span(0, last), habit, site.replace(0..last + 1, value))
}

/// `{1, 2, 3}`
fn braces(site: &Site<'_>) -> Option<Recognised> {
    if site.kind(0) != LeftBrace || !site.expects(IntLiteral) {
        return None;
    }
    let last = site.closer_of(0)?;
    let has_statement = site.tokens_at(0..last).iter().any(|token| token.kind == Semicolon);
    let ends_value = matches!(site.kind(last + 1), Semicolon | Comma | RightParenthesis);
    found(site.span(0, last), ArrayHabit::Braces, site.replace(0..last + 1, &[Identifier]))
        .filter(|_| ends_value && !has_statement)
}

/// `new int[10]` and `new int[] {1, 2}`
fn new(site: &Site<'_>) -> Option<Recognised> {
    if !site.is_word(-1, &["new"]) || !site.kind(0).is_type() {
        return None;
    }
    let mut last = 0;
    while matches!(site.kind(last + 1), LeftBracket | LeftBrace) {
        last = site.closer_of(last + 1)?;
    }
    found(site.span(-1, last), ArrayHabit::New, site.replace(-1..last + 1, &[Identifier]))
}

/// `a[] = 1`
fn append(site: &Site<'_>) -> Option<Recognised> {
    found(site.span(-1, 0), ArrayHabit::Append, site.replace(-1..1, &[]))
        .filter(|_| site.has(-1, &[LeftBracket, RightBracket, Assign]))
}

/// `s[1:3]`
fn slice(site: &Site<'_>) -> Option<Recognised> {
    if site.kind(0) != Colon || !(site.expects(RightBracket) || site.kind(-1) == LeftBracket) {
        return None;
    }
    let first = site.opener_before(LeftBracket, 0)?;
    let last = site.closer_of(first)?;
    found(site.span(first, last), ArrayHabit::Slice, site.replace(first..last + 1, &[]))
}
