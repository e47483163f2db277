//! The LR parser, as in Aho, Lam, Sethi and Ullman, "Compilers", section 4.6.

use koubp_grammar::{Limit, LimitReached, Symbol, Terminal};

use super::run::{Action, Entry, Outcome, Recorder, Run};
use crate::lr::{LrAction, LrTable, StateId};
use crate::tree::Phrases;

pub fn parse_by_lr(
    table: &LrTable,
    sentence: &[Terminal],
    limit: Limit,
) -> Result<Run, LimitReached> {
    let (automaton, grammar) = (&table.automaton, &table.automaton.grammar);
    let mut recorder = Recorder::new(grammar, sentence, limit);
    // State 0 lies under all of it.
    let mut stack: Vec<(Symbol, StateId)> = Vec::new();
    let top = |stack: &[(Symbol, StateId)]| stack.last().map_or(0, |&(_, state)| state);
    let (mut phrases, mut complete) = (Phrases::default(), Vec::new());
    let outcome = loop {
        let actions = table.actions(top(&stack), &recorder.lookahead(automaton.method.width()));
        let entries =
            stack.iter().flat_map(|&(it, state)| [Entry::Symbol(it), Entry::State(state)]);
        let entries = [Entry::State(0)].into_iter().chain(entries);
        recorder.record(entries, Action::of_cell(actions.iter().map(|&it| it.into())))?;
        match *actions {
            [LrAction::Shift(state)] => {
                stack.push((recorder.next_token().into(), state));
                recorder.advance();
            }
            [LrAction::Reduce(rule)] => {
                stack.truncate(stack.len() - grammar[rule].body.len());
                let head = grammar[rule].head.into();
                let state =
                    automaton.target(top(&stack), head).expect("the state expects the head");
                stack.push((head, state));
                phrases.reduce(grammar, rule, &mut complete);
            }
            [LrAction::Accept] => break Outcome::Accepted(phrases.tree(complete[0])),
            [] => break recorder.rejected(table.cells(top(&stack)).map(|cell| cell.lookahead)),
            _ => break recorder.undecided(),
        }
    };
    Ok(recorder.finish(outcome))
}

impl From<LrAction> for Action {
    fn from(action: LrAction) -> Self {
        match action {
            LrAction::Shift(state) => Self::Shift(state),
            LrAction::Reduce(rule) => Self::Reduce(rule),
            LrAction::Accept => Self::Accept,
        }
    }
}
