//! Every step of the two parsers, as a table.

use std::io;

use koubp_diagnostics::Source;

use super::{Output, on_one_line, replay_tokens};
use crate::lexer::tokenize;
use crate::parser::{Action, Control, Parser};
use crate::tables::{CALL_OPERAND, EXPRESSION, Goal, Relation, START, Terminal};
use crate::token::{Token, TokenKind};

/// Each row shows only the top of the stack and the start of the input, so that a trace grows in
/// step with its program.
const STACK_WIDTH: usize = 56;
const INPUT_WIDTH: usize = 20;
const ELLIPSIS: &str = "...";

pub fn trace(source: &Source, output: Output<'_>) -> io::Result<()> {
    let mut row = |step: &str,
                   parser: &str,
                   component: &str,
                   stack: &str,
                   input: &str,
                   action: &str| {
        writeln!(
            output,
            "{step:>4}  {parser:<10}  {component:<9}  {stack:>STACK_WIDTH$}  {input:<INPUT_WIDTH$}  {action}"
        )
    };
    row("step", "parser", "component", "stack (top on the right)", "input", "action")?;
    let tokens = tokenize(source).tokens;
    let (mut step, mut taken, mut component) = (0, 0, START.component());
    replay_tokens(&tokens, |action, _, parser| {
        let Some(words) = action_in_words(action) else { return Ok(()) };
        component = match action {
            Action::Expand(rule) => rule.head().component(),
            Action::Match(_) => component,
            _ => EXPRESSION.component(),
        };
        let (name, stack) = match parser.control {
            Control::Predictive => ("predictive", top_of_stack(goals(parser))),
            Control::Precedence => ("precedence", top_of_stack(shifted(parser))),
        };
        let input = start_of_input(source, &tokens[taken..]);
        step += 1;
        taken += usize::from(matches!(action, Action::Match(_) | Action::Shift(..)));
        row(&step.to_string(), name, component.name(), &stack, &input, &words)
    })
}

fn action_in_words(action: Action) -> Option<String> {
    Some(match action {
        Action::Expand(rule) => format!("expand {} {}", rule.label(), rule.text()),
        Action::Reduce(rule) => format!("reduce {} {}", rule.label(), rule.text()),
        Action::Match(Terminal::END) => "accept".to_owned(),
        Action::Match(terminal) => format!("match {}", terminal.name()),
        Action::Shift(terminal, Relation::Equal) => format!("shift {} on =", terminal.name()),
        Action::Shift(terminal, _) => format!("shift {} on <", terminal.name()),
        Action::HandOver => "hand over to the precedence parser".to_owned(),
        Action::HandBack => "hand back to the predictive parser".to_owned(),
        Action::Resume => format!("return {} to the precedence parser", CALL_OPERAND.name()),
        Action::Return => format!("return {} to the predictive parser", EXPRESSION.name()),
        Action::Complete(_) => return None,
    })
}

/// The predictive parser's stack from the top. `#` is where the precedence parser waits.
fn goals(parser: &Parser) -> impl Iterator<Item = &'static str> {
    let nearby = parser.goals.iter().rev().take(STACK_WIDTH * 4);
    nearby.filter_map(|goal| match goal {
        Goal::Terminal(terminal) => Some(terminal.name()),
        Goal::Nonterminal(nonterminal) => Some(nonterminal.name()),
        Goal::Resume => Some("#"),
        Goal::Complete(_) => None,
    })
}

/// The precedence parser's stack from the top, with `⋖` where a handle starts.
fn shifted(parser: &Parser) -> impl Iterator<Item = &'static str> {
    let below = parser.shifted.iter().rev().flat_map(|shifted| {
        let operand = shifted.follows_operand.then(|| EXPRESSION.name());
        let mark = (shifted.starts_handle && shifted.terminal != Terminal::END).then_some("⋖");
        [Some(shifted.terminal.name()), operand, mark]
    });
    [parser.has_operand.then(|| EXPRESSION.name())].into_iter().chain(below).flatten()
}

fn top_of_stack(from_top: impl Iterator<Item = &'static str>) -> String {
    let (mut symbols, mut width) = (Vec::new(), ELLIPSIS.len());
    for symbol in from_top {
        width += symbol.chars().count() + 1;
        if width > STACK_WIDTH {
            symbols.push(ELLIPSIS);
            break;
        }
        symbols.push(symbol);
    }
    symbols.reverse();
    symbols.join(" ")
}

fn start_of_input(source: &Source, tokens: &[Token]) -> String {
    let word = |token: &Token| match token.kind {
        TokenKind::End => Terminal::END.name(),
        _ => source.slice(token.span),
    };
    let characters = tokens.iter().flat_map(|token| " ".chars().chain(word(token).chars()));
    let text = on_one_line(&characters.skip(1).take(INPUT_WIDTH + 1).collect::<String>());
    if text.chars().nth(INPUT_WIDTH).is_none() {
        return text;
    }
    text.chars().take(INPUT_WIDTH - ELLIPSIS.len()).chain(ELLIPSIS.chars()).collect()
}
