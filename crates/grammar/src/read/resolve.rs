//! From a draft to a grammar: names become ids, and the directives are checked against the rules.

use koubp_diagnostics::{Diagnostic, nearest_name};
use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::{Draft, DraftRule, Keep, Word};
use super::tokens::{quote, reads_bare};
use super::{Findings, Parsed, checks, invalid};
use crate::grammar::{NonterminalEntry, TerminalEntry};
use crate::{
    Communication, Component, ComponentId, Grammar, Nonterminal, Operators, Precedence,
    Restriction, Rule, Symbol, Terminal,
};

const END_MARKER: &str = "$";

pub(super) fn resolve(draft: &Draft, findings: &mut Findings) -> Option<Grammar> {
    let mut names = Names::collect(draft);
    names.declare_levels(draft, findings);
    let mut grammar = Grammar {
        terminals: names.terminal_entries(),
        nonterminals: names.nonterminal_entries(),
        rules: Vec::new(),
        components: components(draft, &names, findings),
        start: findings.accept(start(draft, &names))?,
        operators: findings.accept(operators(draft, &names))?,
        communication: findings.accept(communication(draft))?,
    };
    let heads: Vec<_> =
        draft.heads.iter().map(|head| names.nonterminals.ids[&*head.text]).collect();
    for group in draft.rules.chunk_by(|rule, next| rule.component == next.component) {
        for (number, rule) in (1..).zip(group) {
            if findings.is_full() {
                return None;
            }
            let head = Nonterminal::new(heads[rule.head]);
            if let Some(rule) = findings.accept(names.rule(rule, head, number)) {
                grammar.add_rule(rule);
            }
        }
    }
    checks::check(draft, &grammar, findings);
    Some(grammar)
}

/// Names, numbered in the order in which they first come.
#[derive(Default)]
struct Numbering<'a> {
    names: Vec<&'a str>,
    ids: FxHashMap<&'a str, usize>,
}

impl<'a> Numbering<'a> {
    fn add(&mut self, name: &'a str) {
        self.ids.entry(name).or_insert_with(|| {
            self.names.push(name);
            self.names.len() - 1
        });
    }

    fn find(&self, word: &Word, kind: &str) -> Parsed<usize> {
        self.ids.get(&*word.text).copied().ok_or_else(|| {
            let error = invalid(format!("`{}` is not {kind}", word.text), word.span);
            Box::new(match nearest_name(&word.text, self.names.iter().copied()) {
                Some(nearest) => error.help(format!("did you mean `{nearest}`?")),
                None => error,
            })
        })
    }
}

#[derive(Default)]
struct Names<'a> {
    nonterminals: Numbering<'a>,
    terminals: Numbering<'a>,
    /// It also has names that only `%prec` uses.
    levels: FxHashMap<&'a str, Precedence>,
}

impl<'a> Names<'a> {
    fn collect(draft: &'a Draft) -> Self {
        let mut names = Self::default();
        draft.heads.iter().for_each(|head| names.nonterminals.add(&head.text));
        // `%start S` alone is how a grammar without rules is written.
        if let (Some(start), []) = (&draft.start, &draft.heads[..]) {
            names.nonterminals.add(&start.text);
        }
        for word in draft.rules.iter().flat_map(|rule| &rule.body) {
            if !names.is_nonterminal(word) {
                names.terminals.add(&word.text);
            }
        }
        names
    }

    fn declare_levels(&mut self, draft: &'a Draft, findings: &mut Findings) {
        for (level, &(associativity, ref words)) in draft.levels.iter().enumerate() {
            for word in words {
                if self.is_nonterminal(word) {
                    let message = format!("`{}` has rules, so it cannot have a level", word.text);
                    findings.report(invalid(message, word.span));
                } else if self
                    .levels
                    .insert(&word.text, Precedence { level, associativity })
                    .is_some()
                {
                    findings
                        .report(invalid(format!("`{}` has a level already", word.text), word.span));
                }
            }
        }
    }

    fn is_nonterminal(&self, word: &Word) -> bool {
        !word.quoted && self.nonterminals.ids.contains_key(&*word.text)
    }

    fn nonterminal(&self, word: &Word) -> Parsed<Nonterminal> {
        self.nonterminals.find(word, "the head of any rule").map(Nonterminal::new)
    }

    fn terminal(&self, word: &Word) -> Parsed<Terminal> {
        self.terminals.find(word, "a terminal of any rule").map(Terminal::new)
    }

    fn symbol(&self, word: &Word) -> Parsed<Symbol> {
        if self.is_nonterminal(word) {
            self.nonterminal(word).map(Symbol::from)
        } else {
            self.terminal(word).map(Symbol::from)
        }
    }

    /// A terminal, or the end marker.
    fn lookahead(&self, word: &Word) -> Parsed<Terminal> {
        match self.terminal(word) {
            Err(_) if word.text == END_MARKER => Ok(Terminal::new(self.terminals.names.len())),
            found => found,
        }
    }

    fn rule(&self, rule: &DraftRule, head: Nonterminal, number: usize) -> Parsed<Rule> {
        Ok(Rule {
            head,
            body: rule.body.iter().map(|word| self.symbol(word)).collect::<Parsed<_>>()?,
            component: rule.component.map(ComponentId::new),
            number,
            name: rule.name.as_ref().map(|name| name.text.clone()),
            restriction: self.restriction(rule)?,
            precedence: self.precedence(rule)?,
            span: rule.span,
        })
    }

    fn restriction(&self, rule: &DraftRule) -> Parsed<Option<Restriction>> {
        let Some((keep, words)) = &rule.restriction else { return Ok(None) };
        let terminals = words.iter().map(|word| self.lookahead(word)).collect::<Parsed<_>>()?;
        Ok(Some(match keep {
            Keep::Listed => Restriction::Only(terminals),
            Keep::Others => Restriction::Except(terminals),
        }))
    }

    fn precedence(&self, rule: &DraftRule) -> Parsed<Option<Precedence>> {
        let level_of = |word: &Word| self.levels.get(&*word.text).copied();
        match &rule.precedence {
            Some(word) if level_of(word).is_none() => {
                let error = invalid(format!("`{}` has no level", word.text), word.span);
                Err(error.help("give it one with `%left`, `%right` or `%nonassoc`").into())
            }
            Some(word) => Ok(level_of(word)),
            None => {
                Ok(rule.body.iter().rfind(|word| !self.is_nonterminal(word)).and_then(level_of))
            }
        }
    }

    fn terminal_entries(&self) -> Vec<TerminalEntry> {
        let entry = |&name: &&str| {
            let is_taken = name == END_MARKER || self.nonterminals.ids.contains_key(name);
            let spelling =
                if is_taken || !reads_bare(name) { quote(name) } else { name.to_owned() };
            TerminalEntry {
                name: name.to_owned(),
                spelling,
                precedence: self.levels.get(name).copied(),
            }
        };
        let end = TerminalEntry {
            name: END_MARKER.into(),
            spelling: END_MARKER.into(),
            precedence: None,
        };
        self.terminals.names.iter().map(entry).chain([end]).collect()
    }

    fn nonterminal_entries(&self) -> Vec<NonterminalEntry> {
        self.nonterminals.names.iter().copied().map(NonterminalEntry::new).collect()
    }
}

/// The first component's axiom, or else what `%start` names, or else the first head.
fn start(draft: &Draft, names: &Names) -> Parsed<Nonterminal> {
    let axiom = draft.components.first().and_then(|first| first.axiom.as_ref());
    if let (Some(_), Some(start)) = (axiom, &draft.start) {
        return Err(invalid("a system with axioms takes no `%start`", start.span).into());
    }
    match axiom.or(draft.start.as_ref()).or(draft.heads.first()) {
        Some(word) => names.nonterminal(word),
        None => Err(Diagnostic::error("grammar-empty", "the grammar has no rules")
            .help("write a rule a line, as in `S -> a S b | epsilon`")
            .into()),
    }
}

fn operators(draft: &Draft, names: &Names) -> Parsed<Option<Operators>> {
    let Some((nonterminal, operand)) = &draft.operators else { return Ok(None) };
    let (nonterminal, operand) = (names.nonterminal(nonterminal)?, names.terminal(operand)?);
    Ok(Some(Operators { nonterminal, operand }))
}

fn components(draft: &Draft, names: &Names, findings: &mut Findings) -> Vec<Component> {
    match (draft.rules.first(), draft.components.first(), draft.mode) {
        (Some(DraftRule { component: None, span, .. }), Some(_), _) => {
            findings.report(invalid("this rule stands before the first `%component`", *span));
        }
        (_, None, Some((_, span))) => {
            findings.report(invalid("a mode needs components, and there is no `%component`", span));
        }
        _ => {}
    }
    let mut seen = FxHashSet::default();
    let mut components = Vec::new();
    for (number, component) in (1..).zip(&draft.components) {
        if findings.is_full() {
            break;
        }
        let Word { text: name, span, .. } = &component.name;
        if !seen.insert(name) {
            findings.report(invalid(format!("there is a component `{name}` already"), *span));
        }
        let axiom = component.axiom.as_ref();
        let query = axiom.and(names.terminals.ids.get(&*format!("Q{number}")));
        components.push(Component {
            name: name.clone(),
            mode: component.mode.or(draft.mode).map(|(mode, _)| mode),
            axiom: axiom.and_then(|axiom| findings.accept(names.nonterminal(axiom))),
            query: query.copied().map(Terminal::new),
        });
    }
    components
}

/// Axioms make a system parallel communicating, and then it is returning unless it says otherwise.
fn communication(draft: &Draft) -> Parsed<Option<Communication>> {
    let components = || draft.components.iter();
    if components().all(|component| component.axiom.is_none()) {
        let Some((_, span)) = draft.communication else { return Ok(None) };
        let error = invalid("this is not a parallel communicating system", span);
        return Err(error.help("give each component an `%axiom`").into());
    }
    if let Some(bare) = components().find(|component| component.axiom.is_none()) {
        let error = invalid(format!("`{}` has no `%axiom`", bare.name.text), bare.name.span);
        return Err(error.note("if one component has an axiom, each needs one").into());
    }
    if let Some((_, span)) = components().find_map(|component| component.mode).or(draft.mode) {
        return Err(invalid("components with axioms work in lockstep, in no mode", span).into());
    }
    Ok(Some(draft.communication.map_or(Communication::Returning, |(declared, _)| declared)))
}
