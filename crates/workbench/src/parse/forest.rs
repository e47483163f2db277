//! All the trees of a sentence: how many there are, and the first few.

use koubp_grammar::{Budget, Grammar, Limit, LimitReached, RuleId, Terminal};
use num_bigint::BigUint;

use super::earley::{self, Chart, Label, NodeId};
use crate::Tree;

pub struct Forest {
    chart: Chart,
    limit: Limit,
}

#[derive(Debug, PartialEq, Eq)]
pub enum TreeCount {
    Finite(BigUint),
    /// By these rules a nonterminal of some tree derives itself, as often as one likes.
    Infinite(Vec<RuleId>),
}

#[derive(Clone)]
enum Visit {
    NotYet,
    Open,
    Counted(BigUint),
}

impl Forest {
    /// Parses by the rules alone: declarations play no part.
    pub fn new(
        grammar: &Grammar,
        sentence: &[Terminal],
        limit: Limit,
    ) -> Result<Self, LimitReached> {
        Ok(Self { chart: earley::parse(grammar, sentence, &mut limit.budget("parsing"))?, limit })
    }

    pub fn is_accepted(&self) -> bool {
        self.chart.root.is_some()
    }

    /// The length of the longest prefix that the rules can read.
    pub(crate) fn progress(&self) -> usize {
        self.chart.progress
    }

    /// A depth-first search that sums over the ways of a node, and multiplies within each.
    pub fn count(&self) -> Result<TreeCount, LimitReached> {
        let budget = &mut self.limit.budget("counting the trees");
        let mut visits = vec![Visit::NotYet; self.chart.nodes.len()];
        let open = |node: NodeId| (node, self.chart.nodes[node].ways.iter().flatten());
        let mut path = Vec::from_iter(self.chart.root.map(open));
        let mut last = BigUint::ZERO;
        while let Some((node, parts)) = path.last_mut() {
            visits[*node] = Visit::Open;
            match parts.find(|&&part| !matches!(visits[part], Visit::Counted(_))) {
                Some(&part) if matches!(visits[part], Visit::Open) => {
                    let cycle = path.iter().map(|&(node, _)| node).skip_while(|&it| it != part);
                    return Ok(TreeCount::Infinite(self.rules_along(&cycle.collect::<Vec<_>>())));
                }
                Some(&part) => path.push(open(part)),
                None => {
                    last = self.count_node(*node, &visits, budget)?;
                    visits[*node] = Visit::Counted(last.clone());
                    path.pop();
                }
            }
        }
        Ok(TreeCount::Finite(last))
    }

    fn count_node(
        &self,
        node: NodeId,
        visits: &[Visit],
        budget: &mut Budget,
    ) -> Result<BigUint, LimitReached> {
        let words = |number: &BigUint| number.iter_u64_digits().len();
        let mut sum = BigUint::ZERO;
        for way in &self.chart.nodes[node].ways {
            let mut product = BigUint::from(1_u8);
            for &part in way {
                if let Visit::Counted(count) = &visits[part] {
                    budget.spend(1 + words(&product) * words(count) / 16)?;
                    product *= count;
                }
            }
            sum += product;
        }
        Ok(sum)
    }

    fn rules_along(&self, cycle: &[NodeId]) -> Vec<RuleId> {
        let successors = cycle.iter().cycle().skip(1);
        cycle.iter().zip(successors).filter_map(|(&node, &next)| self.rule(node, next)).collect()
    }

    /// The rule that is chosen by going from a nonterminal to one of its complete items.
    fn rule(&self, node: NodeId, part: NodeId) -> Option<RuleId> {
        match (self.chart.nodes[node].label, self.chart.nodes[part].label) {
            (Label::Nonterminal(_), Label::Item(item)) => Some(item.rule),
            _ => None,
        }
    }

    /// Up to `most` different trees. A tree is a choice of way at each node, and the choices are
    /// stepped through like the digits of a counter.
    pub fn trees(&self, most: usize) -> Result<Vec<Tree>, LimitReached> {
        let Some(root) = self.chart.root else { return Ok(Vec::new()) };
        let budget = &mut self.limit.budget("listing the trees");
        let (mut trees, mut choices) = (Vec::new(), Vec::new());
        while trees.len() < most {
            trees.push(self.tree(root, &mut choices, budget)?);
            let is_last = |&mut (node, way): &mut (NodeId, usize)| {
                way + 1 == self.chart.nodes[node].ways.len()
            };
            while choices.pop_if(is_last).is_some() {}
            let Some((_, way)) = choices.last_mut() else { break };
            *way += 1;
        }
        Ok(trees)
    }

    /// The tree that starts with these choices, and goes on with the first way of every node.
    fn tree(
        &self,
        root: NodeId,
        choices: &mut Vec<(NodeId, usize)>,
        budget: &mut Budget,
    ) -> Result<Tree, LimitReached> {
        /// Each node is drawn later, which costs more than finding it.
        const STEPS_PER_NODE: usize = 8;

        let (mut rules, mut pending, mut made) = (Vec::new(), vec![root], 0);
        while let Some(node) = pending.pop() {
            budget.spend(STEPS_PER_NODE)?;
            if made == choices.len() {
                choices.push((node, 0));
            }
            let way = &self.chart.nodes[node].ways[choices[made].1];
            made += 1;
            rules.extend(way.first().and_then(|&part| self.rule(node, part)));
            pending.extend(way.iter().rev());
        }
        Ok(Tree(rules))
    }
}
