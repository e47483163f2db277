//! Variables declared as in other languages.

use super::{Recognised, Recogniser, Site, found};
use crate::habit::VariableHabit;
use crate::token::TokenKind::*;

pub(super) const RECOGNISERS: &[Recogniser] =
    &[no_initial_value, several_declared, untyped, type_after_name, keyword_as_name];

/// `int x;`
fn no_initial_value(site: &Site<'_>) -> Option<Recognised> {
    let type_kind = site.kind(-2);
    let is_bare =
        type_kind.is_type() && site.has(-1, &[Identifier, Semicolon]) && site.kind(1) != Assign;
    let habit = VariableHabit::NoInitialValue { declaration: site.span(-2, -1), type_kind };
    found(site.token(-1).span, habit, site.replace(0..0, &[Assign, Identifier]))
        .filter(|_| is_bare && site.expects(Assign))
}

/// `int x, y;` and `int x = 1, y = 2;`
fn several_declared(site: &Site<'_>) -> Option<Recognised> {
    let is_second =
        site.has(0, &[Comma, Identifier]) && matches!(site.kind(2), Assign | Comma | Semicolon);
    let start = site.start();
    let is_declaration =
        site.kind(if site.kind(start) == For { start + 2 } else { start }).is_type();
    found(site.token(0).span, VariableHabit::SeveralDeclared, None)
        .filter(|_| is_second && is_declaration && site.expects(Assign))
}

/// `var x = 1;`
fn untyped(site: &Site<'_>) -> Option<Recognised> {
    let is_untyped = site.is_word(-1, &["var", "let", "auto", "const", "val"])
        && site.kind(0) == Identifier
        && !site.starts_line(site.error);
    found(site.token(-1).span, VariableHabit::Untyped, site.replace(-1..0, &[Int]))
        .filter(|_| is_untyped)
}

/// `x: int = 1;`
fn type_after_name(site: &Site<'_>) -> Option<Recognised> {
    if !site.has(-1, &[Identifier, Colon]) || !site.kind(1).is_type() || site.kind(2) != Assign {
        return None;
    }
    let habit =
        VariableHabit::TypeAfterName { name: site.token(-1).span, type_name: site.token(1).span };
    found(site.span(-1, 1), habit, site.surround(site.start()..2, &[Int], -1..0, &[]))
}

/// `int if = 1;`
fn keyword_as_name(site: &Site<'_>) -> Option<Recognised> {
    let is_word = site.kind(0).is_keyword() || matches!(site.kind(0), True | False);
    let is_declared = site.kind(-1).is_type() || site.kind(-1) == Function;
    let is_name = matches!(site.kind(1), Assign | Comma | RightParenthesis | LeftParenthesis);
    let edit = site.replace(0..1, &[Identifier]);
    let works = is_word && is_declared && is_name && site.try_edit(&edit) > site.error + 1;
    found(site.token(0).span, VariableHabit::KeywordAsName, edit).filter(|_| works)
}
