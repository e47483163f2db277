//! Measures error recovery: one mistake should get one error.
//!
//! `cargo test -p koubp-sema --test recovery -- --nocapture` prints the figure.

#[path = "support/mutation.rs"]
mod mutation;
mod support;

use std::io;

use fastrand::Rng;
use koubp_diagnostics::{Diagnostic, Source};
use koubp_sema::Dialect;
use koubp_syntax::print;

const MUTANTS: u64 = 4000;
const LEAST_PERCENTAGE: f64 = 95.0;
const FAILURES_SHOWN: usize = 10;
const PAIRS: usize = 300;

#[test]
fn nearly_every_mutant_with_a_syntax_error_gets_exactly_one_error() {
    let mutants = broken_mutants(MUTANTS);
    let cascades = mutants.iter().filter_map(|source| {
        let errors = support::diagnose(source, Dialect::Extended);
        (errors.len() != 1).then(|| support::render_all(source, &errors))
    });
    assert_nearly_all(
        "mutants with a syntax error get exactly one error",
        mutants.len(),
        cascades.collect(),
    );
}

/// Stopping at the first error would pass the test above.
#[test]
fn a_second_mistake_is_reported_too() {
    let mutants = broken_mutants(3 * PAIRS as u64);
    let misses = mutants.chunks(2).take(PAIRS).filter_map(|pair| {
        let name = [pair[0].name(), pair[1].name()].join("+");
        let both = Source::new(name, [pair[0].text(), pair[1].text()].concat());
        let errors = syntax_errors(&both);
        (errors.len() != 2).then(|| support::render_all(&both, &errors))
    });
    assert_nearly_all(
        "pairs of such mutants get exactly two syntax errors",
        PAIRS,
        misses.collect(),
    );
}

/// Those of the first `count` mutants that have a syntax error.
fn broken_mutants(count: u64) -> Vec<Source> {
    let examples = mutation::examples();
    let mutant = |seed| {
        let random = &mut Rng::with_seed(seed);
        Source::new(format!("mutant-{seed}"), random.choice(&examples).unwrap().mutant(random))
    };
    // A printer only runs the parsers, which is far quicker than recovering.
    let is_broken = |source: &Source| print::tokens(source, &mut io::sink()).is_err();
    (0..count).map(mutant).filter(is_broken).collect()
}

fn syntax_errors(source: &Source) -> Vec<Diagnostic> {
    koubp_syntax::parse(source).diagnostics.into_iter().filter(Diagnostic::is_error).collect()
}

fn assert_nearly_all(claim: &str, total: usize, mut failures: Vec<String>) {
    let successes = total - failures.len();
    let percentage = 100.0 * successes as f64 / total as f64;
    println!("{successes} of {total} {claim}: {percentage:.1}%");
    failures.truncate(FAILURES_SHOWN);
    assert!(percentage >= LEAST_PERCENTAGE, "{}", failures.join("----\n"));
}
