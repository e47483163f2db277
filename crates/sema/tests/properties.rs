//! No input makes the front end panic, and whatever it says points into the input.
//!
//! `KOUBP_FUZZ_CASES` sets how many cases each test runs, and `KOUBP_FUZZ_SEED` the first seed.

#[path = "support/mutation.rs"]
mod mutation;
#[path = "support/printers.rs"]
mod printers;
mod support;

use std::{env, panic};

use fastrand::Rng;
use koubp_diagnostics::{Source, render_json};
use koubp_sema::Dialect;

use crate::mutation::{Program, VOCABULARY};

/// What the lexer and the recognisers of foreign habits look for.
const ODDITIES: &str = "\" \\ ' ` “ ” $ $x ${x} \\u{41} \\u{ # #! ? ?> <?php & | ^ /* */ // \n \r \t \0 \u{1b} \
    \u{A0} ž 日 \u{301} \u{202E} 9223372036854775808 1e999 0x x f a print length push array exit void var new do switch \
    try catch class public in echo and not elif double ++ -- += int[ [] x. (int) for( f( x[";

#[test]
fn arbitrary_bytes_are_survived() {
    for_each_case(300, |random| {
        let mark = random.choice([&b""[..], b"", b"\xEF\xBB\xBF", b"\xFF\xFE"]).unwrap();
        let highest = random.choice([0x7F, 0xFF]).unwrap();
        let length = random.usize(..200);
        mark.iter().copied().chain((0..length).map(|_| random.u8(..=highest))).collect()
    });
}

#[test]
fn arbitrary_tokens_are_survived() {
    let words: Vec<&str> = VOCABULARY.split(' ').chain(ODDITIES.split(' ')).collect();
    for_each_case(300, |random| {
        let length = random.usize(..30);
        let word = |_| [*random.choice(&words).unwrap(), if random.bool() { " " } else { "" }];
        (0..length).flat_map(word).collect::<String>().into_bytes()
    });
}

#[test]
fn programs_with_several_wrong_tokens_are_survived() {
    let examples = mutation::examples();
    for_each_case(100, |random| {
        let first = random.choice(&examples).unwrap().mutant(random);
        (0..random.usize(..5)).fold(first, |text, _| Program::new(text).mutant(random)).into_bytes()
    });
}

#[test]
fn programs_with_wrong_characters_are_survived() {
    let (examples, oddities) = (mutation::examples(), ODDITIES.split(' ').collect::<Vec<_>>());
    for_each_case(100, |random| {
        let mut bytes = random.choice(&examples).unwrap().mutant(random).into_bytes();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=bytes.len());
            let end = bytes.len().min(start + random.usize(..8));
            bytes.splice(start..end, random.choice(&oddities).unwrap().bytes());
        }
        bytes
    });
}

fn for_each_case(default_count: u64, generate: impl Fn(&mut Rng) -> Vec<u8>) {
    let setting = |name| env::var(name).ok().map(|value| value.parse::<u64>().expect(name));
    let first = setting("KOUBP_FUZZ_SEED").unwrap_or(0);
    for seed in first..first + setting("KOUBP_FUZZ_CASES").unwrap_or(default_count) {
        let bytes = generate(&mut Rng::with_seed(seed));
        let outcome = panic::catch_unwind(|| exercise(bytes.clone()));
        assert!(outcome.is_ok(), "seed {seed}: {:?}", String::from_utf8_lossy(&bytes));
    }
}

fn exercise(bytes: Vec<u8>) {
    let Ok(source) = Source::decode("case", bytes, None) else { return };
    let is_parsed = printers::longest_output(&source).is_some();
    for dialect in [Dialect::Extended, Dialect::Strict] {
        let diagnostics = support::diagnose(&source, dialect);
        assert!(is_parsed || diagnostics[0].is_error());
        let text = support::render_all(&source, &diagnostics);
        assert!(!text.contains('\x1b'), "an escape code reaches the terminal");
        for diagnostic in &diagnostics {
            let is_in_text =
                |label: &koubp_diagnostics::Label| source.text().get(label.span.range()).is_some();
            assert!(diagnostic.labels.iter().all(is_in_text));
            let position = source.position(diagnostic.span().unwrap().start);
            assert!(text.contains(&format!("case:{position}\n")), "no {position} in {text}");
            assert_eq!(render_json(diagnostic, Some(&source)).lines().count(), 1);
        }
    }
}
