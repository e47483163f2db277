//! No input makes the front end panic. What it says points into the input, and what it accepts is
//! analysed in full.
//!
//! `KOUBP_FUZZ_CASES` sets how many cases each test runs, and `KOUBP_FUZZ_SEED` the first seed.

#[path = "support/mutation.rs"]
mod mutation;
#[path = "support/printers.rs"]
mod printers;
mod support;

use std::{env, panic};

use fastrand::Rng;
use koubp_diagnostics::{Diagnostic, Label, Source, render_json};
use koubp_sema::{Dialect, Type};
use koubp_syntax::ast::ExpressionKind;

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

#[test]
fn statements_of_arbitrary_types_are_survived() {
    const DECLARATIONS: &str = "int i = 1; float f = 1.5; string s = \"s\"; bool b = true;
        int[] a = [1]; float[][] m = [[1]]; function v(): {} function g(float[] x): int { return 1; }\n";
    const STATEMENTS: [&str; 8] = [
        "@;",
        "float[] _x = @;",
        "m = @;",
        "f = @;",
        "if (@) @;",
        "return @;",
        "for (@; b; @) {}",
        "print(@);",
    ];
    for_each_case(400, |random| {
        let statement = random.choice(STATEMENTS).unwrap();
        [DECLARATIONS, &fill(statement, 3, random)].concat().into_bytes()
    });
}

/// Puts an expression of at most `depth` levels, and of any type or none, in place of each `@`.
fn fill(pattern: &str, depth: usize, random: &mut Rng) -> String {
    const LEAVES: &str = "i f s b a m 1 2.5 true \"$a\" [] v()";
    const BRANCHES: &str = "(@) (@) [@] [@] [@,@] @[@] @=@ @+@ @.@ @%@ @<@ @==@ @&&@ -@ !@ \
        g(@) array(1,@) push(@,@) pop(@) length(@) convert_string(@) convert_int(@) exit(@)";
    let mut pieces = pattern.split('@');
    let start = pieces.next().unwrap().to_owned();
    pieces.fold(start, |text, piece| {
        let choices = if random.usize(..=depth) == 0 { LEAVES } else { BRANCHES };
        let inner = random.choice(choices.split(' ').collect::<Vec<_>>()).unwrap();
        text + &fill(inner, depth.saturating_sub(1), random) + piece
    })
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
        if !diagnostics.iter().any(Diagnostic::is_error) {
            assert!(is_parsed);
            assert_analysis_is_complete(&source);
        }
        let text = support::render_all(&source, &diagnostics);
        assert!(!text.contains('\x1b'), "an escape code reaches the terminal");
        for diagnostic in &diagnostics {
            let is_in_text = |label: &Label| source.text().get(label.span.range()).is_some();
            assert!(diagnostic.labels.iter().all(is_in_text));
            let position = source.position(diagnostic.span().unwrap().start);
            assert!(text.contains(&format!("case:{position}\n")), "no {position} in {text}");
            assert_eq!(render_json(diagnostic, Some(&source)).lines().count(), 1);
        }
    }
}

/// Lowering relies on this.
fn assert_analysis_is_complete(source: &Source) {
    let parse = koubp_syntax::parse(source);
    let (analysis, _) = koubp_sema::check(source, &parse, Dialect::Extended);
    for (id, expression) in parse.ast.expressions.iter() {
        let (found, text) = (analysis.type_of(id), source.slice(expression.span));
        assert!(found.scalar().is_some() || found == Type::NOTHING, "`{text}` has no type");
        match expression.kind {
            ExpressionKind::Variable(_) => assert!(analysis.variable(id).is_some()),
            ExpressionKind::Call { .. } => assert!(analysis.callee(id).is_some()),
            ExpressionKind::Parentheses(inner) => assert_eq!(analysis.type_of(inner), found),
            _ => {}
        }
    }
}
