//! Earley's algorithm ("An Efficient Context-Free Parsing Algorithm", 1970), which takes any
//! grammar. Each item keeps every way in which it was made, so the chart is a shared forest.

use koubp_grammar::{Budget, Grammar, LimitReached, Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::item::Item;

/// A node has a list of its own and an entry in a map.
const STEPS_PER_NODE: usize = 4;

pub(super) type NodeId = usize;

/// Something that derives the tokens from `origin` up to the position at which it was made.
pub(super) struct Node {
    pub(super) label: Label,
    origin: usize,
    /// The first way uses only older nodes, so taking it everywhere gives a finite tree.
    pub(super) ways: SmallVec<[Way; 1]>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Label {
    /// Each way is one complete item.
    Nonterminal(Nonterminal),
    /// What stands before the dot. Each way is the item before, and the nonterminal passed if any.
    Item(Item),
}

pub(super) type Way = SmallVec<[NodeId; 2]>;

pub(super) struct Chart {
    pub(super) nodes: Vec<Node>,
    /// The start symbol over the whole sentence.
    pub(super) root: Option<NodeId>,
    /// How many tokens some item got past.
    pub(super) progress: usize,
}

struct Parser<'a> {
    grammar: &'a Grammar,
    nodes: Vec<Node>,
    position: usize,
    /// The nodes that end at this position, by label and origin.
    current: FxHashMap<(Label, usize), NodeId>,
    /// The items that wait for a nonterminal that starts at a position.
    waiting: FxHashMap<(Nonterminal, usize), Vec<(Item, NodeId)>>,
    /// The nonterminals that were found to be empty at this position.
    empty: FxHashMap<Nonterminal, NodeId>,
    /// The items that the next token advances.
    scanned: Vec<(Item, NodeId)>,
    budget: &'a mut Budget,
}

pub(super) fn parse(
    grammar: &Grammar,
    sentence: &[Terminal],
    budget: &mut Budget,
) -> Result<Chart, LimitReached> {
    let (nodes, current, waiting, empty, scanned) = Default::default();
    let mut parser =
        Parser { grammar, nodes, position: 0, current, waiting, empty, scanned, budget };
    parser.predict(grammar.start())?;
    let mut done = 0;
    loop {
        while done < parser.nodes.len() {
            parser.process(done, sentence.get(parser.position).copied())?;
            done += 1;
        }
        if parser.scanned.is_empty() {
            break;
        }
        parser.scan()?;
    }
    let whole = parser.current.get(&(Label::Nonterminal(grammar.start()), 0));
    let root = whole.copied().filter(|_| parser.position == sentence.len());
    Ok(Chart { nodes: parser.nodes, root, progress: parser.position })
}

impl Parser<'_> {
    /// An item and a nonterminal are joined by whichever of them is processed later. So they are
    /// joined exactly once, even if the nonterminal is empty.
    fn process(&mut self, node: NodeId, token: Option<Terminal>) -> Result<(), LimitReached> {
        let Node { label, origin, .. } = self.nodes[node];
        let item = match label {
            Label::Nonterminal(nonterminal) => return self.complete(nonterminal, node),
            Label::Item(item) => item,
        };
        match item.next_symbol(self.grammar) {
            None => self.add(Label::Nonterminal(self.grammar[item.rule].head), origin, &[node])?,
            Some(Symbol::Terminal(next)) if Some(next) == token => self.scanned.push((item, node)),
            Some(Symbol::Terminal(_)) => {}
            Some(Symbol::Nonterminal(next)) => {
                self.predict(next)?;
                self.waiting.entry((next, self.position)).or_default().push((item, node));
                if let Some(&empty) = self.empty.get(&next) {
                    self.add(Label::Item(item.advanced()), origin, &[node, empty])?;
                }
            }
        }
        Ok(())
    }

    fn predict(&mut self, nonterminal: Nonterminal) -> Result<(), LimitReached> {
        if self.waiting.contains_key(&(nonterminal, self.position)) {
            return Ok(());
        }
        self.waiting.insert((nonterminal, self.position), Vec::new());
        let mut rules = self.grammar.rules_of(nonterminal).iter();
        rules.try_for_each(|&rule| self.add(Label::Item(Item::start_of(rule)), self.position, &[]))
    }

    fn complete(&mut self, nonterminal: Nonterminal, node: NodeId) -> Result<(), LimitReached> {
        let origin = self.nodes[node].origin;
        if origin == self.position {
            self.empty.insert(nonterminal, node);
        }
        for (item, waiter) in self.waiting[&(nonterminal, origin)].clone() {
            self.add(Label::Item(item.advanced()), self.nodes[waiter].origin, &[waiter, node])?;
        }
        Ok(())
    }

    fn scan(&mut self) -> Result<(), LimitReached> {
        self.position += 1;
        (self.current, self.empty) = Default::default();
        for (item, node) in std::mem::take(&mut self.scanned) {
            self.add(Label::Item(item.advanced()), self.nodes[node].origin, &[node])?;
        }
        Ok(())
    }

    fn add(&mut self, label: Label, origin: usize, way: &[NodeId]) -> Result<(), LimitReached> {
        let node = *self.current.entry((label, origin)).or_insert(self.nodes.len());
        if node == self.nodes.len() {
            self.budget.spend(STEPS_PER_NODE)?;
            self.nodes.push(Node { label, origin, ways: SmallVec::new() });
        }
        self.nodes[node].ways.push(way.into());
        self.budget.spend(2)
    }
}
