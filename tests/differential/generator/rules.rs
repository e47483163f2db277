//! Reads the rules in `templates/`.
//!
//! A rule is a line `name:` and its alternatives. An alternative starts with `*`, or with a weight
//! as in `3*`, and may go on for more lines. It is Koubp text in which `«a|b»` is one of `a` and
//! `b`, and `‹…›` is a hole for [`super::expansion`] to fill. Both nest. `#` starts a comment line.

use std::collections::HashMap;
use std::sync::LazyLock;

const FILES: [&str; 6] = [
    include_str!("templates/program.txt"),
    include_str!("templates/literals.txt"),
    include_str!("templates/expressions.txt"),
    include_str!("templates/statements.txt"),
    include_str!("templates/loops.txt"),
    include_str!("templates/functions.txt"),
];

pub(super) static RULES: LazyLock<HashMap<&str, Vec<Alternative>>> = LazyLock::new(read_rules);

pub(super) struct Alternative {
    pub weight: u32,
    pub template: Vec<Piece>,
}

pub(super) enum Piece {
    Text(String),
    Hole(Vec<Piece>),
    Choice(Vec<Vec<Piece>>),
}

fn read_rules() -> HashMap<&'static str, Vec<Alternative>> {
    let mut rules: Vec<(&str, Vec<(u32, String)>)> = Vec::new();
    let lines = FILES.iter().flat_map(|file| file.lines());
    for line in lines.filter(|line| !line.is_empty() && !line.trim_start().starts_with('#')) {
        if let Some(name) = line.strip_suffix(':') {
            assert!(rules.iter().all(|rule| rule.0 != name), "two rules are called `{name}`");
            rules.push((name, Vec::new()));
            continue;
        }
        let (_, alternatives) = rules.last_mut().expect("a rule starts with its name");
        match split_weight(line) {
            Some((weight, text)) => alternatives.push((weight, text.to_owned())),
            None => {
                let (_, text) = alternatives.last_mut().expect("an alternative starts with `*`");
                text.extend(["\n", line]);
            }
        }
    }
    let parse = |(weight, text): &(u32, String)| Alternative {
        weight: *weight,
        template: read_pieces(&mut text.as_str(), &[]),
    };
    rules.iter().map(|(name, texts)| (*name, texts.iter().map(parse).collect())).collect()
}

fn split_weight(line: &str) -> Option<(u32, &str)> {
    let (weight, text) = line.trim_start().split_once("* ")?;
    Some((if weight.is_empty() { 1 } else { weight.parse().ok()? }, text))
}

/// Reads up to one of the characters in `ends`, or to the end of the text.
fn read_pieces(rest: &mut &str, ends: &[char]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    loop {
        let is_special = |character| matches!(character, '‹' | '«') || ends.contains(&character);
        let (text, after) = rest.split_at(rest.find(is_special).unwrap_or(rest.len()));
        pieces.push(Piece::Text(text.to_owned()));
        *rest = after;
        if eat(rest, '‹') {
            pieces.push(Piece::Hole(read_pieces(rest, &['›'])));
            assert!(eat(rest, '›'), "a hole is left open: {after}");
        } else if eat(rest, '«') {
            let mut options = vec![read_pieces(rest, &['|', '»'])];
            while eat(rest, '|') {
                options.push(read_pieces(rest, &['|', '»']));
            }
            assert!(eat(rest, '»'), "a choice is left open: {after}");
            pieces.push(Piece::Choice(options));
        } else {
            return pieces;
        }
    }
}

fn eat(rest: &mut &str, mark: char) -> bool {
    rest.strip_prefix(mark).map(|after| *rest = after).is_some()
}
