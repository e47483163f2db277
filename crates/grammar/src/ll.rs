//! The LL table: for a nonterminal and a lookahead, the rule to expand, and so its component.
//!
//! This is the strong LL(k) table, which for k = 1 is the LL(1) table.

use std::collections::BTreeMap;

use koubp_diagnostics::Diagnostic;

use crate::{Grammar, Lookahead, LookaheadSet, Nonterminal, RuleId, Sets, Terminal};

#[derive(Debug)]
pub struct LlTable {
    rows: Vec<LlRow>,
}

/// The cells of one nonterminal.
#[derive(Clone, Debug, Default)]
pub struct LlRow(BTreeMap<Lookahead, Vec<LlAction>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LlAction {
    Expand(RuleId),
    /// Let the precedence parser go on. Only in the row of the `%operators` nonterminal.
    HandOver,
}

/// A cell with more than one action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Collision<'a> {
    pub nonterminal: Nonterminal,
    pub lookahead: &'a [Terminal],
    pub actions: &'a [LlAction],
}

impl LlTable {
    pub fn new(grammar: &Grammar, sets: &Sets) -> Self {
        let mut rows = vec![LlRow::default(); grammar.nonterminals().len()];
        for (id, rule) in grammar.rules() {
            rows[rule.head.index()].add_rule(grammar, id, sets.predict(id));
        }
        Self { rows }
    }

    /// What to do, or `None` for a syntax error. Of colliding actions, it is the first.
    pub fn action(&self, nonterminal: Nonterminal, lookahead: &[Terminal]) -> Option<LlAction> {
        self.row(nonterminal).cell(lookahead).first().copied()
    }

    pub fn row(&self, nonterminal: Nonterminal) -> &LlRow {
        &self.rows[nonterminal.index()]
    }

    /// The collisions that no `%only` or `%except` has settled.
    pub fn collisions(&self) -> impl Iterator<Item = Collision<'_>> {
        (0..self.rows.len()).map(Nonterminal::new).flat_map(|nonterminal| {
            self.row(nonterminal)
                .cells()
                .filter(|(_, actions)| actions.len() > 1)
                .map(move |(lookahead, actions)| Collision { nonterminal, lookahead, actions })
        })
    }
}

impl LlRow {
    /// Enters a rule under the lookaheads that predict it.
    pub fn add_rule(&mut self, grammar: &Grammar, rule: RuleId, predict: &LookaheadSet) {
        let Some(action) = LlAction::for_rule(grammar, rule) else { return };
        for lookahead in predict.iter() {
            let cell = self.0.entry(lookahead.into()).or_default();
            if action != LlAction::HandOver || !cell.contains(&action) {
                cell.push(action);
            }
        }
    }

    /// No action is a syntax error, and more than one is a collision.
    pub fn cell(&self, lookahead: &[Terminal]) -> &[LlAction] {
        self.0.get(lookahead).map_or(&[], Vec::as_slice)
    }

    /// The cells that are not errors.
    pub fn cells(&self) -> impl Iterator<Item = (&[Terminal], &[LlAction])> {
        self.0.iter().map(|(lookahead, cell)| (&lookahead[..], &cell[..]))
    }
}

impl LlAction {
    pub fn rule(self) -> Option<RuleId> {
        match self {
            Self::Expand(rule) => Some(rule),
            Self::HandOver => None,
        }
    }

    /// What the rule puts in the cells of its Predict set.
    fn for_rule(grammar: &Grammar, id: RuleId) -> Option<Self> {
        let rule = &grammar[id];
        let is_operator_rule = grammar.operators().is_some_and(|it| it.nonterminal == rule.head);
        if !is_operator_rule || grammar.is_handed_back(id) {
            return Some(Self::Expand(id));
        }
        // `E -> E + E` starts as some other rule of E does, and that rule fills the cell.
        (rule.body.first() != Some(&rule.head.into())).then_some(Self::HandOver)
    }
}

impl Collision<'_> {
    pub fn to_diagnostic(&self, grammar: &Grammar) -> Diagnostic {
        let (name, lookahead) = (grammar.name(self.nonterminal), grammar.spell(self.lookahead));
        let message = format!("`{name}` has more than one rule for `{lookahead}`");
        let explain = |error: Diagnostic, action: &LlAction| match *action {
            LlAction::Expand(rule) => {
                error.at(grammar[rule].span, format!("rule {}", grammar.rule_label(rule)))
            }
            LlAction::HandOver => error.note("a rule of the precedence parser starts that way too"),
        };
        self.actions
            .iter()
            .fold(Diagnostic::error("ll-collision", message), explain)
            .help("change the rules, or give the token to one of them with `%only` or `%except`")
    }
}
