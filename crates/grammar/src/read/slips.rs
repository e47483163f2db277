//! A symbol with no rule is a terminal, so a slip of the hand makes a valid grammar of another
//! language. These warnings catch the slips that are common, as in text pasted from slides.

use koubp_diagnostics::{Diagnostic, nearest_name};
use rustc_hash::FxHashSet;

use super::Findings;
use super::draft::{Draft, Word};

const LIKE_EPSILON: [&str; 10] =
    ["Є", "є", "∈", "∊", "Λ", "Epsilon", "EPSILON", "EPS", r"\epsilon", r"\varepsilon"];
const LIKE_BAR: [char; 4] = ['∣', '│', '¦', '｜'];
/// Each terminal is compared with no more heads than these.
const MOST_UNUSED_HEADS: usize = 10;

pub(super) fn warn(draft: &Draft, findings: &mut Findings) {
    let heads: FxHashSet<_> = draft.heads.iter().map(|head| &*head.text).collect();
    warn_of_terminals(draft, &heads, findings);
    warn_of_comments(draft, &heads, findings);
}

fn warn_of_terminals(draft: &Draft, heads: &FxHashSet<&str>, findings: &mut Findings) {
    let words = || draft.rules.iter().flat_map(|rule| &rule.body);
    let used: FxHashSet<_> = words().chain(draft.heads.first()).map(|word| &*word.text).collect();
    let unused = draft.heads.iter().map(|head| &*head.text).filter(|head| !used.contains(head));
    let unused: Vec<_> = unused.take(MOST_UNUSED_HEADS).collect();
    let ends_in_semicolons = ends_in_semicolons(draft);

    let mut settled: FxHashSet<_> = draft.tokens.iter().map(|token| &*token.text).collect();
    let is_terminal = |word: &&Word| !word.quoted && !heads.contains(&*word.text);
    for word in words().filter(is_terminal).filter(|word| settled.insert(&word.text)) {
        let straight = word.text.replace(['’', '′', '´'], "'");
        let misspelt = || nearest_name(&word.text, unused.iter().copied());
        let help = if LIKE_EPSILON.contains(&&*word.text) {
            "the empty string is written `ε` or `epsilon`".to_owned()
        } else if word.text.starts_with(['“', '„', '‘']) {
            "quotes are written straight, as `'` or `\"`".to_owned()
        } else if word.text.contains(LIKE_BAR) {
            "alternatives are parted by the `|` of the keyboard".to_owned()
        } else if let Some(help) = query_help(draft, &word.text) {
            help.to_owned()
        } else if word.text == ";" && ends_in_semicolons {
            "a rule ends with its line, and needs no `;`".to_owned()
        } else if heads.contains(&*straight) {
            format!("did you mean `{straight}`, with a straight prime?")
        } else if let Some(head) = misspelt().filter(|_| word.text.len() > 3) {
            format!("did you mean `{head}`, which no rule uses?")
        } else {
            continue;
        };
        let message = format!("`{}` is read as a terminal", word.text);
        let warning = Diagnostic::warning("doubtful-terminal", message).at(word.span, "");
        findings.report(warning.help(help).help("if it is a terminal, quote it"));
    }
}

fn query_help(draft: &Draft, terminal: &str) -> Option<&'static str> {
    let number = terminal.strip_prefix('Q').filter(|_| draft.components.len() > 1)?;
    if !number.trim_start_matches('_').starts_with(char::is_numeric) {
        None
    } else if draft.components.iter().all(|component| component.axiom.is_none()) {
        Some("for it to be a query, give each component an `%axiom`")
    } else {
        number.parse::<usize>().is_err().then_some("a query has plain digits, as in `Q2`")
    }
}

/// Textbooks like `#` as a separator, as in `S -> 0 S 0 | #`.
fn warn_of_comments(draft: &Draft, heads: &FxHashSet<&str>, findings: &mut Findings) {
    let is_grammar = |word: &str| word == "|" || heads.contains(word);
    for comment in &draft.comments {
        let words = || comment.text.split_whitespace();
        let are_symbols = words().all(|word| is_grammar(word) || word.chars().count() == 1);
        if words().next().is_none() || are_symbols && words().any(is_grammar) {
            let warning = Diagnostic::warning("doubtful-comment", "this `#` starts a comment");
            findings.report(warning.at(comment.span, "").help("as a terminal, write `'#'`"));
        }
    }
}

/// Whether there are several lines of rules, and a `;` at the end of each and nowhere else.
fn ends_in_semicolons(draft: &Draft) -> bool {
    let is_semicolon = |word: &Word| word.text == ";";
    let words = draft.rules.iter().flat_map(|rule| &rule.body);
    let mut lines = draft.rules.chunk_by(|rule, next| rule.head == next.head);
    draft.heads.len() > 1
        && words.filter(|word| is_semicolon(word)).count() == draft.heads.len()
        && lines.all(|line| line[line.len() - 1].body.last().is_some_and(is_semicolon))
}
