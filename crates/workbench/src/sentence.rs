//! From a sentence as a person types it to the terminals of a grammar.

use koubp_diagnostics::{Diagnostic, Source, Span, nearest_name};
use koubp_grammar::{Grammar, Terminal};
use rustc_hash::FxHashMap;

const EMPTY_SENTENCES: [&str; 5] = ["ε", "ϵ", "epsilon", "eps", "λ"];
/// An error lists the terminals of a grammar that has no more than these.
const MOST_LISTED: usize = 60;

/// Blanks between terminals are optional: where there are none, the longest terminal is taken.
/// A terminal may be quoted, and the sentence may end in `$`.
pub fn read_sentence(grammar: &Grammar, source: &Source) -> Result<Vec<Terminal>, Diagnostic> {
    let ordinary = || grammar.terminals().filter(|&terminal| terminal != grammar.end_marker());
    let spellings = ordinary().map(|terminal| (grammar.spelling(terminal), terminal));
    let names = || ordinary().map(|terminal| (grammar.name(terminal), terminal));
    let plain = names().chain(spellings).map(|(text, terminal)| (text.to_owned(), terminal));
    let quotes = ["'", "\""].into_iter().filter(|&quote| names().all(|(name, _)| name != quote));
    let quoted = quotes.flat_map(|quote| {
        names().map(move |(name, terminal)| (format!("{quote}{name}{quote}"), terminal))
    });
    let terminals: FxHashMap<String, Terminal> = quoted.chain(plain).collect();
    let longest = terminals.keys().map(|name| name.len()).max().unwrap_or(0);

    let text = source.text().trim_end();
    let mut rest = text.trim_start();
    let mut sentence = Vec::new();
    while !rest.is_empty() {
        let mut lengths = (1..=longest.min(rest.len())).rev();
        match lengths.find_map(|length| Some((length, terminals.get(rest.get(..length)?)?))) {
            _ if is_ending(rest, &sentence) && !terminals.contains_key(rest) => break,
            Some((length, &terminal)) => {
                sentence.push(terminal);
                rest = rest[length..].trim_start();
            }
            None => return Err(unknown_word(grammar, source, text.len() - rest.len())),
        }
    }
    Ok(sentence)
}

fn is_ending(rest: &str, sentence: &[Terminal]) -> bool {
    rest == "$" || (sentence.is_empty() && EMPTY_SENTENCES.contains(&rest))
}

/// Marks the whole name in which `offset` lies, or else the one character.
fn unknown_word(grammar: &Grammar, source: &Source, offset: usize) -> Diagnostic {
    let (before, after) = source.text().split_at(offset);
    let in_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | '\'');
    let span = Span::new(match after.len() - after.trim_start_matches(in_name).len() {
        0 => offset..offset + after.ceil_char_boundary(1),
        length => before.trim_end_matches(in_name).len()..offset + length,
    });
    let word = source.slice(span);
    let error = Diagnostic::error("unknown-terminal", "this is not a terminal of the grammar");
    let error = error.at(span, "");
    let names = || grammar.terminals().take(grammar.terminals().len() - 1);
    if grammar.nonterminals().any(|nonterminal| grammar.name(nonterminal) == word) {
        return error.note("it is a nonterminal, and a sentence has only terminals");
    }
    if let Some(nearest) = nearest_name(word, names().map(|it| grammar.spelling(it))) {
        return error.help(format!("did you mean `{nearest}`?"));
    }
    match names().len() {
        0 => error.note("the grammar has no terminals"),
        1..=MOST_LISTED => {
            error.note(format!("the terminals are: {}", grammar.spell(&Vec::from_iter(names()))))
        }
        _ => error,
    }
}
