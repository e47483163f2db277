//! Sentences derived from the grammar parse, and their rule logs derive them again.
//!
//! `KOUBP_FUZZ_CASES` sets how many cases run, and `KOUBP_FUZZ_SEED` the first seed.

mod support;

use std::collections::VecDeque;
use std::env;

use fastrand::Rng;
use koubp_diagnostics::Source;
use koubp_grammar::{Grammar, Nonterminal, Operators, RuleId, Symbol, Terminal};

const DEFAULT_CASES: u64 = 500;

#[test]
fn derived_sentences_parse_and_their_logs_replay() {
    let setting = |name| env::var(name).ok().map(|value| value.parse::<u64>().expect(name));
    let first = setting("KOUBP_FUZZ_SEED").unwrap_or(0);
    let grammar = support::grammar();
    let heights = heights(&grammar);
    for seed in first..first + setting("KOUBP_FUZZ_CASES").unwrap_or(DEFAULT_CASES) {
        let random = &mut Rng::with_seed(seed);
        let height = random.usize(3..14);
        let sentence = derive(&grammar, &heights, grammar.start().into(), height, random);
        let text: String =
            sentence.iter().flat_map(|&terminal| spell(grammar.name(terminal), random)).collect();
        assert_eq!(
            koubp_syntax::parse(&Source::new("case", &text)).diagnostics,
            [],
            "seed {seed}: {text}"
        );

        let (log, operators) =
            (support::rule_log(&grammar, &text).into(), grammar.operators().unwrap());
        let mut replay = Replay { grammar: &grammar, operators, log, expressions: VecDeque::new() };
        assert_eq!(replay.symbol(grammar.start().into()), sentence, "seed {seed}: {text}");
        assert!(replay.log.is_empty() && replay.expressions.is_empty(), "seed {seed}: {text}");
    }
}

/// For each nonterminal, the height of its lowest derivation tree.
fn heights(grammar: &Grammar) -> Vec<usize> {
    let mut heights = vec![usize::MAX; grammar.nonterminals().len()];
    for _ in grammar.nonterminals() {
        for (id, rule) in grammar.rules() {
            heights[rule.head.index()] =
                heights[rule.head.index()].min(rule_height(grammar, &heights, id));
        }
    }
    heights
}

/// No text is a `funcConst`, so its rule counts as too high for any tree.
fn rule_height(grammar: &Grammar, heights: &[usize], rule: RuleId) -> usize {
    let height = |symbol: &Symbol| match *symbol {
        Symbol::Nonterminal(inner) => heights[inner.index()],
        Symbol::Terminal(terminal) if terminal == grammar.operators().unwrap().operand => {
            usize::MAX
        }
        Symbol::Terminal(_) => 0,
    };
    grammar[rule].body.iter().map(height).max().unwrap_or(0).saturating_add(1)
}

fn derive(
    grammar: &Grammar,
    heights: &[usize],
    symbol: Symbol,
    height: usize,
    random: &mut Rng,
) -> Vec<Terminal> {
    let Symbol::Nonterminal(head) = symbol else { return symbol.terminal().into_iter().collect() };
    let mut rules = grammar.rules_of(head).to_vec();
    rules.retain(|&rule| rule_height(grammar, heights, rule) <= height);
    // Most expression rules branch, so full height would leave the statements lost among operators.
    let is_expression = head == grammar.operators().unwrap().nonterminal;
    let below = if is_expression { random.usize(1..height.clamp(2, 5)) } else { height - 1 };
    let body = &grammar[random.choice(rules).unwrap()].body;
    body.iter().flat_map(|&symbol| derive(grammar, heights, symbol, below, random)).collect()
}

/// A token of this terminal, and a gap after it.
fn spell<'a>(terminal: &'a str, random: &mut Rng) -> [&'a str; 2] {
    let spellings = match terminal {
        "variable" | "funcName" => &["x", "_1", "iffy", "Int", "e5"][..],
        "constant" => &["0", "007", "1.5", "2E-3", "true", "false", "\"\"", "\"a\\\"$x\n//\""],
        "arrayType" => &["int[]", "string [ ] []"],
        "un-" => &["-"],
        _ => &[terminal],
    };
    [
        *random.choice(spellings).unwrap(),
        random.choice([" ", " ", "\n", " /* ( */ ", " // (\n"]).unwrap(),
    ]
}

/// Derives a sentence by the rules of a log, without the parser.
struct Replay<'a> {
    grammar: &'a Grammar,
    operators: Operators,
    log: VecDeque<RuleId>,
    /// No rule stands between the expressions of a `for` header, so they are reduced together.
    expressions: VecDeque<Vec<Terminal>>,
}

impl Replay<'_> {
    fn symbol(&mut self, symbol: Symbol) -> Vec<Terminal> {
        match symbol {
            Symbol::Terminal(terminal) => vec![terminal],
            Symbol::Nonterminal(head) if head == self.operators.nonterminal => {
                if self.expressions.is_empty() {
                    self.expressions = self.reduce_all().into();
                }
                self.expressions.pop_front().unwrap()
            }
            Symbol::Nonterminal(head) => {
                let rule = self.next_rule_of(head).unwrap();
                self.expand(rule)
            }
        }
    }

    fn next_rule_of(&mut self, head: Nonterminal) -> Option<RuleId> {
        self.log.pop_front_if(|rule| self.grammar[*rule].head == head)
    }

    fn expand(&mut self, rule: RuleId) -> Vec<Terminal> {
        self.grammar[rule].body.iter().flat_map(|&symbol| self.symbol(symbol)).collect()
    }

    /// Applies the expression rules at the front of the log, bottom-up.
    fn reduce_all(&mut self) -> Vec<Vec<Terminal>> {
        let mut operands = Vec::new();
        while let Some(rule) = self.next_rule_of(self.operators.nonterminal) {
            if self.grammar.is_handed_back(rule) {
                operands.push(self.expand(rule));
                let reduction = self.log.pop_front().unwrap();
                assert_eq!(self.grammar[reduction].body, [self.operators.operand.into()]);
                continue;
            }
            let part = |symbol: &Symbol| {
                symbol.terminal().map_or_else(|| operands.pop().unwrap(), |terminal| vec![terminal])
            };
            let parts: Vec<_> = self.grammar[rule].body.iter().rev().map(part).collect();
            operands.push(parts.into_iter().rev().flatten().collect());
        }
        operands
    }
}
