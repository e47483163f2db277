//! Before-and-after tests: one for each pass, over the files in its folder of `cases`.
//!
//! A case is a program with a function `f`, and comments that say what the pass must do to it:
//! `//~ gone: TEXT`, `//~ appears: TEXT` or `//~ unchanged`. Beside it lies the IR before and after,
//! which `UPDATE_EXPECT=1 cargo test` rewrites.

use std::fs;
use std::path::Path;

use expect_test::expect_file;
use koubp_diagnostics::Source;
use koubp_ir::Overflow;
use koubp_sema::Dialect;

use super::*;

/// A step on the program, which is told the function `f`.
type Step = fn(&mut Program, FunctionId);

/// Makes a step of a pass that works on `f` alone.
macro_rules! on_f {
    (|$function:ident, $id:pat_param, $context:pat_param| $pass:expr) => {
        |program: &mut Program, id: FunctionId| {
            let summaries = Summaries::of(program, &CallGraph::of(program));
            let context = Context { literals: &program.literals, summaries: &summaries };
            let ($id, $context) = (id, context);
            verified(&mut program.functions[id], |$function| _ = $pass);
        }
    };
    ($pass:path) => {
        on_f!(|function, _, context| {
            $pass(function, context);
            tidy(function, context)
        })
    };
}

const TIDY: Step = on_f!(|function, _, context| tidy(function, context));
const HOIST: Step = on_f!(hoist::run);
const RANGES: Step = on_f!(ranges::run);
const VERSION: Step = on_f!(version::run);

macro_rules! pass_tests {
    ($($pass:ident: [$($earlier:expr),*] => $step:expr;)*) => {$(
        #[test]
        fn $pass() {
            check_cases(stringify!($pass), &[$($earlier),*], $step);
        }
    )*};
}

pass_tests! {
    cleanup: [] => on_f!(|function, _, _| cleanup::run(function));
    simplify: [] => TIDY;
    ranges: [TIDY] => RANGES;
    hoist: [TIDY] => HOIST;
    version: [TIDY, HOIST, RANGES] => VERSION;
    unroll: [TIDY] => on_f!(|function, _, context| {
        while unroll::run(function, context) {
            tidy(function, context)
        }
    });
    peel: [TIDY] => |program, id| {
        on_f!(peel::run)(program, id);
        RANGES(program, id);
    };
    regroup: [TIDY, on_f!(selects::run)] => on_f!(regroup::run);
    sink_stores: [TIDY, HOIST, RANGES] => on_f!(sink_stores::run);
    selects: [TIDY] => on_f!(selects::run);
    carry: [TIDY, HOIST, RANGES] => on_f!(carry::run);
    vectorise: [TIDY, HOIST, RANGES, VERSION, on_f!(selects::run)] => on_f!(vectorise::run);
    rotate: [TIDY] => on_f!(rotate::run);
    divisions: [TIDY] => on_f!(|function, _, _| divisions::run(function));
    operand_order: [TIDY] => on_f!(|function, _, _| operand_order::run(function));
    layout: [TIDY] => on_f!(|function, _, _| layout::run(function));
    tail_calls: [TIDY] => on_f!(|function, id, context| {
        tail_calls::run(function, id).then(|| tidy(function, context))
    });
    share_calls: [TIDY] => on_f!(|function, id, context| share_calls::run(function, id, context));
    unfold: [TIDY] => on_f!(|function, id, context| {
        let original = function.clone();
        if unfold::is_worthwhile(function) {
            unfold::run(function, id);
        } else {
            unfold::run_if_small(function, id);
        }
        unfold::test_base_cases_first(function, id, &original);
        tidy(function, context)
    });
    constant_arguments: [TIDY] => |program, _| _ = constant_arguments::run(program, &CallGraph::of(program));
    inline: [TIDY] => |program, id| {
        let calls = CallGraph::of(program);
        inline::run(program, id, &calls, &Heat::of(program, &calls));
        TIDY(program, id);
    };
}

fn check_cases(pass: &str, earlier: &[Step], step: Step) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("cases").join(pass);
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "koubp"))
    {
        let text = fs::read_to_string(&path).unwrap();
        let (mut program, f) = lowered(&text);
        earlier.iter().for_each(|step| step(&mut program, f));
        let before = program.to_string();
        step(&mut program, f);
        let after = program.to_string();
        let claims: Vec<_> = text.lines().filter_map(|line| line.strip_prefix("//~ ")).collect();
        assert!(!claims.is_empty(), "{} claims nothing", path.display());
        for claim in claims {
            assert!(
                holds(claim, &before, &after),
                "{}: `{claim}` fails:\n{before}\n{after}",
                path.display()
            );
        }
        let change =
            if before == after { "Unchanged.\n".to_owned() } else { format!("After:\n{after}") };
        expect_file![path.with_extension("ir")].assert_eq(&format!("Before:\n{before}\n{change}"));
    }
}

fn holds(claim: &str, before: &str, after: &str) -> bool {
    match claim.split_once(": ") {
        Some(("gone", text)) => before.contains(text) && !after.contains(text),
        Some(("appears", text)) => !before.contains(text) && after.contains(text),
        _ => claim == "unchanged" && before == after,
    }
}

/// The program starts at `f`, so nothing is known of its arguments.
fn lowered(text: &str) -> (Program, FunctionId) {
    let source = Source::new("case", text);
    let parse = koubp_syntax::parse(&source);
    let (analysis, diagnostics) = koubp_sema::check(&source, &parse, Dialect::Extended);
    assert_eq!(parse.diagnostics.iter().chain(&diagnostics).find(|each| each.is_error()), None);
    let mut program = koubp_ir::lower(&source, &parse.ast, &analysis, Overflow::Wraps);
    let f = program.functions.iter().find(|(_, function)| function.name == "f").unwrap().0;
    program.main = f;
    (program, f)
}
