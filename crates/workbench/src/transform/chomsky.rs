//! Chomsky normal form: each rule is `A -> B C` or `A -> a`, and ε comes only from a start symbol
//! that stands in no body.
//!
//! Long bodies are split before ε-rules are removed. Lange and Leiß ("To CNF or not to CNF?", 2009)
//! show that this order keeps the grammar polynomial in size.

use koubp_grammar::{Budget, Grammar, LimitReached, Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashMap;

use super::draft::{Body, Draft, joined};
use super::simplify::{remove_epsilon_rules, remove_unit_rules, remove_useless};

pub(crate) fn is_in_chomsky_normal_form(grammar: &Grammar) -> bool {
    grammar.rules().all(|(_, rule)| match rule.body[..] {
        [] => rule.head == grammar.start() && grammar.rules_using(rule.head).is_empty(),
        [Symbol::Terminal(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)] => true,
        _ => false,
    })
}

pub(super) fn normalise(draft: &mut Draft, budget: &mut Budget) -> Result<(), LimitReached> {
    remove_useless(draft);
    let mut stand_ins = FxHashMap::default();
    for head in draft.heads() {
        let mut bodies = draft.take(head);
        for body in bodies.iter_mut().filter(|body| body.len() > 1) {
            for symbol in body.iter_mut() {
                if let Symbol::Terminal(terminal) = *symbol {
                    let stand_in = stand_ins.entry(terminal);
                    *symbol = (*stand_in.or_insert_with(|| add_stand_in(draft, terminal))).into();
                }
            }
            *body = split(draft, head, body, budget)?;
        }
        draft.set(head, bodies);
    }
    remove_epsilon_rules(draft, budget)?;
    remove_unit_rules(draft, budget)?;
    remove_useless(draft);
    Ok(())
}

/// `T_a -> a`, listed after all else.
fn add_stand_in(draft: &mut Draft, terminal: Terminal) -> Nonterminal {
    let wish = format!("T_{}", draft.vocabulary.name(terminal));
    let stand_in = draft.add(None, |names, grammar| names.add(grammar, &wish, "T"));
    draft.set(stand_in, [vec![terminal.into()]]);
    stand_in
}

/// `A -> B C D` becomes `A -> B A_1` and `A_1 -> C D`. The result is the first of those bodies.
fn split(
    draft: &mut Draft,
    head: Nonterminal,
    body: &[Symbol],
    budget: &mut Budget,
) -> Result<Body, LimitReached> {
    let mut add_link = |_| draft.add(Some(head), |names, it| names.add_numbered(it, head));
    let links: Vec<_> = (2..body.len()).map(&mut add_link).collect();
    let mut pair = |index: usize| {
        let second = links.get(index).map_or(body[index + 1], |&link| link.into());
        joined(&[&[body[index], second]], budget)
    };
    for (index, &link) in links.iter().enumerate() {
        draft.set(link, [pair(index + 1)?]);
    }
    pair(0)
}
