//! Empty, First, Follow and Predict, for any length k of lookahead.
//!
//! Follow is the least solution of its equations, and is found in the same way as [`FirstSets`].

use crate::{
    Budget, FirstSets, Grammar, Limit, LimitReached, LookaheadSet, Nonterminal, Rule, RuleId,
    Symbol, Worklist,
};

#[derive(Debug)]
pub struct Sets {
    first: FirstSets,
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
        let first = FirstSets::new(grammar, k, budget)?;
        let follow = vec![LookaheadSet::default(); grammar.nonterminals().len()];
        let mut sets = Self { first, follow, predict: Vec::new() };
        sets.solve_follow(grammar, budget)?;
        for (_, rule) in grammar.rules() {
            sets.predict.push(sets.predict_before(rule, sets.follow(rule.head), budget)?);
        }
        Ok(sets)
    }

    pub fn k(&self) -> usize {
        self.first.k()
    }

    pub fn first_sets(&self) -> &FirstSets {
        &self.first
    }

    /// Empty: whether the nonterminal derives ε.
    pub fn is_nullable(&self, nonterminal: Nonterminal) -> bool {
        self.first(nonterminal).contains(&[])
    }

    pub fn first(&self, nonterminal: Nonterminal) -> &LookaheadSet {
        self.first.of(nonterminal)
    }

    /// What can come after the nonterminal.
    pub fn follow(&self, nonterminal: Nonterminal) -> &LookaheadSet {
        &self.follow[nonterminal.index()]
    }

    /// The lookaheads on which a top-down parser may choose the rule, after `%only` and `%except`.
    pub fn predict(&self, rule: RuleId) -> &LookaheadSet {
        &self.predict[rule.index()]
    }

    /// The rule's Predict set in a place where only `follow` can come after its head.
    pub fn predict_before(
        &self,
        rule: &Rule,
        follow: &LookaheadSet,
        budget: &mut Budget,
    ) -> Result<LookaheadSet, LimitReached> {
        let predict = self.first.of_string(&rule.body, budget)?.concat(follow, self.k(), budget)?;
        Ok(match &rule.restriction {
            Some(kept) => predict.iter().filter(|string| kept.allows(string[0])).collect(),
            None => predict,
        })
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
                let rest = self.first.of_string(&rule.body[position + 1..], budget)?;
                let follow = rest.concat(self.follow(rule.head), self.k(), budget)?;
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
