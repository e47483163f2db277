//! The item automaton: the LR(0) cores, with the lookaheads that each method gives their items.
//!
//! LR(k) is Knuth's construction ("On the Translation of Languages from Left to Right", 1965).
//! LALR(k) lets the same lookaheads flow through the LR(0) automaton until nothing changes, which
//! gives what merging Knuth's states would, without ever making them.

use std::mem;

use koubp_grammar::{
    Budget, FirstSets, Grammar, Limit, LimitReached, Nonterminal, Rule, RuleId, Sets, Symbol,
    Terminal, Worklist,
};

use super::LrMethod;
use super::cores::{self, Core, StateId, Transition};
use super::lookaheads::{Bits, Lookaheads};
use crate::IndexSet;
use crate::item::Item;
use crate::names::Names;

pub(crate) struct Automaton {
    /// The grammar with `S' -> S` added as rule 0. Everything else keeps its id.
    pub(crate) grammar: Grammar,
    pub(crate) method: LrMethod,
    pub(super) start_rule: RuleId,
    pub(super) cores: Vec<Core>,
    pub(super) states: Vec<State>,
    pub(super) lookaheads: Lookaheads,
}

pub(super) struct State {
    pub(super) core: usize,
    /// The lookaheads of each slot of the core.
    pub(super) slots: Vec<Bits>,
    /// Where each transition of the core leads.
    targets: Vec<StateId>,
}

impl Automaton {
    pub(crate) fn new(
        grammar: &Grammar,
        method: LrMethod,
        limit: Limit,
    ) -> Result<Self, LimitReached> {
        let (grammar, start_rule) = augmented(grammar);
        let first = FirstSets::new(&grammar, method.width(), &mut limit.budget("computing First"))?;
        let budget = &mut limit.budget("building the LR automaton");
        let cores = cores::collect(&grammar, start_rule, budget)?;
        let lookaheads = Lookaheads::new(&grammar, &first, budget)?;
        let mut this = Self { grammar, method, start_rule, cores, states: Vec::new(), lookaheads };
        let end = this.lookaheads.bits([[this.grammar.end_marker()]]);
        match method {
            LrMethod::Lr0 => {
                let any = this.lookaheads.bits(this.grammar.terminals().map(|it| [it]));
                let start = this.grammar.start();
                this.assign_by_head(|head| if head == start { &end } else { &any }, budget)?;
            }
            LrMethod::Slr(k) => {
                let sets = Sets::new(&this.grammar, k, limit)?;
                let heads = this.grammar.nonterminals();
                let follow: Vec<_> =
                    heads.map(|head| this.lookaheads.bits(sets.follow(head).iter())).collect();
                this.assign_by_head(|head| &follow[head.index()], budget)?;
            }
            LrMethod::Lalr(_) => this.propagate(end, budget)?,
            LrMethod::Canonical(_) => this.split(end, budget)?,
        }
        Ok(this)
    }

    /// One state for each core, with lookaheads that depend only on the head of an item.
    fn assign_by_head<'a>(
        &mut self,
        lookaheads_of: impl Fn(Nonterminal) -> &'a Bits,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        for (index, core) in self.cores.iter().enumerate() {
            let slots = || core.heads(&self.grammar).map(&lookaheads_of);
            budget.spend(slots().map(Bits::weight).sum())?;
            let targets = core.transitions.iter().map(|transition| transition.target).collect();
            self.states.push(State { core: index, slots: slots().cloned().collect(), targets });
        }
        Ok(())
    }

    /// LALR: a state gets the lookaheads of every way into it.
    fn propagate(&mut self, end: Bits, budget: &mut Budget) -> Result<(), LimitReached> {
        let none = Bits::default();
        self.assign_by_head(|_| &none, budget)?;
        self.states[0].slots[0] = end;
        let mut pending: Worklist = (0..self.states.len()).collect();
        let mut grown: Vec<_> = self.cores.iter().map(|it| vec![true; it.slot_count()]).collect();
        let mut arriving = Bits::default();
        while let Some(state) = pending.pop() {
            let core = &self.cores[state];
            let mut is_new = mem::replace(&mut grown[state], vec![false; core.slot_count()]);
            close(core, &mut self.states[state].slots, &mut is_new, &mut self.lookaheads, budget)?;
            budget.spend(core.items.len().div_ceil(8))?;
            for Transition { target, sources, .. } in &core.transitions {
                for (slot, &source) in sources.iter().enumerate().filter(|(_, it)| is_new[**it]) {
                    // A transition may lead back to its state, so the two can be one set.
                    arriving.copy_from(&self.states[state].slots[source]);
                    budget.spend(arriving.weight())?;
                    if self.states[*target].slots[slot].absorb(&arriving) {
                        grown[*target][slot] = true;
                        pending.push(*target);
                    }
                }
            }
        }
        Ok(())
    }

    /// Canonical LR: each way into a core that brings other lookaheads makes another state.
    fn split(&mut self, end: Bits, budget: &mut Budget) -> Result<(), LimitReached> {
        let mut kernels = IndexSet::from_iter([(0, vec![end])]);
        while let Some((index, mut slots)) = kernels.get_index(self.states.len()).cloned() {
            let core = &self.cores[index];
            slots.resize(core.slot_count(), Bits::default());
            close(
                core,
                &mut slots,
                &mut vec![true; core.slot_count()],
                &mut self.lookaheads,
                budget,
            )?;
            budget.spend(slots.iter().map(Bits::weight).sum())?;
            let mut targets = Vec::new();
            for transition in &core.transitions {
                let kernel: Vec<_> =
                    transition.sources.iter().map(|&source| slots[source].clone()).collect();
                budget.spend(1 + kernel.iter().map(Bits::weight).sum::<usize>())?;
                targets.push(kernels.insert_full((transition.target, kernel)).0);
            }
            self.states.push(State { core: index, slots, targets });
        }
        Ok(())
    }

    pub(crate) fn state_count(&self) -> usize {
        self.states.len()
    }

    pub(crate) fn transitions(&self, state: StateId) -> impl Iterator<Item = (Symbol, StateId)> {
        let State { core, targets, .. } = &self.states[state];
        self.cores[*core].transitions.iter().map(|it| it.symbol).zip(targets.iter().copied())
    }

    pub(crate) fn target(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        self.transitions(state).find(|&(passed, _)| passed == symbol).map(|(_, target)| target)
    }

    /// The kernel, then the closure, each item with what may follow its rule, in no order.
    pub(crate) fn items(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = (Item, impl Iterator<Item = &[Terminal]>)> {
        let State { core, slots, .. } = &self.states[state];
        self.cores[*core].items.iter().map(move |&(item, slot)| {
            (item, slots[slot].iter().map(|number| self.lookaheads.string(number)))
        })
    }

    /// Whether a phrase that starts in this state is reduced to `head` before this lookahead.
    pub(crate) fn reduces_before(
        &self,
        state: StateId,
        head: Nonterminal,
        lookahead: &[Terminal],
    ) -> bool {
        let State { core, slots, .. } = &self.states[state];
        let core = &self.cores[*core];
        core.expanded.get_index_of(&head).is_some_and(|index| {
            let mut numbers = slots[core.kernel_size + index].iter();
            numbers.any(|number| self.lookaheads.string(number) == lookahead)
        })
    }
}

/// Gives the closure items the lookaheads that follow from those of the slots that are new.
/// A slot that grows is marked as new too.
fn close(
    core: &Core,
    slots: &mut [Bits],
    is_new: &mut [bool],
    lookaheads: &mut Lookaheads,
    budget: &mut Budget,
) -> Result<(), LimitReached> {
    // A slot is stale if it has grown since the flows out of it were last followed.
    let mut is_stale = is_new.to_vec();
    while is_stale.contains(&true) {
        budget.spend(slots.len().div_ceil(8) + core.flows.len() / 8)?;
        let mut flows = core.flows.iter().peekable();
        for slot in 0..slots.len() {
            let was_stale = mem::take(&mut is_stale[slot]);
            while let Some(flow) = flows.next_if(|flow| flow.from == slot) {
                if !was_stale {
                    continue;
                }
                let arriving = lookaheads.at(flow.rest, &slots[slot], budget)?;
                if slots[flow.to].absorb(arriving) {
                    (is_stale[flow.to], is_new[flow.to]) = (true, true);
                }
            }
        }
    }
    Ok(())
}

fn augmented(original: &Grammar) -> (Grammar, RuleId) {
    let mut grammar = original.clone();
    let start = Names::of(original).add_primed(&mut grammar, original.start());
    grammar.add_rule(Rule::plain(start, vec![original.start().into()], 0));
    grammar.set_start(start);
    (grammar, RuleId::new(original.rules().len()))
}
