//! The predictive parser, as in Aho and Ullman, "The Theory of Parsing, Translation, and
//! Compiling", section 5.1. Under `%operators` it shares the work with a precedence parser.

use koubp_grammar::{
    Grammar, Limit, LimitReached, LlAction, Operators, PrecedenceTable, RuleId, Symbol, Terminal,
};

use super::precedence::{PrecedenceParser, Progress, has_operator_rules};
use super::run::{Action, Entry, Outcome, Recorder, Run};
use crate::PredictiveTable;
use crate::item::Item;
use crate::tree::{Phrase, Phrases};

pub fn parse_predictively(
    table: &PredictiveTable,
    sentence: &[Terminal],
    limit: Limit,
) -> Result<Run, LimitReached> {
    let grammar = table.grammar;
    let recorder = Recorder::new(grammar, sentence, limit);
    let relations =
        grammar.operators().map(|_| PrecedenceTable::new(grammar, limit)).transpose()?;
    if relations.as_ref().is_some_and(|relations| !has_operator_rules(grammar, relations)) {
        return Ok(recorder.finish(Outcome::Undecided { position: 0 }));
    }
    let mut parser = Parser {
        grammar,
        table,
        operators: grammar.operators().zip(relations.as_ref()),
        recorder,
        goals: vec![Goal::Terminal(grammar.end_marker()), Goal::Row(table.start)],
        pending: Vec::new(),
        unread: Vec::new(),
        phrases: Phrases::default(),
        complete: Vec::new(),
    };
    loop {
        if let Some(outcome) = parser.step()? {
            return Ok(parser.recorder.finish(outcome));
        }
    }
}

struct Parser<'a> {
    grammar: &'a Grammar,
    table: &'a PredictiveTable<'a>,
    operators: Option<(Operators, &'a PrecedenceTable)>,
    recorder: Recorder<'a>,
    goals: Vec<Goal>,
    /// What is to be done once the stack of goals is down to each height.
    pending: Vec<(usize, Task<'a>)>,
    /// The open expansions under which no token has been read.
    unread: Vec<Expansion>,
    phrases: Phrases,
    complete: Vec<Phrase>,
}

#[derive(Clone, Copy)]
enum Goal {
    Terminal(Terminal),
    Row(usize),
}

struct Expansion {
    row: usize,
    position: usize,
    /// Of the stack of goals, with the row on top.
    height: usize,
}

enum Task<'a> {
    /// Build the tree of a rule whose body has been read.
    Complete(RuleId),
    /// Let a precedence parser go on.
    Operators(Call<'a>),
    /// Give a phrase to the precedence parser that asked for it.
    Resume(Call<'a>),
}

struct Call<'a> {
    parser: PrecedenceParser<'a>,
    operand: Terminal,
    /// The row of the `%operators` nonterminal.
    row: usize,
    /// Set by a token that cannot go on with the phrase. From then on it counts as the end marker.
    is_ending: bool,
}

/// `None` while the parse goes on.
type Stepped = Result<Option<Outcome>, LimitReached>;

impl<'a> Parser<'a> {
    fn step(&mut self) -> Stepped {
        let Some((_, task)) = self.pending.pop_if(|(height, _)| *height == self.goals.len()) else {
            return match self.goals[self.goals.len() - 1] {
                Goal::Terminal(wanted) => self.match_terminal(wanted),
                Goal::Row(row) => self.predict(row),
            };
        };
        match task {
            Task::Complete(rule) => self.phrases.reduce(self.grammar, rule, &mut self.complete),
            Task::Operators(call) => return self.run_operators(call),
            Task::Resume(mut call) => {
                self.record(Action::Return)?;
                let phrase =
                    self.complete.pop().expect("the rule that was handed back is complete");
                call.parser.hand_in(call.operand, phrase);
                self.defer(Task::Operators(call));
            }
        }
        Ok(None)
    }

    fn match_terminal(&mut self, wanted: Terminal) -> Stepped {
        if wanted != self.recorder.next_token() {
            self.record(Action::Reject)?;
            return Ok(Some(self.recorder.rejected([&[wanted][..]].into_iter())));
        }
        if wanted == self.grammar.end_marker() {
            self.record(Action::Accept)?;
            return Ok(Some(Outcome::Accepted(self.phrases.tree(self.complete[0]))));
        }
        self.record(Action::Match(wanted))?;
        self.goals.pop();
        self.recorder.advance();
        Ok(None)
    }

    fn predict(&mut self, row: usize) -> Stepped {
        let nonterminal = self.table.rows[row].nonterminal;
        let Some((Operators { operand, .. }, relations)) =
            self.operators.filter(|(operators, _)| operators.nonterminal == nonterminal)
        else {
            return self.expand(row);
        };
        self.record(Action::HandOver)?;
        self.goals.pop();
        let parser = PrecedenceParser::new(self.grammar, relations);
        self.defer(Task::Operators(Call { parser, operand, row, is_ending: false }));
        Ok(None)
    }

    fn expand(&mut self, row: usize) -> Stepped {
        if self.has_come_round(row)? {
            self.record(Action::RejectLoop)?;
            return Ok(Some(self.recorder.rejected(std::iter::empty())));
        }
        let actions = self.cell(row);
        self.record(Action::of_cell(actions.iter().map(|&action| action.into())))?;
        let rule = match *actions {
            [LlAction::Expand(rule)] => rule,
            [] => {
                let cells = self.table.rows[row].cells.cells();
                return Ok(Some(self.recorder.rejected(cells.map(|(lookahead, _)| lookahead))));
            }
            _ => return Ok(Some(self.recorder.undecided())),
        };
        self.goals.pop();
        self.defer(Task::Complete(rule));
        self.recorder.budget.spend(self.grammar[rule].body.len())?;
        for (dot, symbol) in self.grammar[rule].body.iter().enumerate().rev() {
            let inner = self.table.inner_row(row, Item { rule, dot });
            self.goals.extend(inner.map(Goal::Row).or(symbol.terminal().map(Goal::Terminal)));
        }
        Ok(None)
    }

    /// Left recursion makes no conflict if it is in useless rules, or `%only` hides the way out.
    fn has_come_round(&mut self, row: usize) -> Result<bool, LimitReached> {
        let (position, height) = (self.recorder.position(), self.goals.len());
        self.recorder.budget.spend(self.unread.len() / 16)?;
        self.unread.retain(|it| it.position == position && it.height <= height);
        let has_come_round = self.unread.iter().any(|expansion| expansion.row == row);
        self.unread.push(Expansion { position, height, row });
        Ok(has_come_round)
    }

    fn run_operators(&mut self, mut call: Call<'a>) -> Stepped {
        let row = call.row;
        let is_handed_back = self.cell(row).iter().any(|&action| action != LlAction::HandOver);
        if is_handed_back && call.parser.awaits(call.operand) {
            self.recorder.record(call.parser.entries(), Action::HandBack)?;
            self.defer(Task::Resume(call));
            self.goals.push(Goal::Row(row));
            return self.expand(row);
        }
        let token = self.recorder.next_token();
        call.is_ending |= !call.parser.relates_to(token);
        let next = if call.is_ending { self.grammar.end_marker() } else { token };
        match call.parser.step(next, Action::Return, &mut self.phrases, &mut self.recorder)? {
            Progress::Going => self.defer(Task::Operators(call)),
            Progress::Done(phrase) => self.complete.push(phrase),
            Progress::Stopped(outcome) => return Ok(Some(outcome)),
        }
        Ok(None)
    }

    fn cell(&self, row: usize) -> &'a [LlAction] {
        self.table.rows[row].cells.cell(&self.recorder.lookahead(self.table.k))
    }

    fn defer(&mut self, task: Task<'a>) {
        self.pending.push((self.goals.len(), task));
    }

    fn record(&mut self, action: Action) -> Result<(), LimitReached> {
        let entries = self.goals.iter().map(|&goal| match goal {
            Goal::Terminal(terminal) => Entry::Symbol(terminal.into()),
            Goal::Row(row) if self.table.is_strong => {
                Entry::Symbol(Symbol::from(self.table.rows[row].nonterminal))
            }
            Goal::Row(row) => Entry::Row(self.table.rows[row].nonterminal, row),
        });
        self.recorder.record(entries, action)
    }
}

impl From<LlAction> for Action {
    fn from(action: LlAction) -> Self {
        match action {
            LlAction::Expand(rule) => Self::Expand(rule),
            LlAction::HandOver => Self::HandOver,
        }
    }
}
