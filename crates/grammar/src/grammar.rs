//! A grammar or grammar system, with its symbols resolved to ids.

use std::collections::BTreeSet;
use std::ops::Index;

use koubp_diagnostics::Span;

use crate::{
    Communication, Component, ComponentId, Nonterminal, Operators, Precedence, RuleId, Symbol,
    Terminal,
};

/// A context-free grammar. It is a grammar system if it has [components](Self::components).
///
/// Index it with a [`RuleId`] or a [`ComponentId`].
#[derive(Clone, Debug)]
pub struct Grammar {
    /// The last one is the end marker.
    pub(crate) terminals: Vec<TerminalEntry>,
    pub(crate) nonterminals: Vec<NonterminalEntry>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) components: Vec<Component>,
    pub(crate) start: Nonterminal,
    pub(crate) operators: Option<Operators>,
    pub(crate) communication: Option<Communication>,
}

#[derive(Clone, Debug)]
pub(crate) struct TerminalEntry {
    pub(crate) name: String,
    pub(crate) spelling: String,
    pub(crate) precedence: Option<Precedence>,
}

#[derive(Clone, Debug)]
pub(crate) struct NonterminalEntry {
    pub(crate) name: String,
    pub(crate) rules: Vec<RuleId>,
    pub(crate) used_in: Vec<RuleId>,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub head: Nonterminal,
    pub body: Vec<Symbol>,
    /// `None` in a plain grammar.
    pub component: Option<ComponentId>,
    /// The rule's place in its component, or in a plain grammar, counted from 1.
    pub number: usize,
    /// Given by `%name`.
    pub name: Option<String>,
    pub restriction: Option<Restriction>,
    /// Given by `%prec`, or else that of the last terminal in the body.
    pub precedence: Option<Precedence>,
    /// Where the body is written.
    pub span: Span,
}

/// Settles an LL collision by taking tokens out of a rule's Predict set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Restriction {
    Only(BTreeSet<Terminal>),
    Except(BTreeSet<Terminal>),
}

impl NonterminalEntry {
    pub(crate) fn new(name: &str) -> Self {
        Self { name: name.to_owned(), rules: Vec::new(), used_in: Vec::new() }
    }
}

impl Restriction {
    pub fn allows(&self, next: Terminal) -> bool {
        match self {
            Self::Only(terminals) => terminals.contains(&next),
            Self::Except(terminals) => !terminals.contains(&next),
        }
    }
}

impl Rule {
    /// The nonterminals of the body, from the left.
    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> {
        self.body.iter().filter_map(|symbol| symbol.nonterminal())
    }
}

impl Grammar {
    pub fn start(&self) -> Nonterminal {
        self.start
    }

    /// Every terminal, and last the end marker.
    pub fn terminals(&self) -> impl ExactSizeIterator<Item = Terminal> + Clone + use<> {
        (0..self.terminals.len()).map(Terminal::new)
    }

    /// `$`, which follows every sentence and stands in no rule.
    pub fn end_marker(&self) -> Terminal {
        Terminal::new(self.terminals.len() - 1)
    }

    pub fn nonterminals(&self) -> impl ExactSizeIterator<Item = Nonterminal> + Clone + use<> {
        (0..self.nonterminals.len()).map(Nonterminal::new)
    }

    /// Every rule, in file order.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = (RuleId, &Rule)> + Clone {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }

    /// The rules with this head.
    pub fn rules_of(&self, head: Nonterminal) -> &[RuleId] {
        &self.nonterminals[head.index()].rules
    }

    /// The rules with this nonterminal in their bodies.
    pub fn rules_using(&self, nonterminal: Nonterminal) -> &[RuleId] {
        &self.nonterminals[nonterminal.index()].used_in
    }

    /// Empty for a plain grammar.
    pub fn components(&self) -> &[Component] {
        &self.components
    }

    /// `Some` for a parallel communicating system.
    pub fn communication(&self) -> Option<Communication> {
        self.communication
    }

    pub fn operators(&self) -> Option<Operators> {
        self.operators
    }

    /// Whether this is a rule of the `%operators` nonterminal that mentions another nonterminal,
    /// so that the precedence parser hands it back to the predictive one.
    pub fn is_handed_back(&self, rule: RuleId) -> bool {
        let rule = &self[rule];
        self.operators.is_some_and(|operators| operators.nonterminal == rule.head)
            && rule.nonterminals().any(|other| other != rule.head)
    }

    pub fn precedence(&self, terminal: Terminal) -> Option<Precedence> {
        self.terminals[terminal.index()].precedence
    }

    /// The symbol's text: with the brackets of `<name>`, but without the quotes of `'|'`.
    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(terminal) => &self.terminals[terminal.index()].name,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal.index()].name,
        }
    }

    /// The name, in quotes if a grammar file needs them. No two symbols are spelled alike.
    pub fn spelling(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(terminal) => &self.terminals[terminal.index()].spelling,
            nonterminal @ Symbol::Nonterminal(_) => self.name(nonterminal),
        }
    }

    /// The spellings with blanks between them, or `epsilon`.
    pub fn spell<S: Into<Symbol> + Copy>(&self, symbols: &[S]) -> String {
        if symbols.is_empty() {
            return "epsilon".to_owned();
        }
        symbols.iter().map(|&symbol| self.spelling(symbol)).collect::<Vec<_>>().join(" ")
    }

    /// `P2.1` in a system, `7` in a plain grammar.
    pub fn rule_label(&self, rule: RuleId) -> String {
        let Rule { component, number, .. } = self[rule];
        match component {
            Some(component) => format!("{}.{number}", self[component].name),
            None => number.to_string(),
        }
    }

    /// As in `<list> -> <item> <list>` and `<list> -> epsilon`.
    pub fn rule_text(&self, rule: RuleId) -> String {
        format!("{} -> {}", self.name(self[rule].head), self.spell(&self[rule].body))
    }
}

impl Index<RuleId> for Grammar {
    type Output = Rule;

    #[inline]
    fn index(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }
}

impl Index<ComponentId> for Grammar {
    type Output = Component;

    fn index(&self, component: ComponentId) -> &Component {
        &self.components[component.index()]
    }
}
