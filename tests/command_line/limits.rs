//! Programs that are very deep or very long, all the way to running them.

use crate::folder::Folder;

const DEEP: usize = 1_000;

fn nested(depth: usize, open: &str, core: &str, close: &str) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

/// `x` starts as 1, which the compiler cannot know, and is printed at the end.
#[track_caller]
fn check(body: &str, expected: &str) {
    let start = "function f(int n): int { return n + 1; }\nint x = strlen(readline()) + 1;";
    let folder = Folder::with(format!("{start}\n{body}\nprint(\"$x\");"));
    for level in ["-O0", "-O2"] {
        assert_eq!(folder.run(&format!("koubpc run {level} p.koubp")).succeeded(), expected);
    }
}

#[test]
fn expressions_nest_a_thousand_deep() {
    check(&format!("x = {};", nested(DEEP, "(x + ", "x", ")")), "1001");
    check(&format!("x = {};", nested(DEEP, "f(", "x", ")")), "1001");
    check(&format!("if ({}) x = 2;", nested(DEEP, "!(x < 0 || ", "x > 0", ")")), "2");
    check(&format!("x = {}{};", nested(DEEP, "[", "x + 1", "]"), "[0]".repeat(DEEP)), "2");
}

#[test]
fn statements_nest_a_thousand_deep() {
    check(&nested(DEEP, "{ x = x + 1; ", "", "}"), "1001");
    check(&nested(DEEP, "if (x > 0) { x = x + 1; ", "", "}"), "1001");
    check(&nested(DEEP, "while (x < 5) {", "x = x + 1;", "}"), "5");
}

#[test]
fn long_flat_code_is_not_nesting() {
    check(&format!("x = x{};", " + x".repeat(49_999)), "50000");
    check(&format!("x = strlen(\"$x\"{});", " . \"$x\"".repeat(9_999)), "10000");
    check(&format!("if (x > 0{}) x = 2;", " && x < 2".repeat(10_000)), "2");
    let branches: String =
        (0..10_000).rev().map(|n| format!(" elseif (x == {n}) x = {};", n + 7)).collect();
    check(&format!("if (x < 0) x = 0;{branches}"), "8");
}

#[test]
fn many_strings_and_many_ways_out_take_no_code_for_each_pair() {
    let each = |line: fn(usize) -> String| (2..300).map(line).collect::<String>();
    let declarations = each(|n| format!("string s{n} = readline();"));
    let program = declarations + &each(|n| format!("if (s2 == \"{n}\") return strlen(s{n});"));
    let listing = Folder::with(program).run("koubpc --emit=ir p.koubp").succeeded();
    assert!(listing.lines().count() < 10_000);
}

#[test]
fn every_command_refuses_absurd_nesting() {
    let folder = Folder::with(format!("int x = {};", nested(500_000, "(", "1", ")")));
    for command in ["check", "build", "run", "--emit=ast", "--emit=trace", "--emit=ir", "-f"] {
        folder.run(&format!("koubpc {command} p.koubp")).failed(1, "nest");
    }
}

#[test]
fn a_large_file_reports_an_error_wherever_it_is() {
    let long = "print(\"a\");\n".repeat(30_000);
    assert_eq!(Folder::with(&long).run("koubpc check p.koubp").succeeded(), "");
    for mistake in ["x = ;\n", "@\n"] {
        Folder::with(format!("{mistake}{long}"))
            .run("koubpc check p.koubp")
            .failed(1, "p.koubp:1:");
        Folder::with(format!("{long}{mistake}"))
            .run("koubpc check p.koubp")
            .failed(1, "p.koubp:30001:");
    }
}
