//! First, for any length k of lookahead.
//!
//! It is the least solution of its equations, found by iteration as in Aho and Ullman, "The Theory
//! of Parsing, Translation, and Compiling", section 5.1. A worklist takes the place of their rounds
//! over all rules.

use crate::{Budget, Grammar, LimitReached, LookaheadSet, Nonterminal, RuleId, Symbol, Worklist};

#[derive(Debug)]
pub struct FirstSets {
    k: usize,
    sets: Vec<LookaheadSet>,
}

impl FirstSets {
    /// For `A -> α`, First(A) includes First(α). `k` is at least 1.
    pub fn new(grammar: &Grammar, k: usize, budget: &mut Budget) -> Result<Self, LimitReached> {
        assert!(k > 0, "the sets are defined for k from 1 up");
        let mut this =
            Self { k, sets: vec![LookaheadSet::default(); grammar.nonterminals().len()] };
        // Grammars are mostly written from the top down, and First flows up.
        let mut pending: Worklist = (0..grammar.rules().len()).rev().collect();
        while let Some(index) = pending.pop() {
            let rule = &grammar[RuleId::new(index)];
            let first = this.of_string(&rule.body, budget)?;
            if this.sets[rule.head.index()].absorb(&first, budget)? {
                let users = grammar.rules_using(rule.head);
                budget.spend(users.len())?;
                pending.extend(users.iter().map(|user| user.index()));
            }
        }
        Ok(this)
    }

    pub fn k(&self) -> usize {
        self.k
    }

    /// How the strings that the nonterminal derives can start. It holds ε if that is one of them.
    pub fn of(&self, nonterminal: Nonterminal) -> &LookaheadSet {
        &self.sets[nonterminal.index()]
    }

    pub fn of_string(
        &self,
        symbols: &[Symbol],
        budget: &mut Budget,
    ) -> Result<LookaheadSet, LimitReached> {
        let mut first = LookaheadSet::of(&[]);
        for &symbol in symbols {
            if first.is_complete(self.k) {
                break;
            }
            first = match symbol {
                Symbol::Terminal(next) => first.concat(&LookaheadSet::of(&[next]), self.k, budget),
                Symbol::Nonterminal(next) => first.concat(self.of(next), self.k, budget),
            }?;
        }
        Ok(first)
    }
}
