//! Statements and keywords of other languages, and misspelt keywords.

use koubp_diagnostics::nearest_name;

use super::{Edit, Recognised, Recogniser, Site, found};
use crate::problem::Habit;
use crate::recovery::site::brace_balance;
use crate::token::Token;
use crate::token::TokenKind::{self, *};

pub(super) const RECOGNISERS: &[Recogniser] =
    &[empty_for_part, echo, foreign_keyword, else_without_if];

const FOREIGN_KEYWORDS: [(&str, TokenKind); 14] = [
    ("elif", Elseif),
    ("elsif", Elseif),
    ("def", Function),
    ("fn", Function),
    ("fun", Function),
    ("func", Function),
    ("double", Float),
    ("real", Float),
    ("long", Int),
    ("integer", Int),
    ("boolean", Bool),
    ("str", String),
    ("char", String),
    ("foreach", For),
];

/// `for (;;)`, or any one of the three parts left out.
fn empty_for_part(site: &Site<'_>) -> Option<Recognised> {
    let is_gap = |before, after| {
        matches!(before, LeftParenthesis | Semicolon)
            && matches!(after, Semicolon | RightParenthesis)
    };
    if !is_gap(site.kind(-1), site.kind(0)) {
        return None;
    }
    let open = site
        .open_bracket(LeftParenthesis, site.error)
        .filter(|&open| site.kind(site.offset_of(open) - 1) == For)?;
    let close = site.closing_bracket(open)?;
    if site.tokens[open..close].iter().filter(|token| token.kind == Semicolon).count() != 2 {
        return None;
    }
    let filled = (site.error..=close).flat_map(|index| {
        let filler = is_gap(site.tokens[index - 1].kind, site.tokens[index].kind)
            .then(|| site.made_up(Identifier, index));
        filler.into_iter().chain([site.tokens[index]])
    });
    let edit = Edit { range: site.error..close + 1, replacement: filled.collect() };
    found(site.span(-1, 0), Habit::EmptyForPart, edit)
}

/// `echo "text";` and `print "text";`
fn echo(site: &Site<'_>) -> Option<Recognised> {
    let has_operand =
        matches!(site.kind(0), StringLiteral | IntLiteral | FloatLiteral | Identifier);
    let is_echo = site.is_word(-1, &["echo", "print"]) && has_operand && site.expects(Semicolon);
    found(site.token(-1).span, Habit::Echo, site.replace(-1..0, &[])).filter(|_| is_echo)
}

/// A word at or before the error, or at the start of its statement, that is nearly a keyword, and
/// whose place that keyword can take.
fn foreign_keyword(site: &Site<'_>) -> Option<Recognised> {
    let start = site.offset_of(site.statement_start(site.error));
    [start, -1, 0].into_iter().filter(|&offset| site.kind(offset) == Identifier).find_map(
        |offset| {
            let keyword = keyword_like(site.text(offset))?;
            let (index, span) = (site.index_of(offset), site.token(offset).span);
            let edit =
                Edit { range: index..index + 1, replacement: vec![Token { kind: keyword, span }] };
            let works = site.try_edit(&edit) > site.error + 1;
            found(span, Habit::ForeignKeyword(keyword), edit).filter(|_| works)
        },
    )
}

fn keyword_like(word: &str) -> Option<TokenKind> {
    let keywords = || TokenKind::FIXED.iter().copied().filter(|kind| kind.is_keyword());
    let foreign = FOREIGN_KEYWORDS.iter().find(|(foreign, _)| foreign.eq_ignore_ascii_case(word));
    foreign.map(|&(_, keyword)| keyword).or_else(|| {
        let nearest = nearest_name(word, keywords().map(|keyword| keyword.terminal().name()))?;
        keywords().find(|keyword| keyword.terminal().name() == nearest)
    })
}

/// With its braces in order, a stray `else` comes from `if (c);` or from a body of two statements.
fn else_without_if(site: &Site<'_>) -> Option<Recognised> {
    let is_stray = matches!(site.kind(0), Else | Elseif) && site.expects(While);
    let has_even_braces = || brace_balance(site.tokens) == 0;
    found(site.token(0).span, Habit::ElseWithoutIf, None).filter(|_| is_stray && has_even_braces())
}
