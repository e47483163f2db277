//! Derivation trees. They are flat lists, so that no depth can overflow the stack.

use koubp_grammar::{Budget, Grammar, LimitReached, RuleId, Symbol};

/// A derivation tree, as its left parse: the rules of the leftmost derivation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tree(pub(crate) Vec<RuleId>);

/// One node of a [`Tree`].
pub(crate) struct Node {
    pub(crate) symbol: Symbol,
    /// The rule that expands a nonterminal.
    pub(crate) rule: Option<RuleId>,
    /// An index into [`Tree::nodes`].
    pub(crate) parent: Option<usize>,
    pub(crate) depth: usize,
    pub(crate) is_last_child: bool,
}

impl Node {
    /// Whether an ε-rule expands it.
    pub(crate) fn is_empty(&self, grammar: &Grammar) -> bool {
        self.rule.is_some_and(|rule| grammar[rule].body.is_empty())
    }
}

/// Which nonterminal of a sentential form is rewritten next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Leftmost,
    Rightmost,
}

impl Tree {
    pub fn left_parse(&self) -> &[RuleId] {
        &self.0
    }

    /// The rules in the order of a bottom-up parser: the rightmost derivation, backwards.
    pub fn right_parse(&self, grammar: &Grammar) -> Vec<RuleId> {
        let mut parse = Vec::new();
        // Each open rule, with the number of subtrees that it still waits for.
        let mut open: Vec<(RuleId, usize)> = Vec::new();
        for &rule in &self.0 {
            open.push((rule, grammar[rule].nonterminals().count()));
            while let Some((complete, _)) = open.pop_if(|(_, waiting)| *waiting == 0) {
                parse.push(complete);
                if let Some((_, waiting)) = open.last_mut() {
                    *waiting -= 1;
                }
            }
        }
        parse
    }

    /// Parents before their children, and children from the left.
    pub(crate) fn nodes(&self, grammar: &Grammar) -> Vec<Node> {
        let node = |symbol, parent, depth, is_last_child| Node {
            symbol,
            rule: None,
            parent,
            depth,
            is_last_child,
        };
        let mut rules = self.0.iter().copied();
        let mut nodes = Vec::new();
        let mut pending = vec![node(grammar[self.0[0]].head.into(), None, 0, true)];
        while let Some(mut next) = pending.pop() {
            next.rule = next.symbol.nonterminal().and_then(|_| rules.next());
            let body = next.rule.map_or(&[][..], |rule| &grammar[rule].body);
            pending.extend(body.iter().rev().enumerate().map(|(from_end, &symbol)| {
                node(symbol, Some(nodes.len()), next.depth + 1, from_end == 0)
            }));
            nodes.push(next);
        }
        nodes
    }

    /// Each rule of the derivation, with the sentential form that it gives.
    pub(crate) fn derivation(
        &self,
        grammar: &Grammar,
        order: Order,
        budget: &mut Budget,
    ) -> Result<Vec<(RuleId, Vec<Symbol>)>, LimitReached> {
        let rules = match order {
            Order::Leftmost => self.0.clone(),
            Order::Rightmost => self.right_parse(grammar).into_iter().rev().collect(),
        };
        let mut form = vec![Symbol::from(grammar.start())];
        let mut steps = Vec::new();
        for rule in rules {
            let is_nonterminal = |symbol: &Symbol| symbol.nonterminal().is_some();
            let position = match order {
                Order::Leftmost => form.iter().position(is_nonterminal),
                Order::Rightmost => form.iter().rposition(is_nonterminal),
            };
            let position = position.expect("a tree has a nonterminal for each of its rules");
            form.splice(position..=position, grammar[rule].body.iter().copied());
            budget.spend(1 + form.len())?;
            steps.push((rule, form.clone()));
        }
        Ok(steps)
    }
}

/// Trees that grow from their leaves, as a parser completes one phrase after another.
#[derive(Default)]
pub(crate) struct Phrases(Vec<(RuleId, Vec<Phrase>)>);

#[derive(Clone, Copy)]
pub(crate) struct Phrase(usize);

impl Phrases {
    /// `children` has a phrase for each nonterminal of the rule's body.
    pub(crate) fn add(&mut self, rule: RuleId, children: Vec<Phrase>) -> Phrase {
        self.0.push((rule, children));
        Phrase(self.0.len() - 1)
    }

    /// Replaces the phrases of the rule's body, on top of the stack, with one for its head.
    pub(crate) fn reduce(&mut self, grammar: &Grammar, rule: RuleId, stack: &mut Vec<Phrase>) {
        let children = stack.split_off(stack.len() - grammar[rule].nonterminals().count());
        stack.push(self.add(rule, children));
    }

    pub(crate) fn tree(&self, root: Phrase) -> Tree {
        let mut rules = Vec::new();
        let mut pending = vec![root];
        while let Some(Phrase(index)) = pending.pop() {
            let (rule, children) = &self.0[index];
            rules.push(*rule);
            pending.extend(children.iter().rev());
        }
        Tree(rules)
    }
}
