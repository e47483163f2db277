//! Functions defined as in other languages.

use koubp_diagnostics::Span;

use super::{Recognised, Recogniser, Site, found};
use crate::habit::FunctionHabit;
use crate::token::TokenKind::*;

pub(super) const RECOGNISERS: &[Recogniser] = &[
    result_first,
    prototype,
    void,
    no_parameter_list,
    missing_colon,
    untyped_parameter,
    default_value,
    nested,
];

/// `int f(int a) {`, `void f();` and `function int f() {`
fn result_first(site: &Site<'_>) -> Option<Recognised> {
    let is_result = |offset| site.kind(offset).is_type() || site.is_word(offset, &["void"]);
    let result = [-1, 0].into_iter().find(|&offset| {
        is_result(offset) && site.has(offset + 1, &[Identifier, LeftParenthesis])
    })?;
    let first = if site.kind(result - 1) == Function { result - 1 } else { result };
    let (name, end) = (result + 1, site.closer_of(result + 2)? + 1);
    let has_parameters = site.kind(name + 2).is_type() || site.is_word(name + 2, &["void"]);
    match site.kind(end) {
        _ if first != site.start() => None,
        LeftBrace => {
            let mut edit = site.surround(first..end, &[Function], name..end, &[Colon]);
            edit.replacement.extend(Some(site.token(result)).filter(|token| token.kind.is_type()));
            let habit = FunctionHabit::ResultFirst { name: site.token(name).span };
            found(site.token(result).span, habit, edit)
        }
        Semicolon if has_parameters || end == name + 3 => {
            found(site.span(first, end), FunctionHabit::Prototype, site.replace(first..end, &[]))
        }
        _ => None,
    }
}

/// `function f(int a): int;`
fn prototype(site: &Site<'_>) -> Option<Recognised> {
    let ends_header =
        site.kind(0) == Semicolon && site.kind(1) != LeftBrace && site.expects(LeftBrace);
    // Where the body follows and only its `{` is missing, the file is short of one.
    if !ends_header || site.kind(site.start()) != Function || site.brace_balance != 0 {
        return None;
    }
    let edit = site.replace(site.start()..0, &[]);
    found(site.span(site.start(), 0), FunctionHabit::Prototype, edit)
}

/// `function f(void): void`
fn void(site: &Site<'_>) -> Option<Recognised> {
    let is_void = site.is_word(0, &["void"]) && matches!(site.kind(-1), Colon | LeftParenthesis);
    found(site.token(0).span, FunctionHabit::Void, site.replace(0..1, &[])).filter(|_| is_void)
}

/// `function f: {`
fn no_parameter_list(site: &Site<'_>) -> Option<Recognised> {
    if !site.has(-1, &[Function, Identifier]) || !matches!(site.kind(1), Colon | LeftBrace) {
        return None;
    }
    let edit = site.surround(0..1, &[], 0..1, &[LeftParenthesis, RightParenthesis]);
    found(Span::at(site.token(0).span.end), FunctionHabit::NoParameterList, edit)
}

/// `function f() {`, `function f() int {` and `function f() -> int {`
fn missing_colon(site: &Site<'_>) -> Option<Recognised> {
    let edit = match (site.kind(0), site.kind(1)) {
        _ if !site.expects(Colon) => return None,
        (Minus, Greater) => site.replace(0..2, &[Colon]),
        (LeftBrace, after) if after != Colon && site.brace_balance <= 0 => {
            site.replace(0..0, &[Colon])
        }
        (next, LeftBrace) if next.is_type() => site.replace(0..0, &[Colon]),
        _ => return None,
    };
    found(site.made_up(Colon, site.error).span, FunctionHabit::MissingColon, edit)
}

/// `function f(a, b)` and `function f(a: int)`
fn untyped_parameter(site: &Site<'_>) -> Option<Recognised> {
    let is_bare_name =
        site.kind(0) == Identifier && matches!(site.kind(1), Comma | RightParenthesis | Colon);
    let is_parameter =
        is_bare_name && site.expects(Int) && matches!(site.kind(-1), LeftParenthesis | Comma);
    found(site.token(0).span, FunctionHabit::UntypedParameter, None).filter(|_| is_parameter)
}

/// `function f(int a = 1)`
fn default_value(site: &Site<'_>) -> Option<Recognised> {
    if site.kind(0) != Assign || !site.kind(-2).is_type() || !site.expects(Comma) {
        return None;
    }
    let end = site.end_of_expression(1).filter(|&end| end > 1)?;
    found(site.span(0, end - 1), FunctionHabit::DefaultValue, site.replace(0..end, &[]))
}

/// With as many `}` as `{` in the file, the function was put inside on purpose.
fn nested(site: &Site<'_>) -> Option<Recognised> {
    if !site.has(0, &[Function, Identifier, LeftParenthesis])
        || !site.expects(While)
        || site.brace_balance > 0
    {
        return None;
    }
    let body = (0..).find(|&offset| site.kind(offset).is_boundary())?;
    let last = site.closer_of(body)?;
    found(site.span(0, 1), FunctionHabit::Nested, site.replace(0..last + 1, &[Semicolon]))
}
