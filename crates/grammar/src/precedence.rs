//! The operator-precedence table, from the Leading and Trailing sets.
//!
//! The relations are those of Floyd, "Syntactic Analysis and Operator Precedence" (1963). Where an
//! ambiguous grammar gives both `<` and `>`, the declared levels choose.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use koubp_diagnostics::Diagnostic;

use crate::{
    Binding, Budget, Grammar, Limit, LimitReached, Nonterminal, RuleId, Symbol, Terminal, Worklist,
};

#[derive(Debug)]
pub struct PrecedenceTable {
    start: Nonterminal,
    rules: Vec<RuleId>,
    leading: Vec<BTreeSet<Terminal>>,
    trailing: Vec<BTreeSet<Terminal>>,
    cells: BTreeMap<(Terminal, Terminal), Cell>,
}

/// The relations of one pair, each with the first rule that gave it. The end marker needs no rule.
type Cell = BTreeMap<Relation, Option<RuleId>>;

/// How the topmost terminal of the stack relates to the next token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    /// `<`: the token starts a handle.
    Less,
    /// `=`: the token continues the handle.
    Equal,
    /// `>`: the handle is complete.
    Greater,
}

/// A reason why the table cannot drive a parser.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PrecedenceConflict {
    /// An operator grammar has no ε-rule.
    EmptyRule(RuleId),
    /// An operator grammar has a terminal between any two nonterminals.
    AdjacentNonterminals(RuleId),
    /// The pair has several relations, each from a rule, and no declaration chooses.
    Relations { left: Terminal, right: Terminal, causes: Vec<(Relation, RuleId)> },
}

#[derive(Clone, Copy)]
enum End {
    Left,
    Right,
}

impl PrecedenceTable {
    /// The table for the rules of the `%operators` nonterminal that are not handed back, or for all
    /// rules if the grammar has no such directive.
    pub fn new(grammar: &Grammar, limit: Limit) -> Result<Self, LimitReached> {
        let budget = &mut limit.budget("building the precedence table");
        let (start, rules) = match grammar.operators() {
            Some(operators) => {
                let rules = grammar.rules_of(operators.nonterminal).iter().copied();
                (operators.nonterminal, rules.filter(|&id| !grammar.is_handed_back(id)).collect())
            }
            None => (grammar.start(), grammar.rules().map(|(id, _)| id).collect::<Vec<_>>()),
        };
        let leading = outermost_terminals(grammar, &rules, End::Left, budget)?;
        let trailing = outermost_terminals(grammar, &rules, End::Right, budget)?;
        let mut table = Self { start, rules, leading, trailing, cells: BTreeMap::new() };
        let end = grammar.end_marker().into();
        table.relate_neighbours(&[end, start.into()], None, budget)?;
        table.relate_neighbours(&[start.into(), end], None, budget)?;
        for rule in table.rules.clone() {
            table.relate_neighbours(&grammar[rule].body, Some(rule), budget)?;
        }
        table.settle_by_levels(grammar);
        Ok(table)
    }

    /// The nonterminal that the parser recognises.
    pub fn start(&self) -> Nonterminal {
        self.start
    }

    /// The rules by which the parser reduces, in file order.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    /// The terminals that can be the first one in a form derived from the nonterminal.
    pub fn leading(&self, nonterminal: Nonterminal) -> &BTreeSet<Terminal> {
        &self.leading[nonterminal.index()]
    }

    /// The terminals that can be the last one in a form derived from the nonterminal.
    pub fn trailing(&self, nonterminal: Nonterminal) -> &BTreeSet<Terminal> {
        &self.trailing[nonterminal.index()]
    }

    /// The cell, or `None` for an error. The end marker has no relation to itself: there a parser
    /// stops. Of conflicting relations, it is the first.
    pub fn relation(&self, left: Terminal, right: Terminal) -> Option<Relation> {
        self.relations(left, right).next()
    }

    /// All of a cell: more than one relation is a conflict.
    pub fn relations(&self, left: Terminal, right: Terminal) -> impl Iterator<Item = Relation> {
        self.cells.get(&(left, right)).into_iter().flat_map(|cell| cell.keys().copied())
    }

    /// A terminal like the `-` of `E -> E - E | - E`.
    pub fn prefix_and_infix_operator(&self, grammar: &Grammar) -> Option<Terminal> {
        use Symbol::{Nonterminal as N, Terminal as T};
        let (mut prefix, mut infix) = (BTreeSet::new(), BTreeSet::new());
        for &rule in &self.rules {
            match grammar[rule].body[..] {
                [T(operator), N(_)] => _ = prefix.insert(operator),
                [N(_), T(operator), N(_)] => _ = infix.insert(operator),
                _ => {}
            }
        }
        prefix.intersection(&infix).next().copied()
    }

    pub fn conflicts(&self, grammar: &Grammar) -> Vec<PrecedenceConflict> {
        let misshapen = self.rules.iter().filter_map(|&rule| {
            let body = &grammar[rule].body;
            if body.is_empty() {
                return Some(PrecedenceConflict::EmptyRule(rule));
            }
            let adjacent = |pair: &[Symbol]| pair.iter().all(|symbol| symbol.terminal().is_none());
            body.windows(2).any(adjacent).then_some(PrecedenceConflict::AdjacentNonterminals(rule))
        });
        let crowded = self.cells.iter().filter(|(_, cell)| cell.len() > 1);
        let crowded = crowded.map(|(&(left, right), cell)| {
            let causes = cell.iter().filter_map(|(&relation, &rule)| Some((relation, rule?)));
            PrecedenceConflict::Relations { left, right, causes: causes.collect() }
        });
        misshapen.chain(crowded).collect()
    }

    fn relate_neighbours(
        &mut self,
        symbols: &[Symbol],
        cause: Option<RuleId>,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        use Symbol::{Nonterminal as N, Terminal as T};
        /// A cell is a map of its own, and so takes the memory of many plain steps.
        const STEPS_PER_CELL: usize = 8;

        let mut relate = |left, relation, right| {
            self.cells.entry((left, right)).or_default().entry(relation).or_insert(cause);
            budget.spend(STEPS_PER_CELL)
        };
        for position in 0..symbols.len() {
            if let [T(left), T(right), ..] | [T(left), N(_), T(right), ..] = symbols[position..] {
                relate(left, Relation::Equal, right)?;
            }
            match symbols[position..] {
                [T(left), N(inner), ..] => self.leading[inner.index()]
                    .iter()
                    .try_for_each(|&right| relate(left, Relation::Less, right))?,
                [N(inner), T(right), ..] => self.trailing[inner.index()]
                    .iter()
                    .try_for_each(|&left| relate(left, Relation::Greater, right))?,
                _ => {}
            }
        }
        Ok(())
    }

    fn settle_by_levels(&mut self, grammar: &Grammar) {
        for (&(left, right), cell) in &mut self.cells {
            if cell.len() < 2 || !cell.contains_key(&Relation::Greater) {
                continue;
            }
            match Binding::between(grammar.precedence(left), grammar.precedence(right)) {
                Some(Binding::Earlier) => cell.retain(|&kept, _| kept == Relation::Greater),
                Some(Binding::Later) => cell.retain(|&kept, _| kept != Relation::Greater),
                Some(Binding::Neither) => cell.clear(),
                None => {}
            }
        }
    }
}

/// Leading or Trailing. A rule gives its head its outermost terminal, and if a nonterminal stands
/// outside that, all that the nonterminal has.
fn outermost_terminals(
    grammar: &Grammar,
    rules: &[RuleId],
    end: End,
    budget: &mut Budget,
) -> Result<Vec<BTreeSet<Terminal>>, LimitReached> {
    let mut sets = vec![BTreeSet::new(); grammar.nonterminals().len()];
    let mut pending: Worklist = rules.iter().rev().map(|rule| rule.index()).collect();
    while let Some(index) = pending.pop() {
        let rule = &grammar[RuleId::new(index)];
        let outer: Vec<Symbol> = match end {
            End::Left => rule.body.iter().take(2).copied().collect(),
            End::Right => rule.body.iter().rev().take(2).copied().collect(),
        };
        let mut found = Vec::from_iter(outer.iter().find_map(|symbol| symbol.terminal()));
        if let Some(Symbol::Nonterminal(inner)) = outer.first() {
            found.extend(&sets[inner.index()]);
        }
        budget.spend(1 + found.len())?;
        let set = &mut sets[rule.head.index()];
        let before = set.len();
        set.extend(found);
        if set.len() > before {
            let users = grammar.rules_using(rule.head);
            budget.spend(users.len())?;
            let users = users.iter().filter(|user| rules.binary_search(user).is_ok());
            pending.extend(users.map(|user| user.index()));
        }
    }
    Ok(sets)
}

impl PrecedenceConflict {
    pub fn to_diagnostic(&self, grammar: &Grammar) -> Diagnostic {
        let misshapen = |rule: RuleId, fault| {
            Diagnostic::error("not-operator-grammar", "this is not an operator grammar")
                .at(grammar[rule].span, fault)
        };
        match *self {
            Self::EmptyRule(rule) => misshapen(rule, "an ε-rule"),
            Self::AdjacentNonterminals(rule) => misshapen(rule, "two nonterminals side by side"),
            Self::Relations { left, right, ref causes } => {
                let (left, right) = (grammar.spelling(left), grammar.spelling(right));
                let message = format!("`{left}` and `{right}` have more than one relation");
                let explain = |error: Diagnostic, &(relation, rule): &(Relation, RuleId)| {
                    error.at(grammar[rule].span, format!("gives `{left}` {relation} `{right}`"))
                };
                causes
                    .iter()
                    .fold(Diagnostic::error("precedence-conflict", message), explain)
                    .help("give both a level with `%left`, `%right` or `%nonassoc`")
            }
        }
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Less => "<",
            Self::Equal => "=",
            Self::Greater => ">",
        })
    }
}
