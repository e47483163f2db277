//! Expands the rules at random. Holes are filled from the inside out, so `‹‹T››` works.
//!
//! | Hole | Gives |
//! | --- | --- |
//! | `‹int›`, `‹string[]›`, … | An expression of that type |
//! | `‹statement›` | A statement, and the deeper it stands, the likelier a simple one |
//! | `‹x›` | What `x` is bound to, or else an alternative of the rule `x` |
//! | `‹rule TYPE›` | `rule.TYPE`, `rule.array` or `rule`; `T` is the type, `E` its elements' |
//! | `‹repeat 3 x›` | `‹x›` on each of three lines |
//! | `‹variable TYPE›`, `‹target TYPE›` | A variable to read, and one to assign |
//! | `‹call TYPE›` | A call of a function with that result, which may be `nothing` |
//! | `‹state›` | All variables, as the inside of a string literal |
//!
//! | Hole | Gives no text, but |
//! | --- | --- |
//! | `‹x = TEXT›` | Binds `x` |
//! | `‹name i j›` | Binds `i` and `j` to new identifiers |
//! | `‹need x›` | Fails unless `x` is bound |
//! | `‹declare TYPE NAME›`, `‹counter NAME›` | Offers a variable, or an int that is no target |
//! | `‹define TYPE NAME x;y;=7›` | Offers a function, to be called as `NAME(‹x›, ‹y›, 7)` |
//!
//! Bindings and variables last to the end of their alternative, and the rules that it uses see
//! them. Where a hole cannot be filled, another alternative is tried.

use fastrand::Rng;

use super::rules::{Alternative, Piece, RULES};

#[derive(Clone)]
struct Variable {
    type_name: String,
    name: String,
    is_target: bool,
}

#[derive(Clone)]
struct Function {
    result: String,
    name: String,
    argument_holes: String,
}

#[derive(Default)]
struct Expansion {
    random: Rng,
    bindings: Vec<(String, String)>,
    variables: Vec<Variable>,
    functions: Vec<Function>,
    identifiers_made: usize,
    expression_depth: u32,
    statement_depth: u32,
}

pub(super) fn expand_program(random: Rng) -> String {
    let mut expansion = Expansion { random, ..Expansion::default() };
    expansion.rule("program").expect("a program needs nothing that could be missing")
}

impl Expansion {
    fn rule(&mut self, name: &str) -> Option<String> {
        let alternatives = RULES.get(name).unwrap_or_else(|| panic!("no rule is called `{name}`"));
        let mut untried: Vec<_> = alternatives.iter().collect();
        while !untried.is_empty() {
            let alternative = untried.swap_remove(self.weighted_place(&untried));
            if let Some(text) = self.scoped(|this| this.template(&alternative.template)) {
                return Some(text);
            }
        }
        None
    }

    fn weighted_place(&mut self, alternatives: &[&Alternative]) -> usize {
        let weights = alternatives.iter().map(|alternative| alternative.weight);
        let drawn = self.random.u32(..weights.clone().sum::<u32>());
        let mut total = 0;
        let is_passed = |weight: &u32| {
            total += weight;
            total <= drawn
        };
        weights.take_while(is_passed).count()
    }

    fn scoped(&mut self, expand: impl FnOnce(&mut Self) -> Option<String>) -> Option<String> {
        let (bindings, variables) = (self.bindings.len(), self.variables.len());
        let text = expand(self);
        self.bindings.truncate(bindings);
        self.variables.truncate(variables);
        text
    }

    fn template(&mut self, pieces: &[Piece]) -> Option<String> {
        let expand = |piece: &Piece| match piece {
            Piece::Text(text) => Some(text.clone()),
            Piece::Hole(inside) => self.template(inside).and_then(|hole| self.fill(&hole)),
            Piece::Choice(options) => self.random.choice(options).and_then(|it| self.template(it)),
        };
        pieces.iter().map(expand).collect()
    }

    fn fill(&mut self, hole: &str) -> Option<String> {
        if let Some((name, text)) = hole.split_once(" = ") {
            self.bind(name, text);
            return Some(String::new());
        }
        match *hole.splitn(4, ' ').collect::<Vec<_>>() {
            ["name", ..] => hole.split(' ').skip(1).for_each(|name| self.bind_identifier(name)),
            ["need", name] => return self.bound(name).map(|_| String::new()),
            ["declare", type_name, name] => self.declare(type_name, name, true),
            ["counter", name] => self.declare("int", name, false),
            ["define", result, name, holes] => {
                let [result, name, argument_holes] = [result, name, holes].map(str::to_owned);
                self.functions.push(Function { result, name, argument_holes });
            }
            ref words => return self.text_for(words),
        }
        Some(String::new())
    }

    fn text_for(&mut self, words: &[&str]) -> Option<String> {
        match *words {
            ["statement"] => self.statement(),
            ["state"] => Some(self.variables.iter().map(|it| format!("${} ", it.name)).collect()),
            [type_name] if is_type(type_name) => self.expression(type_name),
            [name] => self.bound(name).or_else(|| self.rule(name)),
            ["variable", type_name] => self.variable(|it| it.type_name == type_name),
            ["target", type_name] => self.variable(|it| it.type_name == type_name && it.is_target),
            ["call", result] => self.call(result),
            [name, type_name] => self.typed_rule(name, type_name),
            ["repeat", count, hole] => {
                let count = count.parse().expect("`repeat` takes a number");
                (0..count).map(|_| Some(self.fill(hole)? + "\n")).collect()
            }
            _ => panic!("{words:?} is no hole"),
        }
    }

    fn typed_rule(&mut self, name: &str, type_name: &str) -> Option<String> {
        let element = type_name.strip_suffix("[]");
        let special = format!("{name}.{}", element.map_or(type_name, |_| "array"));
        self.scoped(|this| {
            this.bind("T", type_name);
            if let Some(element) = element {
                this.bind("E", element);
            }
            this.rule(if RULES.contains_key(special.as_str()) { &special } else { name })
        })
    }

    fn expression(&mut self, type_name: &str) -> Option<String> {
        let is_leaf = self.random.u32(..4) <= self.expression_depth;
        self.expression_depth += 1;
        let text = self.typed_rule(if is_leaf { "leaf" } else { "expression" }, type_name);
        self.expression_depth -= 1;
        text
    }

    fn statement(&mut self) -> Option<String> {
        let is_simple = self.random.u32(..5) <= 2 * self.statement_depth;
        self.statement_depth += 1;
        let text = self.rule(if is_simple { "simple-statement" } else { "compound-statement" });
        self.statement_depth -= 1;
        text
    }

    fn variable(&mut self, suits: impl Fn(&Variable) -> bool) -> Option<String> {
        let suitable: Vec<_> = self.variables.iter().filter(|variable| suits(variable)).collect();
        // The larger of two draws favours the innermost variables.
        let mut draw = || self.random.choice(0..suitable.len());
        Some(suitable[draw()?.max(draw()?)].name.clone())
    }

    fn call(&mut self, result: &str) -> Option<String> {
        let suitable: Vec<_> = self.functions.iter().filter(|it| it.result == result).collect();
        let Function { name, argument_holes, .. } = self.random.choice(suitable)?.clone();
        let argument = |hole: &str| match hole.strip_prefix('=') {
            Some(constant) => Some(constant.to_owned()),
            None => self.fill(hole),
        };
        let arguments = argument_holes.split(';').map(argument).collect::<Option<Vec<_>>>()?;
        Some(format!("{name}({})", arguments.join(", ")))
    }

    fn declare(&mut self, type_name: &str, name: &str, is_target: bool) {
        let [type_name, name] = [type_name, name].map(str::to_owned);
        self.variables.push(Variable { type_name, name, is_target });
    }

    fn bind(&mut self, name: &str, text: &str) {
        self.bindings.push((name.to_owned(), text.to_owned()));
    }

    fn bind_identifier(&mut self, name: &str) {
        self.identifiers_made += 1;
        self.bind(name, &format!("{name}{}", self.identifiers_made));
    }

    fn bound(&self, name: &str) -> Option<String> {
        self.bindings.iter().rfind(|binding| binding.0 == name).map(|(_, text)| text.clone())
    }
}

fn is_type(word: &str) -> bool {
    matches!(word.trim_end_matches("[]"), "int" | "float" | "bool" | "string")
}
