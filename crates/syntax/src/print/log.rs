//! The two plain listings: the tokens, and the rules in the order of their use.

use std::io;

use koubp_diagnostics::Source;

use super::{Output, replay, spelling};
use crate::parser::Action;
use crate::tables::Terminal;

/// Whether a rule log has its `Pn.m` column. That of the thesis's parser does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleLabels {
    Shown,
    Hidden,
}

pub fn rules(source: &Source, labels: RuleLabels, output: Output<'_>) -> io::Result<()> {
    replay(source, |action, _, _| match (action, labels) {
        (Action::Expand(rule) | Action::Reduce(rule), RuleLabels::Shown) => {
            writeln!(output, "{:<5} {}", rule.label(), rule.text())
        }
        (Action::Expand(rule) | Action::Reduce(rule), RuleLabels::Hidden) => {
            writeln!(output, "{}", rule.text())
        }
        _ => Ok(()),
    })
}

/// Each token with its position and the terminal that the parser takes it for.
pub fn tokens(source: &Source, output: Output<'_>) -> io::Result<()> {
    replay(source, |action, token, _| match action {
        Action::Match(terminal) | Action::Shift(terminal, _) if terminal != Terminal::END => {
            let position = source.position(token.span.start).to_string();
            writeln!(output, "{position:<7} {:<9} {}", terminal.name(), spelling(source, token))
        }
        _ => Ok(()),
    })
}
