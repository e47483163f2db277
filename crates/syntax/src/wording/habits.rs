//! The words for habits from other languages. Each says what to write instead.

use koubp_diagnostics::{Diagnostic, Source, Span};

use super::quoted;
use crate::problem::Habit;
use crate::token::TokenKind;

const FUNCTION_FORMS: &str =
    "write `function name(int a): int { ... }`, or with no result, `function name(int a): { ... }`";

pub(super) fn describe(habit: Habit, span: Span, source: &Source) -> Diagnostic {
    let text = source.slice(span);
    let error = |code, message: &str| Diagnostic::error(code, message).at(span, "");
    let no_operator = || error("foreign-operator", &format!("Koubp has no `{text}` operator"));
    let assignment = |target, operator: TokenKind, operand| {
        let (target, operator) = (source.slice(target), operator.terminal().name());
        format!("write `{target} = {target} {operator} {operand}`")
    };
    match habit {
        Habit::Increment { target, operator } => no_operator().help(assignment(target, operator, "1")),
        Habit::CompoundAssignment { target, operator } => no_operator().help(assignment(target, operator, "...")),
        Habit::ForeignOperator(meant) => no_operator().help(format!("write {}", quoted(meant))),
        Habit::Power => no_operator().help("multiply instead, as in `x * x`, or use a loop"),
        Habit::EmptyForPart => error("empty-for-part", "a `for` needs all three parts: a start, a condition and a step")
            .help("for an endless loop write `while (true)`, and for one with only a condition, `while (condition)`"),
        Habit::NoInitialValue { declaration, type_kind } => {
            error("no-initial-value", "a variable needs an initial value where it is declared")
                .help(format!("write `{} = {};`", source.slice(declaration), first_value(type_kind)))
        }
        Habit::SeveralDeclared => error("several-declared", "a declaration declares one variable")
            .help("give each its own type and initial value, as in `int x = 0; int y = 0;`"),
        Habit::BracketsAfterName => error("brackets-after-name", "the brackets of an array belong to its type, not its name")
            .help("write `int[] a = [1, 2, 3];`, or for ten zeroes, `int[] a = array(10, 0);`"),
        Habit::Void => error("void", "Koubp has no `void`")
            .help("leave it out: a function with no parameters and no result is `function name(): { ... }`"),
        Habit::CStyleFunction { name } => {
            let result = if text == "void" { String::new() } else { format!(" {text}") };
            error("c-style-function", &format!("a function starts with `function`, not with `{text}`"))
                .help(format!("write `function {}(...):{result} {{ ... }}`", source.slice(name)))
        }
        Habit::MissingColon => Diagnostic::error("missing-colon", "expected `:` after the parameters")
            .at(span, "add `:` here, even if the function has no result")
            .help(FUNCTION_FORMS),
        Habit::NestedFunction => error("nested-function", "a function can be defined only at the top level")
            .help("move it out of the enclosing statement or function; it can be called from anywhere"),
        Habit::Echo => error("echo", &format!("Koubp has no `{text}` statement"))
            .help(r#"call `print` with parentheses, as in `print("text\n");`"#),
        Habit::UntypedDeclaration => error("untyped-declaration", &format!("a declaration starts with a type, not with `{text}`"))
            .help("write `int`, `float`, `string` or `bool`, as in `int count = 0;`"),
        Habit::UntypedParameter => error("untyped-declaration", "a parameter needs a type before its name").help(FUNCTION_FORMS),
        Habit::ForeignKeyword(meant) => error("unknown-keyword", &format!("`{text}` is not a keyword"))
            .help(format!("did you mean {}?", quoted(meant))),
        Habit::KeywordAsName => error("keyword-as-name", &format!("`{text}` is a keyword, so it cannot be a name"))
            .help("choose another name"),
        Habit::BareDecimalPoint => error("bare-decimal-point", "a float needs digits on both sides of its point")
            .help(if text.starts_with('.') { format!("write `0{text}`") } else { format!("write `{text}0`") }),
        Habit::TrailingComma => error("trailing-comma", "a list cannot end with a comma").help("remove it"),
        Habit::ElseWithoutIf => error("else-without-if", &format!("this `{text}` has no `if` before it"))
            .note("an `if` ends after one statement, and a `;` right after its condition or its `}` is one")
            .help("put the statements of each branch in braces"),
    }
}

fn first_value(type_kind: TokenKind) -> &'static str {
    match type_kind {
        TokenKind::Int => "0",
        TokenKind::Float => "0.0",
        TokenKind::String => "\"\"",
        TokenKind::Bool => "false",
        _ => "[]",
    }
}
