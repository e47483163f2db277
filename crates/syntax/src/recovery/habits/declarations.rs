//! Variables and functions declared as in other languages.

use super::{Edit, Recognised, Recogniser, Site, found};
use crate::problem::Habit;
use crate::recovery::site::brace_balance;
use crate::token::TokenKind::*;

pub(super) const RECOGNISERS: &[Recogniser] = &[
    incomplete_declaration,
    several_declared,
    untyped_declaration,
    keyword_as_name,
    c_style_function,
    void,
    missing_colon,
    untyped_parameter,
    nested_function,
];

/// `int x;`, `int x, y;` and `int a[10];`
fn incomplete_declaration(site: &Site<'_>) -> Option<Recognised> {
    if !site.kind(-2).is_type() || site.kind(-1) != Identifier {
        return None;
    }
    match site.kind(0) {
        Semicolon if site.expects(Assign) && site.kind(1) != Assign => {
            let habit =
                Habit::NoInitialValue { declaration: site.span(-2, -1), type_kind: site.kind(-2) };
            found(site.token(-1).span, habit, site.replace(0..0, &[Assign, Identifier]))
        }
        Comma if site.expects(Assign) => found(site.token(0).span, Habit::SeveralDeclared, None),
        LeftBracket => {
            let end = site.offset_of(site.closing_bracket(site.error)?);
            found(site.span(0, end), Habit::BracketsAfterName, None)
        }
        _ => None,
    }
}

/// `int x = 1, y = 2;`
fn several_declared(site: &Site<'_>) -> Option<Recognised> {
    let is_declaration = site.tokens[site.statement_start(site.error)].kind.is_type();
    let is_second =
        is_declaration && site.has(0, &[Comma, Identifier, Assign]) && site.expects(Semicolon);
    found(site.token(0).span, Habit::SeveralDeclared, None).filter(|_| is_second)
}

/// `var x = 1;`
fn untyped_declaration(site: &Site<'_>) -> Option<Recognised> {
    let is_untyped =
        site.is_word(-1, &["var", "let", "auto", "const", "val"]) && !site.starts_line(site.error);
    found(site.token(-1).span, Habit::UntypedDeclaration, None).filter(|_| is_untyped)
}

fn keyword_as_name(site: &Site<'_>) -> Option<Recognised> {
    let is_word = site.kind(0).is_keyword() || matches!(site.kind(0), True | False);
    let is_declared = site.kind(-1).is_type() || site.kind(-1) == Function;
    let is_name = is_word
        && is_declared
        && matches!(site.kind(1), Assign | Comma | RightParenthesis | LeftParenthesis);
    found(site.token(0).span, Habit::KeywordAsName, site.replace(0..1, &[Identifier]))
        .filter(|_| is_name)
}

/// `int f(int a) {` and `void f() {`
fn c_style_function(site: &Site<'_>) -> Option<Recognised> {
    let result = site.kind(-1).is_type().then(|| site.token(-1));
    if !(result.is_some() || site.is_word(-1, &["void"]))
        || !site.has(0, &[Identifier, LeftParenthesis])
    {
        return None;
    }
    let end = site
        .closing_bracket(site.error + 1)
        .filter(|&end| site.tokens[end + 1].kind == LeftBrace)?;
    let mut replacement = vec![site.made_up(Function, site.error - 1)];
    replacement.extend(&site.tokens[site.error..=end]);
    replacement.extend([site.made_up(Colon, end + 1)].into_iter().chain(result));
    let edit = Edit { range: site.error - 1..end + 1, replacement };
    found(site.token(-1).span, Habit::CStyleFunction { name: site.token(0).span }, edit)
}

fn void(site: &Site<'_>) -> Option<Recognised> {
    let is_void = site.is_word(0, &["void"]) && matches!(site.kind(-1), Colon | LeftParenthesis);
    found(site.token(0).span, Habit::Void, site.replace(0..1, &[])).filter(|_| is_void)
}

fn missing_colon(site: &Site<'_>) -> Option<Recognised> {
    let edit = match (site.kind(0), site.kind(1)) {
        _ if !site.expects(Colon) => return None,
        (Minus, Greater) => site.replace(0..2, &[Colon]),
        (next, after)
            if next == LeftBrace && after != Colon || next.is_type() && after == LeftBrace =>
        {
            site.replace(0..0, &[Colon])
        }
        _ => return None,
    };
    found(site.made_up(Colon, site.error).span, Habit::MissingColon, edit)
}

/// `function f(a, b)`
fn untyped_parameter(site: &Site<'_>) -> Option<Recognised> {
    let is_bare_name =
        site.kind(0) == Identifier && matches!(site.kind(1), Comma | RightParenthesis | Colon);
    let is_parameter =
        is_bare_name && site.expects(Int) && matches!(site.kind(-1), LeftParenthesis | Comma);
    found(site.token(0).span, Habit::UntypedParameter, None).filter(|_| is_parameter)
}

/// With as many `}` as `{` in the file, the function was put inside on purpose.
fn nested_function(site: &Site<'_>) -> Option<Recognised> {
    if !site.has(0, &[Function, Identifier])
        || !site.expects(While)
        || brace_balance(site.tokens) > 0
    {
        return None;
    }
    let body =
        site.error + site.tokens[site.error..].iter().position(|token| token.kind.is_boundary())?;
    let edit = site
        .closing_bracket(body)
        .map(|end| site.replace(0..site.offset_of(end) + 1, &[Semicolon]));
    found(site.span(0, 1), Habit::NestedFunction, edit)
}
