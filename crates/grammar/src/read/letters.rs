//! Grammars written without blanks, as in `S -> aSb`: reading them, and noticing them.

use koubp_diagnostics::{Diagnostic, Span};
use rustc_hash::FxHashSet;

use super::Findings;
use super::draft::{Draft, Word};
use super::tokens::{bracketed_name, has_doubtful_bar, is_epsilon};

/// A longer head is not looked for inside a word. This keeps splitting linear.
const LONGEST_HEAD: usize = 32;

type Names<'a> = FxHashSet<&'a str>;

/// Makes a symbol of each letter in the bodies. Heads, `<names>` and quoted terminals stay whole.
pub(super) fn split_words(draft: &mut Draft) {
    let whole = whole_names(draft);
    let heads: Names = whole.iter().map(String::as_str).collect();
    for rule in &mut draft.rules {
        rule.body = rule.body.iter().flat_map(|word| split_word(word, &heads)).collect();
    }
}

/// The heads, and in a parallel communicating system the query symbols, which count as heads here.
fn whole_names(draft: &Draft) -> Vec<String> {
    let components = (1..).zip(&draft.components).filter(|(_, it)| it.axiom.is_some());
    let queries = components.map(|(number, _)| format!("Q{number}"));
    draft.heads.iter().map(|head| head.text.clone()).chain(queries).collect()
}

fn split_word(word: &Word, heads: &Names) -> Vec<Word> {
    if !could_split(word) {
        return vec![word.clone()];
    }
    let mut end = word.span.start as usize;
    let to_word = |piece: &str| {
        end += piece.len();
        Word { text: piece.to_owned(), quoted: false, span: Span::new(end - piece.len()..end) }
    };
    pieces(&word.text, heads).map(to_word).filter(|piece| !is_epsilon(&piece.text)).collect()
}

fn could_split(word: &Word) -> bool {
    !word.quoted && bracketed_name(&word.text).is_none() && word.text.chars().nth(1).is_some()
}

/// Cuts off the longest head each time, or else one character.
fn pieces<'a>(mut text: &'a str, heads: &Names) -> impl Iterator<Item = &'a str> {
    std::iter::from_fn(move || {
        let mut ends = text.char_indices().map(|(at, c)| at + c.len_utf8()).take(LONGEST_HEAD);
        let one_character = ends.next()?;
        let length = ends.filter(|&end| heads.contains(&text[..end])).last();
        let (piece, rest) = text.split_at(length.unwrap_or(one_character));
        text = rest;
        Some(piece)
    })
}

/// Warns of terminals that were probably meant as several symbols.
pub(super) fn warn_of_joined_symbols(draft: &Draft, findings: &mut Findings) {
    let whole = whole_names(draft);
    let heads: Names = whole.iter().map(String::as_str).collect();
    let words = || draft.rules.iter().flat_map(|rule| &rule.body);
    let symbols: Names = words().map(|word| word.text.as_str()).chain(heads.clone()).collect();
    let declared: Names = draft.tokens.iter().map(|token| token.text.as_str()).collect();
    let has_no_blanks = draft.rules.iter().all(|rule| rule.body.len() < 2)
        && heads.iter().all(|head| is_one_letter(head));
    let undeclared = |word: &&Word| {
        could_split(word) && !heads.contains(&*word.text) && !declared.contains(&*word.text)
    };
    let joined = |word: &&Word| has_no_blanks || looks_joined(&word.text, &heads, &symbols);

    if let Some(word) = words().filter(undeclared).find(joined) {
        let apart = pieces(&word.text, &heads).collect::<Vec<_>>().join(" ");
        let help = format!("if it means `{apart}`, put blanks between symbols or pass `--letters`");
        findings.report(one_terminal(word).help(help).help("if it is one terminal, quote it"));
    }
    if let Some(word) = words().filter(undeclared).find(|word| has_doubtful_bar(&word.text)) {
        let help = "put blanks around a `|` between alternatives, or quote the terminal";
        findings.report(one_terminal(word).help(help));
    }
}

fn one_terminal(word: &Word) -> Diagnostic {
    Diagnostic::warning("joined-symbols", format!("`{}` is read as one terminal", word.text))
        .at(word.span, "")
}

/// True of `ab` if `a` and `b` are symbols, and of `(E)` if `E` is a head; but not of `==` or `LET`.
fn looks_joined(word: &str, heads: &Names, symbols: &Names) -> bool {
    let pieces = || pieces(word, heads);
    let is_name = word.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_token_name = is_name && !word.contains(char::is_lowercase);
    let betrays = |piece: &str| {
        heads.contains(piece) && (!is_name || (is_one_letter(piece) && !is_token_name))
    };
    word.contains(char::is_alphanumeric)
        && (pieces().all(|piece| symbols.contains(piece)) || pieces().any(betrays))
}

/// `S`, and also `S'` and `S1`.
fn is_one_letter(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.chars().skip(1).any(char::is_alphabetic)
}
