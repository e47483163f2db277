//! The parsing method that `--method` and `-k` name together.

use std::str::FromStr;

use koubp_grammar::{Grammar, Limit, LimitReached};
use koubp_workbench::{LrMethod, PredictiveTable};

use super::context::usage;
use crate::report::Outcome;

/// As it is typed: `lalr`, `lalr2` or `LALR(2)`.
#[derive(Clone, Copy)]
pub(crate) struct Method {
    family: Family,
    k: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Ll,
    StrongLl,
    Cd,
    Precedence,
    Slr,
    Lalr,
    Lr,
    Cyk,
    General,
}

#[derive(Clone, Copy)]
pub(super) enum Parser {
    Predictive(Predictive),
    Precedence,
    Lr(LrMethod),
    Cyk,
    General,
}

#[derive(Clone, Copy)]
pub(super) enum Predictive {
    Strong(usize),
    Full(usize),
}

impl FromStr for Method {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_lowercase().replace(['(', ')', '-', '_', ' '], "");
        let (name, digits) =
            text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let family = match name {
            "ll" => Family::Ll,
            "strongll" | "sll" => Family::StrongLl,
            "cd" => Family::Cd,
            "precedence" | "operatorprecedence" => Family::Precedence,
            "slr" => Family::Slr,
            "lalr" => Family::Lalr,
            "lr" | "clr" => Family::Lr,
            "cyk" => Family::Cyk,
            "general" | "earley" => Family::General,
            _ => {
                return Err("the methods are ll, strong-ll, cd, precedence, lr0, slr, lalr and \
                            lr; `parse` also has cyk and general");
            }
        };
        let k = Some(digits).filter(|digits| !digits.is_empty()).map(str::parse).transpose();
        Ok(Self { family, k: k.map_err(|_| "the number is too large")? })
    }
}

impl Method {
    /// A grammar with `%operators` is made for the two parsers that hand over to each other.
    pub(super) fn default_for(grammar: &Grammar) -> Self {
        let family = if grammar.operators().is_some() { Family::Ll } else { Family::General };
        Self { family, k: None }
    }

    pub(super) fn parser(self, k: Option<usize>, grammar: &Grammar) -> Outcome<Parser> {
        if let Some((named, given)) = self.k.zip(k).filter(|(named, given)| named != given) {
            return Err(
                usage(format!("the method says that k is {named}, but `-k` says {given}")).into()
            );
        }
        Ok(match (self.family, self.k.or(k).unwrap_or(1)) {
            (Family::Lr, 0) => Parser::Lr(LrMethod::Lr0),
            (_, 0) => return Err(usage("only an LR table can do without lookahead").into()),
            (Family::Cd, _) if grammar.components().is_empty() => {
                let error = usage("the grammar has no components, and so no CD table");
                return Err(error
                    .help("start each with `%component NAME`, or use `--method ll`")
                    .into());
            }
            (Family::Ll, k @ 1) | (Family::StrongLl | Family::Cd, k) => {
                Parser::Predictive(Predictive::Strong(k))
            }
            (Family::Ll, k) => Parser::Predictive(Predictive::Full(k)),
            (Family::Slr, k) => Parser::Lr(LrMethod::Slr(k)),
            (Family::Lalr, k) => Parser::Lr(LrMethod::Lalr(k)),
            (Family::Lr, k) => Parser::Lr(LrMethod::Canonical(k)),
            (Family::Precedence, 1) => Parser::Precedence,
            (Family::Cyk, 1) => Parser::Cyk,
            (Family::General, 1) => Parser::General,
            (Family::Precedence | Family::Cyk | Family::General, _) => {
                return Err(usage("`-k` is only for the LL and LR methods").into());
            }
        })
    }
}

impl Predictive {
    pub(super) fn table(
        self,
        grammar: &Grammar,
        limit: Limit,
    ) -> Result<PredictiveTable<'_>, LimitReached> {
        match self {
            Self::Strong(k) => PredictiveTable::strong(grammar, k, limit),
            Self::Full(k) => PredictiveTable::full(grammar, k, limit),
        }
    }
}
