//! Makes a random valid program from a seed.
//!
//! The templates take no care to avoid run-time errors or endless loops, because the near misses
//! are what finds an optimiser's faults. Instead the draft is interpreted, and the statements that
//! cut it short are erased one by one.

mod expansion;
mod rules;

use fastrand::Rng;
use koubp_syntax::ast::{StatementId, StatementKind};

use crate::behaviour::{Ending, Overflow};
use crate::interpreter::{Run, interpret};
use crate::program::{Program, erase, tidy};

const MOST_REPAIRS: usize = 30;

/// The compiler takes a body with this many for huge, and keeps its variables in stack slots.
const PADDING_STATEMENTS: usize = 12_001;

pub(crate) fn generate(seed: u64) -> Program {
    let mut random = Rng::with_seed(seed);
    let draft = checked(seed, &tidy(&expansion::expand_program(random.fork())));
    let errors_to_repair = if random.bool() { random.usize(..3) } else { MOST_REPAIRS };
    let program = repaired(seed, draft, errors_to_repair);
    let is_padded = random.u8(..8) == 0;
    let text = if is_padded { padded(&program, &mut random) } else { program.text().to_owned() };
    checked(seed, &tidy(&text))
}

fn checked(seed: u64, text: &str) -> Program {
    Program::check(text).unwrap_or_else(|error| panic!("seed {seed} is not valid: {error}"))
}

/// Overflows stay, so that `--check-overflow` has some to find.
fn repaired(seed: u64, mut program: Program, errors: usize) -> Program {
    for repairs in 0..MOST_REPAIRS {
        let Run { behaviour, interrupted } = interpret(&program, Overflow::Wraps);
        let mut erasable = interrupted.into_iter().filter(|&id| is_erasable(&program, id));
        let culprit = match behaviour.map(|behaviour| behaviour.ending) {
            // The budget may have run out anywhere within the loop that is to blame.
            None => erasable.next_back(),
            Some(Ending::RuntimeError(_)) if repairs < errors => erasable.next(),
            Some(_) => None,
        };
        let Some(culprit) = culprit else { break };
        program = checked(seed, &erase(program.text(), program.ast[culprit].span));
    }
    program
}

/// Whether the program stays valid without it, given that a function's last statement is `return`.
fn is_erasable(program: &Program, statement: StatementId) -> bool {
    let kind = program.ast[statement].kind;
    !matches!(kind, StatementKind::Declaration { .. } | StatementKind::Return(_))
}

/// Makes the main body or one of the functions huge.
fn padded(program: &Program, random: &mut Rng) -> String {
    let functions: Vec<_> = program.ast.functions.values().collect();
    let offset = match random.choice(functions) {
        Some(function) if random.bool() => function.span.range().end - "}".len(),
        _ => program.text().len(),
    };
    let (before, after) = program.text().split_at(offset);
    format!("{before}{}\n{after}", ";".repeat(PADDING_STATEMENTS))
}
