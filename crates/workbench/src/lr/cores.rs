//! The canonical collection of LR(0) item sets, as in Aho, Lam, Sethi and Ullman, "Compilers",
//! section 4.6. Each set is the core of the states that have its items with any lookaheads.
//!
//! Items that must have the same lookaheads share a *slot*: each kernel item has its own, and the
//! items that the closure adds for one nonterminal have one together.

use koubp_grammar::{Budget, Grammar, LimitReached, Nonterminal, RuleId, Symbol};
use smallvec::SmallVec;

use crate::item::Item;
use crate::{IndexMap, IndexSet};

/// States are numbered from 0, the start, in the order in which a breadth-first search finds them.
pub(crate) type StateId = usize;

/// Most kernels have one item or two, and there is a list for each transition.
type Few<T> = SmallVec<[T; 2]>;

/// A core is several lists, and so is the row that is written for it.
const STEPS_PER_CORE: usize = 50;

pub(super) struct Core {
    /// The kernel, then the closure, each item with its slot.
    pub(super) items: Vec<(Item, usize)>,
    pub(super) kernel_size: usize,
    /// The nonterminals that the closure expands. Their slots come after those of the kernel.
    pub(super) expanded: IndexSet<Nonterminal>,
    /// In the order of the slots that they come from.
    pub(super) flows: Vec<Flow>,
    pub(super) transitions: Vec<Transition>,
}

/// For `A -> α . B β` in slot `from`: the slot of B gets First of β and what `from` has.
pub(super) struct Flow {
    pub(super) from: usize,
    pub(super) to: usize,
    /// `A -> α B . β`
    pub(super) rest: Item,
}

pub(super) struct Transition {
    pub(super) symbol: Symbol,
    pub(super) target: StateId,
    /// For each kernel item of the target, the slot here that it comes from.
    pub(super) sources: Few<usize>,
}

pub(super) fn collect(
    grammar: &Grammar,
    start_rule: RuleId,
    budget: &mut Budget,
) -> Result<Vec<Core>, LimitReached> {
    let mut kernels = IndexSet::from_iter([Few::from_slice(&[Item::start_of(start_rule)])]);
    let mut cores = Vec::new();
    while let Some(kernel) = kernels.get_index(cores.len()) {
        let mut core = Core::closure(grammar, kernel);
        budget.spend(STEPS_PER_CORE + 2 * core.items.len())?;
        for (symbol, mut moved) in core.moves(grammar) {
            moved.sort_unstable();
            let (kernel, sources) = moved.into_iter().unzip();
            let (target, _) = kernels.insert_full(kernel);
            core.transitions.push(Transition { symbol, target, sources });
        }
        cores.push(core);
    }
    Ok(cores)
}

impl Core {
    fn closure(grammar: &Grammar, kernel: &[Item]) -> Self {
        let mut items: Vec<_> = kernel.iter().copied().zip(0..).collect();
        let (mut expanded, mut flows) = (IndexSet::default(), Vec::new());
        let mut done = 0;
        while let Some(&(item, from)) = items.get(done) {
            done += 1;
            let Some(Symbol::Nonterminal(next)) = item.next_symbol(grammar) else { continue };
            let (index, is_new) = expanded.insert_full(next);
            let to = kernel.len() + index;
            flows.push(Flow { from, to, rest: item.advanced() });
            if is_new {
                items.extend(grammar.rules_of(next).iter().map(|&rule| (Item::start_of(rule), to)));
            }
        }
        Self { items, kernel_size: kernel.len(), expanded, flows, transitions: Vec::new() }
    }

    /// The items with the dot moved over each symbol that it can pass.
    fn moves(&self, grammar: &Grammar) -> IndexMap<Symbol, Few<(Item, usize)>> {
        let mut moves: IndexMap<_, Few<_>> = IndexMap::default();
        for &(item, slot) in &self.items {
            if let Some(symbol) = item.next_symbol(grammar) {
                moves.entry(symbol).or_default().push((item.advanced(), slot));
            }
        }
        moves
    }

    pub(super) fn slot_count(&self) -> usize {
        self.kernel_size + self.expanded.len()
    }

    /// For each slot, the head of its items.
    pub(super) fn heads(&self, grammar: &Grammar) -> impl Iterator<Item = Nonterminal> {
        let kernel = self.items[..self.kernel_size].iter();
        kernel.map(|(item, _)| grammar[item.rule].head).chain(self.expanded.iter().copied())
    }
}
