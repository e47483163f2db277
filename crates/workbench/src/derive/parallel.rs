//! Derivation in a parallel communicating (PC) system: each component rewrites its own form, all
//! in lockstep, and query symbols fetch the forms of others (Păun and Sântean, "Parallel
//! Communicating Grammar Systems: the Regular Case", 1989). The first component is the master.

use koubp_grammar::{
    Budget, Communication, ComponentId, Grammar, LimitReached, Rule, RuleId, Symbol, Terminal,
};
use rustc_hash::FxHashMap;

use super::search::{self, Goal, rewritten};
use super::{Cause, Form};
use crate::shortest::Shortest;

pub(super) struct System<'a> {
    grammar: &'a Grammar,
    /// For the rules [without their queries](without_queries).
    shortest: Shortest<'a>,
    goal: Goal<'a>,
    /// The component that each query symbol asks.
    asked: FxHashMap<Terminal, usize>,
    is_returning: bool,
}

/// All the rules as one grammar, in which a query gives nothing. No nonterminal of the system
/// derives anything shorter than it does here.
pub(super) fn without_queries(grammar: &Grammar) -> Grammar {
    let asked = asked_components(grammar);
    let is_kept = |symbol: &Symbol| symbol.terminal().is_none_or(|it| !asked.contains_key(&it));
    let kept = |rule: &Rule| rule.body.iter().copied().filter(is_kept).collect();
    grammar.with_rules(grammar.rules().map(|(_, rule)| Rule { body: kept(rule), ..rule.clone() }))
}

/// Whether only the master asks.
pub(crate) fn is_centralised(grammar: &Grammar) -> bool {
    let asked = asked_components(grammar);
    let others = grammar.rules().filter(|(_, rule)| rule.component != Some(ComponentId::new(0)));
    let mut terminals = others.flat_map(|(_, rule)| &rule.body).filter_map(|it| it.terminal());
    !terminals.any(|terminal| asked.contains_key(&terminal))
}

fn asked_components(grammar: &Grammar) -> FxHashMap<Terminal, usize> {
    let components = grammar.components().iter().enumerate();
    components.filter_map(|(index, component)| Some((component.query?, index))).collect()
}

impl<'a> System<'a> {
    pub(super) fn new(grammar: &'a Grammar, without_queries: &'a Grammar, goal: Goal<'a>) -> Self {
        let (shortest, asked) = (Shortest::new(without_queries), asked_components(grammar));
        let is_returning = grammar.communication() == Some(Communication::Returning);
        Self { grammar, shortest, goal, asked, is_returning }
    }

    fn axiom(&self, component: usize) -> Form {
        Vec::from_iter(self.grammar.components()[component].axiom.map(Symbol::from)).into()
    }

    fn asks(&self, symbol: Symbol) -> Option<usize> {
        self.asked.get(&symbol.terminal()?).copied()
    }

    fn has_query(&self, form: &Form) -> bool {
        form.symbols.iter().any(|&symbol| self.asks(symbol).is_some())
    }

    /// Answers each query for a form that has none. `None` if the queries wait for each other.
    fn communicate(
        &self,
        forms: &[Form],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Form>>, LimitReached> {
        let is_ready: Vec<_> = forms.iter().map(|form| !self.has_query(form)).collect();
        let (mut next, mut answered) = (Vec::new(), Vec::new());
        for form in forms {
            let mut result = Form { symbols: Vec::new(), is_overlong: form.is_overlong };
            for &symbol in &form.symbols {
                let Some(asked) = self.asks(symbol).filter(|&asked| is_ready[asked]) else {
                    result.symbols.push(symbol);
                    continue;
                };
                budget.spend(1 + forms[asked].symbols.len())?;
                result.symbols.extend(&forms[asked].symbols);
                result.is_overlong |= forms[asked].is_overlong;
                answered.push(asked);
            }
            next.push(self.abridged(result));
        }
        if self.is_returning {
            answered.iter().for_each(|&asked| next[asked] = self.axiom(asked));
        }
        Ok((!answered.is_empty()).then_some(next))
    }

    /// What one component can make of its form in a step. Nothing, if it is stuck.
    fn rewritings(
        &self,
        component: usize,
        form: &Form,
        budget: &mut Budget,
    ) -> Result<Vec<(Option<RuleId>, Form)>, LimitReached> {
        if form.symbols.iter().all(|symbol| symbol.terminal().is_some()) {
            return Ok(vec![(None, form.clone())]);
        }
        let mut results = Vec::new();
        for (position, symbol) in form.symbols.iter().enumerate() {
            let rules = symbol.nonterminal().map_or(&[][..], |head| self.grammar.rules_of(head));
            budget.spend(rules.len())?;
            for &rule in rules {
                if self.grammar[rule].component == Some(ComponentId::new(component)) {
                    let symbols = rewritten(self.grammar, &form.symbols, position, rule, budget)?;
                    results.push((Some(rule), self.abridged(Form { symbols, ..*form })));
                }
            }
        }
        Ok(results)
    }

    /// Every way to choose one rewriting for each component.
    fn lockstep(
        &self,
        forms: &[Form],
        budget: &mut Budget,
    ) -> Result<Vec<(Cause, Vec<Form>)>, LimitReached> {
        let mut partial = vec![(Vec::new(), Vec::new())];
        for (component, form) in forms.iter().enumerate() {
            let mut choices = self.rewritings(component, form, budget)?;
            choices.retain(|(_, form)| component > 0 || self.suits_master(form));
            let mut longer = Vec::new();
            for (rules, forms) in &partial {
                for (rule, form) in &choices {
                    let forms: Vec<Form> = forms.iter().chain([form]).cloned().collect();
                    budget.spend(forms.iter().map(|form| 4 + form.symbols.len()).sum())?;
                    longer.push((rules.iter().chain(rule).copied().collect(), forms));
                }
            }
            partial = longer;
        }
        Ok(partial.into_iter().map(|(rules, forms)| (Cause::Lockstep(rules), forms)).collect())
    }

    /// A form that is too long for any sentence sought must still be followed, since its component
    /// can block the others. But its terminals no longer matter, nor the order of the rest.
    fn abridged(&self, mut form: Form) -> Form {
        let is_final = |&it: &Symbol| it.terminal().is_some() && self.asks(it).is_none();
        form.is_overlong |=
            form.symbols.iter().copied().filter(is_final).count() > self.goal.length();
        if form.is_overlong {
            form.symbols.retain(|symbol| !is_final(symbol));
            form.symbols.sort_unstable();
        }
        form
    }

    /// Whether the master can be asked for its form and start again.
    fn can_restart(&self) -> bool {
        self.is_returning && self.grammar.components()[0].query.is_some()
    }

    fn suits_master(&self, form: &Form) -> bool {
        let is_final = |terminal| !self.asked.contains_key(&terminal);
        self.can_restart()
            || (!form.is_overlong && self.goal.admits(&form.symbols, &self.shortest, is_final))
    }
}

impl search::System for System<'_> {
    type Configuration = Vec<Form>;

    fn goal(&self) -> Goal<'_> {
        self.goal
    }

    fn start(&self) -> Vec<Form> {
        (0..self.grammar.components().len()).map(|component| self.axiom(component)).collect()
    }

    fn forms<'a>(&self, forms: &'a Vec<Form>) -> &'a [Form] {
        forms
    }

    fn sentence(&self, forms: &Vec<Form>) -> Option<Vec<Terminal>> {
        let master = Some(&forms[0]).filter(|form| !form.is_overlong && !self.has_query(form))?;
        master.symbols.iter().map(|symbol| symbol.terminal()).collect()
    }

    fn successors(
        &self,
        forms: &Vec<Form>,
        budget: &mut Budget,
    ) -> Result<Vec<(Cause, Vec<Form>)>, LimitReached> {
        if !self.can_restart() && self.sentence(forms).is_some() {
            return Ok(Vec::new());
        }
        if !forms.iter().any(|form| self.has_query(form)) {
            return self.lockstep(forms, budget);
        }
        let next = self.communicate(forms, budget)?.filter(|next| self.suits_master(&next[0]));
        Ok(Vec::from_iter(next.map(|next| (Cause::Communication, next))))
    }
}
