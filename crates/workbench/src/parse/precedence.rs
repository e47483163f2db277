//! The operator-precedence parser of Floyd, "Syntactic Analysis and Operator Precedence" (1963).
//!
//! The table finds each handle without looking at nonterminals, and so would accept too much. This
//! parser also keeps what each operand can be reduced to, unit rules included. So it accepts only
//! sentences, and gives their whole trees.

use koubp_grammar::{
    Budget, Grammar, Limit, LimitReached, Nonterminal, PrecedenceConflict, PrecedenceTable,
    Relation, RuleId, Symbol, Terminal,
};

use super::run::{Action, Entry, Outcome, Recorder, Run};
use crate::IndexMap;
use crate::tree::{Phrase, Phrases};

/// Parses a sentence of the table's start symbol. If the rules are not those of an operator
/// grammar, the table misses some sentences, and so nothing is decided.
pub fn parse_by_precedence(
    grammar: &Grammar,
    table: &PrecedenceTable,
    sentence: &[Terminal],
    limit: Limit,
) -> Result<Run, LimitReached> {
    let mut recorder = Recorder::new(grammar, sentence, limit);
    if !has_operator_rules(grammar, table) {
        return Ok(recorder.finish(Outcome::Undecided { position: 0 }));
    }
    let mut phrases = Phrases::default();
    let mut parser = PrecedenceParser::new(grammar, table);
    let outcome = loop {
        match parser.step(recorder.next_token(), Action::Accept, &mut phrases, &mut recorder)? {
            Progress::Going => {}
            Progress::Done(root) => break Outcome::Accepted(phrases.tree(root)),
            Progress::Stopped(outcome) => break outcome,
        }
    };
    Ok(recorder.finish(outcome))
}

pub(super) fn has_operator_rules(grammar: &Grammar, table: &PrecedenceTable) -> bool {
    let conflicts = table.conflicts(grammar);
    conflicts.iter().all(|conflict| matches!(conflict, PrecedenceConflict::Relations { .. }))
}

pub(super) struct PrecedenceParser<'a> {
    grammar: &'a Grammar,
    table: &'a PrecedenceTable,
    /// The end marker lies under it.
    stack: Vec<Element>,
    /// The phrase for which the operand terminal on top of the stack stands.
    handed_in: Option<Phrase>,
}

enum Element {
    HandleStart,
    Terminal(Terminal),
    Operand(Readings),
}

/// Each nonterminal that derives an operand, with a tree for it. The first needs no unit rule.
type Readings = IndexMap<Nonterminal, Phrase>;

pub(super) enum Progress {
    Going,
    Done(Phrase),
    Stopped(Outcome),
}

impl<'a> PrecedenceParser<'a> {
    pub(super) fn new(grammar: &'a Grammar, table: &'a PrecedenceTable) -> Self {
        Self { grammar, table, stack: Vec::new(), handed_in: None }
    }

    /// Does what the table says for `next`. When the phrase is complete, that is `last_action`.
    pub(super) fn step(
        &mut self,
        next: Terminal,
        last_action: Action,
        phrases: &mut Phrases,
        recorder: &mut Recorder,
    ) -> Result<Progress, LimitReached> {
        if let [Element::Operand(readings)] = &self.stack[..]
            && let Some(&root) = readings.get(&self.table.start())
            && next == self.grammar.end_marker()
        {
            recorder.record(self.entries(), last_action)?;
            return Ok(Progress::Done(root));
        }
        match self.table.relations(self.top_terminal(), next).collect::<Vec<_>>()[..] {
            [Relation::Greater] => return self.reduce(phrases, recorder),
            [relation] => {
                recorder.record(self.entries(), Action::Push(relation, next))?;
                self.push(relation, next);
                recorder.advance();
            }
            [] => {
                recorder.record(self.entries(), Action::Reject)?;
                let related = self.grammar.terminals().filter(|&next| self.relates_to(next));
                let expected: Vec<_> = related.collect();
                return Ok(Progress::Stopped(recorder.rejected(expected.chunks(1))));
            }
            ref relations => {
                let choices = relations.iter().copied().map(Action::Relate).collect();
                recorder.record(self.entries(), Action::Choose(choices))?;
                return Ok(Progress::Stopped(recorder.undecided()));
            }
        }
        Ok(Progress::Going)
    }

    pub(super) fn relates_to(&self, next: Terminal) -> bool {
        self.table.relation(self.top_terminal(), next).is_some()
    }

    /// Whether a phrase that the terminal `operand` stands for could start here.
    pub(super) fn awaits(&self, operand: Terminal) -> bool {
        !matches!(self.stack.last(), Some(Element::Operand(_)))
            && self.table.relation(self.top_terminal(), operand) == Some(Relation::Less)
    }

    /// Takes a phrase from the predictive parser, as the terminal `operand`.
    pub(super) fn hand_in(&mut self, operand: Terminal, phrase: Phrase) {
        self.push(Relation::Less, operand);
        self.handed_in = Some(phrase);
    }

    pub(super) fn entries(&self) -> impl DoubleEndedIterator<Item = Entry> {
        let elements = self.stack.iter().map(|element| match element {
            Element::HandleStart => Entry::HandleStart,
            Element::Terminal(terminal) => Entry::Symbol((*terminal).into()),
            Element::Operand(readings) => Entry::Symbol(readings.keys()[0].into()),
        });
        [Entry::Symbol(self.grammar.end_marker().into())].into_iter().chain(elements)
    }

    fn top_terminal(&self) -> Terminal {
        let terminal = self.stack.iter().rev().find_map(|element| match element {
            Element::Terminal(terminal) => Some(*terminal),
            _ => None,
        });
        terminal.unwrap_or(self.grammar.end_marker())
    }

    /// An operand on top of the stack belongs to the handle that the terminal starts.
    fn push(&mut self, relation: Relation, terminal: Terminal) {
        if relation == Relation::Less {
            let operand = self.stack.pop_if(|top| matches!(top, Element::Operand(_)));
            self.stack.push(Element::HandleStart);
            self.stack.extend(operand);
        }
        self.stack.push(Element::Terminal(terminal));
    }

    fn reduce(
        &mut self,
        phrases: &mut Phrases,
        recorder: &mut Recorder,
    ) -> Result<Progress, LimitReached> {
        let start = self.stack.iter().rposition(|it| matches!(it, Element::HandleStart));
        let start = start.expect("only a terminal that was shifted is `>` another");
        let handle = &self.stack[start + 1..];
        recorder.budget.spend(self.table.rules().len())?;
        let mut readings = Readings::default();
        let mut first_rule = None;
        for &rule in self.table.rules() {
            if let Some(children) = self.children(rule, handle) {
                first_rule.get_or_insert(rule);
                let phrase = self.handed_in.unwrap_or_else(|| phrases.add(rule, children));
                readings.entry(self.grammar[rule].head).or_insert(phrase);
            }
        }
        recorder.record(self.entries(), first_rule.map_or(Action::Reject, Action::Reduce))?;
        if first_rule.is_none() {
            return Ok(Progress::Stopped(recorder.rejected(std::iter::empty())));
        }
        self.add_unit_readings(&mut readings, phrases, &mut recorder.budget)?;
        self.handed_in = None;
        self.stack.splice(start.., [Element::Operand(readings)]);
        Ok(Progress::Going)
    }

    /// The phrases of the handle's operands, if the handle is the body of the rule.
    fn children(&self, rule: RuleId, handle: &[Element]) -> Option<Vec<Phrase>> {
        let body = Some(&self.grammar[rule].body).filter(|body| body.len() == handle.len())?;
        let mut children = Vec::new();
        for pair in body.iter().zip(handle) {
            match pair {
                (Symbol::Terminal(wanted), Element::Terminal(found)) if wanted == found => {}
                (Symbol::Nonterminal(wanted), Element::Operand(readings)) => {
                    children.push(*readings.get(wanted)?);
                }
                _ => return None,
            }
        }
        Some(children)
    }

    fn add_unit_readings(
        &self,
        readings: &mut Readings,
        phrases: &mut Phrases,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let mut done = 0;
        while let Some((&nonterminal, &phrase)) = readings.get_index(done) {
            done += 1;
            let users = self.grammar.rules_using(nonterminal);
            budget.spend(users.len())?;
            for &rule in users.iter().filter(|&&rule| self.grammar[rule].body.len() == 1) {
                let head = self.grammar[rule].head;
                readings.entry(head).or_insert_with(|| phrases.add(rule, vec![phrase]));
            }
        }
        Ok(())
    }
}
