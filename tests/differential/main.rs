//! Random programs must behave the same on a plain interpreter and however they are compiled.
//!
//! | Variable | Meaning |
//! | --- | --- |
//! | `KOUBP_FUZZ_CASES` | How many programs to try |
//! | `KOUBP_FUZZ_SEED` | The seed of the first one; the others follow it |
//! | `KOUBP_FUZZ_BINARY` | The `koubpc` to test, if not the one that Cargo built |

mod behaviour;
mod compiler;
mod generator;
mod interpreter;
mod program;
mod shrink;

use std::path::Path;
use std::{env, fs, panic, thread};

use crate::behaviour::{Behaviour, Ending, INPUT, Overflow};
use crate::compiler::Route;
use crate::interpreter::interpret;
use crate::program::Program;

const DEFAULT_CASES: u64 = 120;

/// The interpreter recurses as the program does, and with large frames.
const STACK_SIZE: usize = 256 << 20;

#[test]
fn compiled_programs_behave_as_interpreted_ones() {
    let tester = thread::Builder::new().stack_size(STACK_SIZE).spawn(test_seeds);
    if let Err(failure) = tester.expect("a thread can be started").join() {
        panic::resume_unwind(failure);
    }
}

fn test_seeds() {
    let first_seed = setting("KOUBP_FUZZ_SEED", 0);
    let cases = setting("KOUBP_FUZZ_CASES", DEFAULT_CASES);
    let (mut skipped, mut errors) = (0, 0);
    for seed in (first_seed..).take(cases as usize) {
        match test_seed(seed) {
            None => skipped += 1,
            Some(Ending::RuntimeError(_)) => errors += 1,
            Some(_) => {}
        }
    }
    println!("{cases} programs: {errors} end in a run-time error, {skipped} are over the budget");
    assert!(skipped <= 1 + cases / 20, "too many programs are over the budget");
    if cases >= DEFAULT_CASES {
        assert!((1..=cases / 2).contains(&errors), "some should fail, and most should not");
    }
}

fn setting(name: &str, default: u64) -> u64 {
    let parse = |text: String| text.parse().unwrap_or_else(|_| panic!("{name} is not a number"));
    env::var(name).map_or(default, parse)
}

/// Gives the way in which the program ends, unless it is over the interpreter's budget.
fn test_seed(seed: u64) -> Option<Ending> {
    let overflow = if seed % 5 == 4 { Overflow::Fails } else { Overflow::Wraps };
    let program = generator::generate(seed);
    let expected = interpret(&program, overflow).behaviour?;
    let linked = (seed % 7 == 6).then_some(Route::Build);
    for route in [Route::RunUnoptimised, Route::Run].into_iter().chain(linked) {
        if let Some(difference) = difference(&program, &expected, route, overflow) {
            let command = route.arguments(overflow).join(" ");
            // Shrinking may take long, so the seed comes first.
            eprintln!("seed {seed} fails under `koubpc {command}`: {difference}");
            panic!("{}", shrink_and_save(seed, program, route, overflow));
        }
    }
    Some(expected.ending)
}

fn difference(
    program: &Program,
    expected: &Behaviour,
    route: Route,
    overflow: Overflow,
) -> Option<String> {
    let found = compiler::observe(program.text(), route, overflow);
    expected.difference(&found.expect("the compiler can be run in a temporary folder"))
}

/// Gives the report for whoever has to find the fault.
fn shrink_and_save(seed: u64, program: Program, route: Route, overflow: Overflow) -> String {
    let fault = |program: &Program| {
        difference(program, &interpret(program, overflow).behaviour?, route, overflow)
    };
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("seed-{seed}.koubp"));
    let save = |extension, text: &str| {
        fs::write(path.with_extension(extension), text).expect("the failing case can be saved");
    };
    save("in", INPUT);
    save("whole.koubp", program.text());
    let shrunk = shrink::shrink(program, |program| fault(program).is_some());
    save("koubp", shrunk.text());
    let fault = fault(&shrunk).unwrap_or_else(|| "it fails only now and then".to_owned());
    format!("seed {seed} is shrunk in {}, beside its input: {fault}", path.display())
}
