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
    let mut stack = Stack::default();
    let (mut phrases, mut complete) = (Phrases::default(), Vec::new());
    let outcome = loop {
        let actions = table.actions(stack.top(), &recorder.lookahead(automaton.method.width()));
        recorder.record(stack.entries(), Action::of_cell(actions.iter().map(|&it| it.into())))?;
        match *actions {
            [LrAction::Shift(state)] => {
                stack.symbols.push((recorder.next_token().into(), state));
                stack.recent.clear();
                recorder.advance();
            }
            [LrAction::Reduce(rule)] => {
                stack.symbols.truncate(stack.symbols.len() - grammar[rule].body.len());
                let head = grammar[rule].head.into();
                let state =
                    automaton.target(stack.top(), head).expect("the state expects the head");
                stack.symbols.push((head, state));
                phrases.reduce(grammar, rule, &mut complete);
                recorder.budget.spend(stack.recent.len())?;
                if stack.has_come_round() {
                    recorder.record(stack.entries(), Action::RejectLoop)?;
                    break recorder.rejected(std::iter::empty());
                }
            }
            [LrAction::Accept] => break Outcome::Accepted(phrases.tree(complete[0])),
            [] => break recorder.rejected(table.cells(stack.top()).map(|cell| cell.lookahead)),
            _ => break recorder.undecided(),
        }
    };
    Ok(recorder.finish(outcome))
}

#[derive(Default)]
struct Stack {
    /// State 0 lies under all of them.
    symbols: Vec<(Symbol, StateId)>,
    /// Each state that a reduction has pushed since the last shift, with its index in `symbols`,
    /// for as long as all under it stays.
    recent: Vec<(usize, StateId)>,
}

impl Stack {
    fn top(&self) -> StateId {
        self.symbols.last().map_or(0, |&(_, state)| state)
    }

    fn entries(&self) -> impl DoubleEndedIterator<Item = Entry> {
        let pairs =
            self.symbols.iter().map(|&(it, state)| [Entry::Symbol(it), Entry::State(state)]);
        [Entry::State(0)].into_iter().chain(pairs.flatten())
    }

    /// After a reduction: whether the parser is where it was, or has only piled more on top.
    ///
    /// A table with conflicts elsewhere can do that on wrong input. With `S -> A S b | c` and
    /// `A -> ε`, an LR(0) parser that sees `b` pushes one A after another.
    fn has_come_round(&mut self) -> bool {
        let (top, state) = (self.symbols.len() - 1, self.top());
        self.recent.retain(|&(index, _)| index <= top);
        let repeats = |&(index, then): &(usize, _)| then == state && self.symbols[index].1 == state;
        let has_come_round = self.recent.iter().any(repeats);
        self.recent.push((top, state));
        has_come_round
    }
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
