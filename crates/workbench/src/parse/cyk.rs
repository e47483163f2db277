//! The algorithm of Cocke, Younger and Kasami, as in Hopcroft, Motwani and Ullman, "Introduction
//! to Automata Theory, Languages, and Computation", section 7.4.

use std::collections::BTreeMap;

use koubp_grammar::{Budget, Grammar, Limit, LimitReached, Nonterminal, RuleId, Symbol, Terminal};

use crate::Tree;
use crate::transform::{chomsky_normal_form, is_in_chomsky_normal_form};

/// For each stretch of a sentence, the nonterminals that derive it.
pub struct Triangle {
    /// The grammar in Chomsky normal form, to which the cells and the tree refer.
    pub(crate) grammar: Grammar,
    pub(crate) is_converted: bool,
    /// By length less one, then by start.
    rows: Vec<Vec<Cell>>,
}

/// Each nonterminal with the first rule that gave it, and the length of that rule's left part.
type Cell = BTreeMap<Nonterminal, (RuleId, usize)>;

impl Triangle {
    /// Brings the grammar to Chomsky normal form first, if it is not.
    pub fn new(
        grammar: &Grammar,
        sentence: &[Terminal],
        limit: Limit,
    ) -> Result<Self, LimitReached> {
        let is_converted = !is_in_chomsky_normal_form(grammar);
        let grammar =
            if is_converted { chomsky_normal_form(grammar, limit)? } else { grammar.clone() };
        let budget = &mut limit.budget("filling the CYK triangle");
        let mut triangle = Self { grammar, is_converted, rows: Vec::new() };
        for length in 1..=sentence.len() {
            let cells =
                sentence.windows(length).enumerate().map(|(start, stretch)| match stretch {
                    &[token] => triangle.token_cell(token, budget),
                    _ => triangle.cell(start, length, budget),
                });
            let row = cells.collect::<Result<_, _>>()?;
            triangle.rows.push(row);
        }
        Ok(triangle)
    }

    fn token_cell(&self, token: Terminal, budget: &mut Budget) -> Result<Cell, LimitReached> {
        budget.spend(self.grammar.rules().len())?;
        let rules = self.grammar.rules().filter(|(_, rule)| rule.body == [token.into()]);
        Ok(rules.map(|(id, rule)| (rule.head, (id, 1))).collect())
    }

    fn cell(&self, start: usize, length: usize, budget: &mut Budget) -> Result<Cell, LimitReached> {
        let mut cell = Cell::new();
        budget.spend(length)?;
        for split in 1..length {
            let right = &self.rows[length - split - 1][start + split];
            for &left in self.rows[split - 1][start].keys() {
                let users = self.grammar.rules_using(left);
                budget.spend(1 + users.len())?;
                for &id in users {
                    let rule = &self.grammar[id];
                    if let [first, Symbol::Nonterminal(second)] = rule.body[..]
                        && first == left.into()
                        && right.contains_key(&second)
                    {
                        cell.entry(rule.head).or_insert((id, split));
                    }
                }
            }
        }
        Ok(cell)
    }

    /// From the single tokens up to the whole sentence.
    pub(crate) fn rows(&self) -> Vec<Vec<Vec<Nonterminal>>> {
        let heads = |cell: &Cell| cell.keys().copied().collect();
        self.rows.iter().map(|row| row.iter().map(heads).collect()).collect()
    }

    /// One tree of the sentence, if it has any.
    pub fn tree(&self) -> Option<Tree> {
        let (grammar, start) = (&self.grammar, self.grammar.start());
        if self.rows.is_empty() {
            let empty = grammar.rules_of(start).iter().find(|&&it| grammar[it].body.is_empty());
            return Some(Tree(vec![*empty?]));
        }
        let mut rules = Vec::new();
        let mut pending = vec![(start, 0, self.rows.len())];
        while let Some((nonterminal, start, length)) = pending.pop() {
            let &(rule, split) = self.rows[length - 1][start].get(&nonterminal)?;
            rules.push(rule);
            if let [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] = grammar[rule].body[..]
            {
                pending.extend([(right, start + split, length - split), (left, start, split)]);
            }
        }
        Some(Tree(rules))
    }
}
