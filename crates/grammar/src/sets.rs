//! Empty, First, Follow and Predict, for any length k of lookahead.
//!
//! Each is the least solution of its equations, found by iteration as in Aho and Ullman, "The
//! Theory of Parsing, Translation, and Compiling", section 5.1. A worklist takes the place of their
//! rounds over all rules.

use crate::{
    Budget, Grammar, Limit, LimitReached, LookaheadSet, Nonterminal, Rule, RuleId, Symbol, Worklist,
};

#[derive(Debug)]
pub struct Sets {
    k: usize,
    first: Vec<LookaheadSet>,
    follow: Vec<LookaheadSet>,
    predict: Vec<LookaheadSet>,
}

impl Sets {
    /// Computes the sets for `k` tokens of lookahead, where `k` is at least 1.
    pub fn new(grammar: &Grammar, k: usize, limit: Limit) -> Result<Self, LimitReached> {
        Self::within(grammar, k, &mut limit.budget("computing First and Follow"))
    }

    /// As [`Sets::new`], but as part of a larger computation.
    pub fn within(grammar: &Grammar, k: usize, budget: &mut Budget) -> Result<Self, LimitReached> {
        assert!(k > 0, "the sets are defined for k from 1 up");
        let unknown = vec![LookaheadSet::default(); grammar.nonterminals().len()];
        let mut sets = Self { k, first: unknown.clone(), follow: unknown, predict: Vec::new() };
        sets.solve_first(grammar, budget)?;
        sets.solve_follow(grammar, budget)?;
        for (_, rule) in grammar.rules() {
            sets.predict.push(sets.predict_before(rule, sets.follow(rule.head), budget)?);
        }
        Ok(sets)
    }

    pub fn k(&self) -> usize {
        self.k
    }

    /// Empty: whether the nonterminal derives ε.
    pub fn is_nullable(&self, nonterminal: Nonterminal) -> bool {
        self.first(nonterminal).contains(&[])
    }

    /// How the strings that the nonterminal derives can start. It holds ε if that is one of them.
    pub fn first(&self, nonterminal: Nonterminal) -> &LookaheadSet {
        &self.first[nonterminal.index()]
    }

    /// What can come after the nonterminal.
    pub fn follow(&self, nonterminal: Nonterminal) -> &LookaheadSet {
        &self.follow[nonterminal.index()]
    }

    /// The lookaheads on which a top-down parser may choose the rule, after `%only` and `%except`.
    pub fn predict(&self, rule: RuleId) -> &LookaheadSet {
        &self.predict[rule.index()]
    }

    /// First of a string of symbols.
    pub fn first_of(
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
                Symbol::Nonterminal(next) => first.concat(self.first(next), self.k, budget),
            }?;
        }
        Ok(first)
    }

    /// The rule's Predict set in a place where only `follow` can come after its head.
    pub fn predict_before(
        &self,
        rule: &Rule,
        follow: &LookaheadSet,
        budget: &mut Budget,
    ) -> Result<LookaheadSet, LimitReached> {
        let predict = self.first_of(&rule.body, budget)?.concat(follow, self.k, budget)?;
        Ok(match &rule.restriction {
            Some(kept) => predict.iter().filter(|string| kept.allows(string[0])).collect(),
            None => predict,
        })
    }

    /// For `A -> α`, First(A) includes First(α).
    fn solve_first(&mut self, grammar: &Grammar, budget: &mut Budget) -> Result<(), LimitReached> {
        // Grammars are mostly written from the top down, and First flows up.
        let mut pending: Worklist = (0..grammar.rules().len()).rev().collect();
        while let Some(index) = pending.pop() {
            let rule = &grammar[RuleId::new(index)];
            let first = self.first_of(&rule.body, budget)?;
            if self.first[rule.head.index()].absorb(&first, budget)? {
                let users = grammar.rules_using(rule.head);
                budget.spend(users.len())?;
                pending.extend(users.iter().map(|user| user.index()));
            }
        }
        Ok(())
    }

    /// For `A -> α B β`, Follow(B) includes First(β) followed by Follow(A).
    fn solve_follow(&mut self, grammar: &Grammar, budget: &mut Budget) -> Result<(), LimitReached> {
        self.follow[grammar.start().index()] = LookaheadSet::of(&[grammar.end_marker()]);
        let mut pending: Worklist = (0..grammar.rules().len()).collect();
        while let Some(index) = pending.pop() {
            let rule = &grammar[RuleId::new(index)];
            budget.spend(rule.body.len())?;
            for (position, symbol) in rule.body.iter().enumerate() {
                let Symbol::Nonterminal(nonterminal) = *symbol else { continue };
                let rest = self.first_of(&rule.body[position + 1..], budget)?;
                let follow = rest.concat(self.follow(rule.head), self.k, budget)?;
                if self.follow[nonterminal.index()].absorb(&follow, budget)? {
                    let rules = grammar.rules_of(nonterminal);
                    budget.spend(rules.len())?;
                    pending.extend(rules.iter().map(|rule| rule.index()));
                }
            }
        }
        Ok(())
    }
}
