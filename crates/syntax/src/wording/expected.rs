//! Puts a set of terminals into plain words: "an expression", not eight tokens.

use crate::tables::{
    CALL_OPERAND, EXPRESSION, FOLLOWS_OPERAND, Nonterminal, Terminal, TerminalSet,
};

const CLOSERS: [Terminal; 2] = [Terminal::named(")"), Terminal::named("]")];

pub(super) fn in_words(expected: TerminalSet) -> String {
    let groups = [
        (const { Nonterminal::named("<statement>") }.first(), "a statement"),
        (EXPRESSION.first(), "an expression"),
        (const { Nonterminal::named("<type>") }.first(), "a type"),
        (FOLLOWS_OPERAND.without(CLOSERS.into_iter().collect()), "an operator"),
    ];
    // No token is `funcConst`, and the token `-` is listed as `un-` where it is one.
    let no_tokens = TerminalSet::from_iter([CALL_OPERAND]);
    let mut rest = expected.without(no_tokens);
    let mut phrases = Vec::new();
    for (group, phrase) in groups {
        if rest.includes(group.without(no_tokens)) {
            phrases.push(phrase.to_owned());
            rest = rest.without(group);
        }
    }
    if expected.contains(Terminal::UNARY_MINUS) {
        rest = rest.without([Terminal::MINUS, Terminal::END].into_iter().collect());
    }
    phrases.extend(rest.iter().map(terminal_in_words));
    match phrases.split_last() {
        Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
        _ => phrases.concat(),
    }
}

fn terminal_in_words(terminal: Terminal) -> String {
    match terminal {
        Terminal::VARIABLE => "a variable name".to_owned(),
        Terminal::FUNCTION_NAME => "a function name with its `(`".to_owned(),
        Terminal::END => "the end of the file".to_owned(),
        _ => format!("`{}`", terminal.name()),
    }
}
