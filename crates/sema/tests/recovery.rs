//! Measures error recovery: one mistake should get one error.
//!
//! `cargo test -p koubp-sema --test recovery -- --nocapture` prints the figure.

#[path = "support/mutation.rs"]
mod mutation;
mod support;

use fastrand::Rng;
use koubp_diagnostics::{Diagnostic, Source};
use koubp_sema::Dialect;

const MUTANTS: u64 = 4000;
const LEAST_PERCENTAGE: f64 = 95.0;
const FAILURES_SHOWN: usize = 10;

#[test]
fn nearly_every_mutant_with_a_syntax_error_gets_exactly_one_error() {
    let examples = mutation::examples();
    let (mut broken, mut cascades) = (0, Vec::new());
    for seed in 0..MUTANTS {
        let random = &mut Rng::with_seed(seed);
        let text = random.choice(&examples).unwrap().mutant(random);
        let source = Source::new(format!("mutant-{seed}"), text);
        if koubp_syntax::parse(&source).diagnostics.iter().any(Diagnostic::is_error) {
            broken += 1;
            let errors = support::diagnose(&source, Dialect::Extended);
            cascades.extend((errors.len() != 1).then(|| support::render_all(&source, &errors)));
        }
    }
    let exact = broken - cascades.len();
    let percentage = 100.0 * exact as f64 / broken as f64;
    println!("{exact} of {broken} mutants with a syntax error get exactly one error: {percentage:.1}%");
    cascades.truncate(FAILURES_SHOWN);
    assert!(percentage >= LEAST_PERCENTAGE, "{}", cascades.join("\n"));
}
