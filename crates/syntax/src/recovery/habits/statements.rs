//! Statements of other languages.

use super::{Edit, Recognised, Recogniser, Site, found};
use crate::habit::StatementHabit;
use crate::token::TokenKind::*;

pub(super) const RECOGNISERS: &[Recogniser] = &[
    foreign_statement,
    do_while,
    for_each,
    empty_for_part,
    commas_in_for,
    echo,
    bare_condition,
    colon_before_body,
    else_with_condition,
];

const FOREIGN_STATEMENTS: [(&[&str], StatementHabit); 6] = [
    (&["global"], StatementHabit::Global),
    (&["foreach"], StatementHabit::ForEach),
    (&["switch"], StatementHabit::Switch),
    (&["try", "throw", "raise"], StatementHabit::Exception),
    (&["class", "struct", "enum", "interface", "typedef"], StatementHabit::TypeDefinition),
    (&["import", "include", "require", "using", "package"], StatementHabit::Import),
];

/// A statement that starts with a keyword of another language is left out whole.
fn foreign_statement(site: &Site<'_>) -> Option<Recognised> {
    let start = site.start();
    let keyword = start + isize::from(site.is_word(start, &["public", "private"]));
    let &(_, habit) = FOREIGN_STATEMENTS.iter().find(|(words, _)| site.is_word(keyword, words))?;
    // These words are no keywords here, so they may well be names.
    if matches!(site.kind(keyword + 1), Assign | LeftBracket) {
        return None;
    }
    found(site.token(keyword).span, habit, without_statement(site, start))
}

/// The edit that empties the statement at `start`: to its `;`, its `}` or the end of its line.
fn without_statement(site: &Site<'_>, start: isize) -> Option<Edit> {
    let ends_header = |&offset: &isize| {
        site.kind(offset).is_boundary() || site.starts_line(site.index_of(offset))
    };
    let mut end = start;
    loop {
        end = (end + 1..).find(ends_header)?;
        match site.kind(end) {
            LeftBrace => end = site.closer_of(end)? + 1,
            Semicolon => end += 1,
            _ => {}
        }
        if !site.is_word(end, &["catch", "finally"]) {
            return Some(site.replace(start..end, &[Semicolon]));
        }
    }
}

/// Without its `do`, the rest parses as a block and a loop.
fn do_while(site: &Site<'_>) -> Option<Recognised> {
    found(site.token(-1).span, StatementHabit::DoWhile, site.replace(-1..0, &[]))
        .filter(|_| site.is_word(-1, &["do"]) && site.kind(0) == LeftBrace && site.start() == -1)
}

/// `for x in a`, `for (x in a)` and `for (int x : a)`
fn for_each(site: &Site<'_>) -> Option<Recognised> {
    let start = site.start();
    let is_link = |offset| {
        site.is_word(offset, &["in", "of", "as"])
            || site.has(offset - 1, &[Identifier, Colon, Identifier])
    };
    if site.kind(start) != For || !(is_link(0) || is_link(1)) {
        return None;
    }
    found(site.token(start).span, StatementHabit::ForEach, without_statement(site, start))
}

/// The offsets of the parentheses of the `for` header that the error is directly in.
fn for_header(site: &Site<'_>) -> Option<(isize, isize)> {
    let open = site.opener_before(LeftParenthesis, 0).filter(|&open| site.kind(open - 1) == For)?;
    Some((open, site.closer_of(open)?))
}

fn semicolons(site: &Site<'_>, open: isize, close: isize) -> usize {
    site.tokens_at(open..close).iter().filter(|token| token.kind == Semicolon).count()
}

/// `for (;;)`, or any one of the three parts left out.
fn empty_for_part(site: &Site<'_>) -> Option<Recognised> {
    let is_gap = |offset| {
        matches!(site.kind(offset - 1), LeftParenthesis | Semicolon)
            && matches!(site.kind(offset), Semicolon | RightParenthesis)
    };
    if !is_gap(0) {
        return None;
    }
    let (_, close) =
        for_header(site).filter(|&(open, close)| semicolons(site, open, close) == 2)?;
    let filled = (0..=close).flat_map(|offset| {
        let filler = is_gap(offset).then(|| site.made_up(Identifier, site.index_of(offset)));
        filler.into_iter().chain([site.token(offset)])
    });
    let edit = Edit { replacement: filled.collect(), ..site.replace(0..close + 1, &[]) };
    found(site.span(-1, 0), StatementHabit::EmptyForPart, edit)
}

/// `for (int i = 0, i < 3, i = i + 1)`
fn commas_in_for(site: &Site<'_>) -> Option<Recognised> {
    if site.kind(0) != Comma || !site.expects(Semicolon) {
        return None;
    }
    let (_, close) =
        for_header(site).filter(|&(open, close)| semicolons(site, open, close) == 0)?;
    let edit = site.replace(0..close, &[Semicolon, Identifier, Semicolon, Identifier]);
    found(site.token(0).span, StatementHabit::CommaInFor, edit)
}

/// `echo "text";` and `print "text";`
fn echo(site: &Site<'_>) -> Option<Recognised> {
    let has_operand =
        matches!(site.kind(0), StringLiteral | IntLiteral | FloatLiteral | Identifier);
    if !site.is_word(-1, &["echo", "print"]) || !has_operand || !site.expects(Semicolon) {
        return None;
    }
    let mut end = site.end_of_expression(0)?;
    while site.kind(end) == Comma {
        end = site.end_of_expression(end + 1)?;
    }
    // With a `)` at the end, it is a call that lacks only its `(`.
    found(site.token(-1).span, StatementHabit::Echo, site.replace(-1..0, &[]))
        .filter(|_| site.kind(end) != RightParenthesis)
}

/// `if x > 0 {`, `while x > 0:` and `if (a) && (b) {`
fn bare_condition(site: &Site<'_>) -> Option<Recognised> {
    let first = match (site.kind(-1), site.kind(0)) {
        (RightParenthesis, And | Or) => site.opener_before(LeftParenthesis, -1)?,
        _ => 0,
    };
    if !matches!(site.kind(first - 1), If | Elseif | While) {
        return None;
    }
    let end = site.end_of_expression(first).filter(|&end| end > first)?;
    let body = match site.kind(end) {
        LeftBrace => end,
        Colon => end + 1,
        _ => return None,
    };
    let edit = site.surround(first..body, &[LeftParenthesis], first..end, &[RightParenthesis]);
    found(site.span(first, end - 1), StatementHabit::BareCondition, edit)
}

/// `else:` and `if (c):`
fn colon_before_body(site: &Site<'_>) -> Option<Recognised> {
    let is_before_body = matches!(site.kind(-1), Else | RightParenthesis) && site.expects(While);
    found(site.token(0).span, StatementHabit::ColonBeforeBody, site.replace(0..1, &[]))
        .filter(|_| site.kind(0) == Colon && is_before_body)
}

/// `else (x > 0) {`
fn else_with_condition(site: &Site<'_>) -> Option<Recognised> {
    if !site.has(-1, &[RightParenthesis, LeftBrace]) {
        return None;
    }
    let keyword = site.opener_before(LeftParenthesis, -1)? - 1;
    let edit = site.replace(keyword..keyword + 1, &[Elseif]);
    found(site.span(keyword, -1), StatementHabit::ElseWithCondition, edit)
        .filter(|_| site.kind(keyword) == Else)
}
