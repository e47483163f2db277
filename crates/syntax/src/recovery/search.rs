//! Tries every change of one token near the error against the tables, and keeps the best.

use std::cmp::Reverse;

use super::resync;
use super::site::{Edit, Site, brace_balance};
use crate::token::TokenKind;

/// How far before the error any token may be changed.
const NEARBY: usize = 12;

/// One token of each kind that the parser tells apart, the likeliest to be forgotten first.
const INSERTABLE: [TokenKind; 19] = {
    use TokenKind::*;
    [
        Semicolon,
        RightParenthesis,
        RightBracket,
        RightBrace,
        Comma,
        Colon,
        LeftParenthesis,
        LeftBrace,
        Assign,
        Identifier,
        Plus,
        Int,
        LeftBracket,
        If,
        For,
        Function,
        Else,
        Elseif,
        Return,
    ]
};

pub(super) struct Repair {
    pub edit: Edit,
    /// Whether no other edit did as well, so that it is worth suggesting.
    pub is_certain: bool,
    /// The other edits near the error that did as well.
    pub rivals: Vec<Edit>,
}

impl From<Edit> for Repair {
    fn from(edit: Edit) -> Self {
        Self { edit, is_certain: false, rivals: Vec::new() }
    }
}

/// The edit after which the parser gets furthest. Among equals, one that evens out the braces of
/// the file wins, and then the one that was tried first.
pub(super) fn best_repair(site: &Site<'_>) -> Option<Repair> {
    let balance = site.brace_balance;
    let imbalance = |edit: &Edit| {
        (balance + brace_balance(&edit.replacement)
            - brace_balance(&site.tokens[edit.range.clone()]))
        .abs()
    };
    let hinted: Vec<Edit> =
        site.missing_braces().iter().map(|missing| missing.edit(site)).collect();
    let hint_count = hinted.len();
    let candidates = hinted.into_iter().chain(nearby_edits(site)).chain(distant_brace_edits(site));
    let mut working: Vec<_> = (candidates.chain(resync::edit(site)).enumerate())
        .map(|(order, edit)| (site.try_edit(&edit), order, edit))
        .filter(|(reached, _, edit)| *reached > site.error.max(edit.range.end))
        .map(|(reached, order, edit)| ((Reverse(reached), imbalance(&edit)), order, edit))
        .collect();
    working.sort_by_key(|&(score, order, _)| (score, order));
    let mut working = working.into_iter();
    let (score, order, edit) = working.next()?;
    let mut rivals: Vec<Edit> =
        working.filter(|&(other, ..)| other == score).map(|(.., edit)| edit).collect();
    // Skipping ahead always works in the end, so it casts no doubt.
    let is_small = |rival: &Edit| rival.range.len().max(rival.replacement.len()) == 1;
    let is_certain = order < hint_count || !rivals.iter().any(is_small);
    rivals.retain(|rival| rival.range.start + NEARBY >= site.error && rival.range.len() <= 2);
    Some(Repair { edit, is_certain, rivals })
}

/// Insertions, removals, swaps and replacements, those nearest to the error first.
fn nearby_edits<'a>(site: &'a Site<'_>) -> impl Iterator<Item = Edit> + 'a {
    let first = site.first_editable().max(site.error.saturating_sub(NEARBY));
    (first..=site.error).rev().flat_map(move |index| {
        let token = site.tokens[index];
        let insertions = INSERTABLE.map(|kind| site.insertion(index, &[kind]));
        let removal = Edit { range: index..index + 1, replacement: Vec::new() };
        let swap = site
            .tokens
            .get(index + 1)
            .map(|&next| Edit { range: index..index + 2, replacement: vec![next, token] });
        let replacements = INSERTABLE.map(|kind| Edit {
            range: index..index + 1,
            replacement: vec![site.made_up(kind, index)],
        });
        insertions.into_iter().chain([removal]).chain(swap).chain(replacements)
    })
}

/// A wrong brace may go unnoticed for many lines. The count of braces tells which kind is lacking.
fn distant_brace_edits<'a>(site: &'a Site<'_>) -> impl Iterator<Item = Edit> + 'a {
    let (lacking, surplus) = match site.brace_balance {
        1.. => (TokenKind::RightBrace, TokenKind::LeftBrace),
        _ => (TokenKind::LeftBrace, TokenKind::RightBrace),
    };
    let places = (site.first_editable()..site.error.saturating_sub(NEARBY)).rev();
    places.filter(|_| site.brace_balance != 0).flat_map(move |index| {
        let removal = (site.tokens[index].kind == surplus)
            .then(|| Edit { range: index..index + 1, replacement: Vec::new() });
        removal.into_iter().chain([site.insertion(index, &[lacking])])
    })
}
