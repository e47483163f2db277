//! Deep input works or is refused, and long input is not deep.

#[path = "support/printers.rs"]
mod printers;
mod support;

use std::thread;

use koubp_diagnostics::{ERROR_LIMIT, Source};
use koubp_sema::Dialect;

/// As much as the command line gives the checker.
const STACK_SIZE: usize = 256 << 20;
/// A trace has some ten rows of 200 bytes for a token.
const OUTPUT_PER_BYTE: usize = 2000;
const LONGEST_REPORT: usize = 100_000;

/// What stands before the nesting, opens a level, is innermost, closes a level, and ends it all.
const NESTINGS: [[&str; 5]; 15] = [
    ["x = ", "(", "1", ")", ";"],
    ["x = ", "-", "1", "", ";"],
    ["b = ", "!", "b", "", ";"],
    ["", "x = ", "1", "", ";"],
    ["x = ", "f(", "1", ")", ";"],
    ["x = ", "a[", "0", "]", ";"],
    ["x = length(", "[", "0", "]", ");"],
    ["x = ", "1 + 2 * -(", "1", ")", ";"],
    ["b = ", "b = b || b && 1 == 1 + 2 * -convert_int(", "b", ")", ";"],
    ["", "{", "x = 1;", "}", ""],
    ["", "if (b) ", "x = 1;", "", ""],
    ["", "if (b) { int _y = 1; ", "x = 1;", "} else {}", ""],
    ["", "if (b) x = 1; else ", "x = 2;", "", ""],
    ["", "while (b) {", "break;", "}", ""],
    ["", "for (int i = 0; i < 1; i = i + 1) {", "continue;", "}", ""],
];

const PRELUDE: &str = "int x = 0; bool b = true; int[] a = [0];
function f(int n): int { return n; } print(\"$x $b $a\"); f(1);\n";

fn nested([before, open, innermost, close, after]: [&str; 5], depth: usize) -> String {
    [PRELUDE, before, &open.repeat(depth), innermost, &close.repeat(depth), after].concat()
}

fn numbered(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn on_large_stack<T: Send>(run: impl FnOnce() -> T + Send) -> T {
    let builder = thread::Builder::new().stack_size(STACK_SIZE);
    thread::scope(|scope| builder.spawn_scoped(scope, run).unwrap().join().unwrap())
}

fn error_codes(text: &str) -> Vec<&'static str> {
    let source = Source::new("long", text);
    let diagnostics = on_large_stack(|| support::diagnose(&source, Dialect::Extended));
    assert!(support::render_all(&source, &diagnostics).len() < LONGEST_REPORT);
    diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).map(|error| error.code).collect()
}

fn assert_valid_and_printable(text: &str) {
    assert_eq!(error_codes(text), [""; 0], "{:.200}", text);
    let longest = on_large_stack(|| printers::longest_output(&Source::new("long", text))).unwrap();
    assert!(longest < OUTPUT_PER_BYTE * text.len(), "{longest} bytes for {:.200}", text);
}

#[test]
fn a_thousand_levels_of_every_kind_work() {
    for nesting in NESTINGS {
        assert_valid_and_printable(&nested(nesting, 1000));
    }
}

#[test]
fn the_deepest_nesting_that_parses_fits_the_stack() {
    assert_eq!(error_codes(&nested(NESTINGS[0], 23_900)), [""; 0]);
}

#[test]
fn nesting_beyond_the_limit_gets_one_error() {
    for nesting in NESTINGS {
        assert_eq!(error_codes(&nested(nesting, 25_000)), ["too-deep"], "{nesting:?}");
    }
    for opener in ["(", "{", "[", "f("] {
        assert_eq!(error_codes(&opener.repeat(500_000)), ["too-deep"]);
    }
}

#[test]
fn an_array_type_has_at_most_ten_thousand_dimensions() {
    let declaration = |dimensions| format!("int{} _a = [];", "[]".repeat(dimensions));
    assert_valid_and_printable(&declaration(10_000));
    assert_eq!(error_codes(&declaration(10_001)), ["too-deep"]);
}

#[test]
fn a_function_has_at_most_ten_thousand_parameters() {
    let function = |count: usize| {
        format!(
            "function _f(int _p{}): {{}}",
            numbered(count - 1, |index| format!(", int _p{index}"))
        )
    };
    assert_eq!(error_codes(&function(10_000)), [""; 0]);
    assert_eq!(error_codes(&function(10_001)), ["too-many-parameters"]);
}

#[test]
fn a_long_sum_is_not_nesting() {
    assert_valid_and_printable(&format!("int _sum = 1{};", " + 1".repeat(50_000)));
}

#[test]
fn a_long_chain_of_elseif_is_not_nesting() {
    assert_valid_and_printable(&format!("if (true) {{}}{}", " elseif (true) {}".repeat(10_000)));
}

#[test]
fn long_lists_are_not_nesting() {
    for (start, piece, end) in
        [("print(\"\"", ", \"\"", ");"), ("{", "; ", "}"), ("bool _b = true", " && true", ";")]
    {
        assert_eq!(error_codes(&[start, &piece.repeat(50_000), end].concat()), [""; 0]);
    }
}

#[test]
fn a_flood_of_errors_is_cut_off() {
    for (line, code) in [
        ("print(1);", "type-mismatch"),
        ("1 = 2\n", "missing-semicolon"),
        ("@ ", "stray-character"),
    ] {
        assert_eq!(error_codes(&line.repeat(100_000)), [code; ERROR_LIMIT]);
    }
    let undeclared = numbered(5000, |index| format!("int known{index} = unknown{index};"));
    assert_eq!(error_codes(&undeclared), ["unknown-variable"; ERROR_LIMIT]);
}

#[test]
fn a_flood_of_warnings_or_extensions_is_not_worded() {
    let source = Source::new("long", "\"\\q\" % 1;".repeat(1000));
    let parse = koubp_syntax::parse(&source);
    assert_eq!(parse.diagnostics.len(), ERROR_LIMIT + 1);
    assert_eq!(koubp_syntax::reject_extensions(&source, &parse.ast).len(), ERROR_LIMIT + 1);
}

#[test]
fn strings_that_never_close_are_searched_once() {
    assert_eq!(error_codes(&"\\\";\n".repeat(200_000)).len(), ERROR_LIMIT);
}

#[test]
fn a_megabyte_token_is_not_quoted_whole() {
    let name = "n".repeat(1 << 20);
    assert_eq!(error_codes(&format!("print({name});")), ["unknown-variable"]);
    assert_valid_and_printable(&format!("print(\"{name}\");"));
}
