//! Keywords that are foreign, misspelt, missing or misplaced.

use koubp_diagnostics::nearest_name;

use super::{Edit, Recognised, Recogniser, Site, found};
use crate::habit::KeywordHabit;
use crate::token::Token;
use crate::token::TokenKind::{self, *};

pub(super) const RECOGNISERS: &[Recogniser] =
    &[needless, respelt, unknown_type, missing_function, else_without_if];

const NEEDLESS_WORDS: [&str; 10] =
    ["const", "final", "static", "public", "private", "unsigned", "signed", "inline", "then", "do"];

const FOREIGN_KEYWORDS: [(&[&str], TokenKind); 6] = [
    (&["elif", "elsif"], Elseif),
    (&["def", "fn", "fun", "func", "procedure"], Function),
    (&["double", "real"], Float),
    (&["long", "short", "integer", "size_t"], Int),
    (&["boolean"], Bool),
    (&["str", "char"], String),
];

/// `const int x = 1;` and `public static void main()`
fn needless(site: &Site<'_>) -> Option<Recognised> {
    let is_needless = |offset| site.is_word(offset, &NEEDLESS_WORDS);
    let first = [-1, 0].into_iter().find(|&offset| is_needless(offset))?;
    let end = (first..).find(|&offset| !is_needless(offset))?;
    let edit = site.replace(first..end, &[]);
    let works = site.try_edit(&edit) > site.index_of(end);
    found(site.span(first, end - 1), KeywordHabit::Needless, edit).filter(|_| works)
}

/// A word at or before the error, or at the start of its statement, that is nearly a keyword, and
/// whose place that keyword can take.
fn respelt(site: &Site<'_>) -> Option<Recognised> {
    let mut words = [site.start(), -1, 0].into_iter().filter(|&at| site.kind(at) == Identifier);
    words.find_map(|offset| {
        let (keyword, span) = (keyword_like(site.text(offset))?, site.token(offset).span);
        let is_array = keyword.is_type() && site.has(offset + 1, &[LeftBracket, RightBracket]);
        let replaced = site.replace(offset..offset + if is_array { 3 } else { 1 }, &[]);
        let edit = Edit { replacement: vec![Token { kind: keyword, span }], ..replaced };
        let works = site.try_edit(&edit) > (site.error + 1).max(edit.range.end);
        found(span, KeywordHabit::Respelt(keyword), edit).filter(|_| works)
    })
}

fn keyword_like(word: &str) -> Option<TokenKind> {
    let keywords = || TokenKind::FIXED.iter().copied().filter(|kind| kind.is_keyword());
    let is_word = |foreign: &&str| foreign.eq_ignore_ascii_case(word);
    let foreign = FOREIGN_KEYWORDS.iter().find(|(words, _)| words.iter().any(is_word));
    foreign.map(|&(_, keyword)| keyword).or_else(|| {
        let nearest = nearest_name(word, keywords().map(|keyword| keyword.terminal().name()))?;
        keywords().find(|keyword| keyword.terminal().name() == nearest)
    })
}

/// `Point p = ...`
fn unknown_type(site: &Site<'_>) -> Option<Recognised> {
    let is_declaration = site.start() == -1 && site.has(-1, &[Identifier, Identifier, Assign]);
    found(site.token(-1).span, KeywordHabit::UnknownType, site.replace(-1..0, &[Int]))
        .filter(|_| is_declaration && !site.starts_line(site.error))
}

/// `main() {` and `twice(int n): int {`
fn missing_function(site: &Site<'_>) -> Option<Recognised> {
    let name = site.start();
    if !site.has(name, &[Identifier, LeftParenthesis]) {
        return None;
    }
    let end = site.closer_of(name + 1)? + 1;
    let colon: &[_] = if site.kind(end) == Colon { &[] } else { &[Colon] };
    let edit = site.surround(name..end, &[Function], name..end, colon);
    let works = site.try_edit(&edit) > site.index_of(end + 1);
    found(site.token(name).span, KeywordHabit::MissingFunction, edit).filter(|_| works)
}

/// With its braces in order, a stray `else` comes from `if (c);` or from a body of two statements.
fn else_without_if(site: &Site<'_>) -> Option<Recognised> {
    let is_stray = matches!(site.kind(0), Else | Elseif) && site.expects(While);
    found(site.token(0).span, KeywordHabit::ElseWithoutIf, None)
        .filter(|_| is_stray && site.brace_balance == 0)
}
