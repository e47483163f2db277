//! The words for habits from other languages. Each says what to write instead.

use koubp_diagnostics::{Diagnostic, Source, Span};

use super::quoted;
use crate::habit::{
    ArrayHabit, FunctionHabit, Habit, KeywordHabit, LiteralHabit, OperatorHabit, StatementHabit,
    VariableHabit,
};
use crate::token::TokenKind;

const FUNCTION_FORMS: &str =
    "write `function name(int a): int { ... }`, or with no result, `function name(int a): { ... }`";
const ARRAY_FORMS: &str =
    "write `int[] a = [1, 2, 3];`, or for ten zeroes, `int[] a = array(10, 0);`";

pub(super) fn describe(habit: Habit, span: Span, source: &Source) -> Diagnostic {
    let place = Place { span, text: source.slice(span), source };
    match habit {
        Habit::Operator(habit) => place.operator(habit),
        Habit::Literal(habit) => place.literal(habit),
        Habit::Array(habit) => place.array(habit),
        Habit::Variable(habit) => place.variable(habit),
        Habit::Function(habit) => place.function(habit),
        Habit::Statement(habit) => place.statement(habit),
        Habit::Keyword(habit) => place.keyword(habit),
    }
}

/// Where a habit shows.
struct Place<'a> {
    span: Span,
    text: &'a str,
    source: &'a Source,
}

impl Place<'_> {
    fn error(&self, code: &'static str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(code, message).at(self.span, "")
    }

    fn operator(&self, habit: OperatorHabit) -> Diagnostic {
        let unknown =
            || self.error("foreign-operator", format!("Koubp has no `{}` operator", self.text));
        let assignment = |target, operator: TokenKind, operand: &str| {
            let (target, operator) = (self.source.slice(target), operator.terminal().name());
            unknown().help(format!("write `{target} = {target} {operator} {operand}`"))
        };
        match habit {
            OperatorHabit::Increment { target, operator } => assignment(target, operator, "1"),
            OperatorHabit::CompoundAssignment { target, operator, value, is_one_token } => {
                match self.source.slice(value) {
                    value if value.is_empty() || value.contains('\n') => {
                        assignment(target, operator, "...")
                    }
                    value if is_one_token => assignment(target, operator, value),
                    value => assignment(target, operator, &format!("({value})")),
                }
            }
            OperatorHabit::Respelt(meant) => unknown().help(format!("write {}", quoted(meant))),
            OperatorHabit::Power => {
                unknown().help("multiply instead, as in `x * x`, or use a loop")
            }
            OperatorHabit::Shift => {
                unknown().help("multiply or divide by a power of two; for output, call `print`")
            }
            OperatorHabit::Cast(target) => self
                .error("cast", "Koubp has no casts")
                .help(format!("call `convert_{}(...)`", target.terminal().name())),
            OperatorHabit::TrailingComma => {
                self.error("trailing-comma", "a list cannot end with a comma").help("remove it")
            }
        }
    }

    fn literal(&self, habit: LiteralHabit) -> Diagnostic {
        let text = self.text;
        match habit {
            LiteralHabit::BareDecimalPoint => {
                let number =
                    if text.starts_with('.') { format!("0{text}") } else { format!("{text}0") };
                self.error("malformed-number", "a float needs digits on both sides of its point")
                    .help(format!("write `{number}`"))
            }
            LiteralHabit::DecimalComma => self
                .error("malformed-number", "a float is written with a point, not a comma")
                .help(format!("write `{}`", text.replace(',', "."))),
            LiteralHabit::LettersAfterNumber => self
                .error("malformed-number", format!("`{text}` is neither a number nor a name"))
                .note("a number is decimal, with no `_` and no suffix")
                .note("a name cannot start with a digit, and a product needs its `*`"),
            LiteralHabit::QuoteInString => {
                self.error("quote-in-string", "a quote inside this string ends it early").help(
                    r#"write `\"` for a quote in a string, or `.` to join a string and a variable"#,
                )
            }
            LiteralHabit::FormatString => self
                .error("format-string", "Koubp has no `f` before a string")
                .help(r#"any string can hold variables, as in `"x is $x"`"#),
            LiteralHabit::NestedComment => self
                .error("unopened-comment", "this `*/` closes no comment")
                .note("comments do not nest: each ends at the first `*/`"),
        }
    }

    fn array(&self, habit: ArrayHabit) -> Diagnostic {
        let (message, help) = match habit {
            ArrayHabit::BracketsAfterName => {
                ("the brackets of an array belong to its type, not its name", ARRAY_FORMS)
            }
            ArrayHabit::SizeInType => ("the type of an array has no size", ARRAY_FORMS),
            ArrayHabit::Braces => {
                ("an array is written in square brackets, not braces", ARRAY_FORMS)
            }
            ArrayHabit::New => ("Koubp has no `new`", ARRAY_FORMS),
            ArrayHabit::Append => (
                "an index cannot be empty",
                "to add an element at the end, write `push(array, value);`",
            ),
            ArrayHabit::Slice => (
                "Koubp has no slices",
                "for a part of a string, call `substring(text, start, end)`",
            ),
        };
        self.error("array-syntax", message).help(help)
    }

    fn variable(&self, habit: VariableHabit) -> Diagnostic {
        let (text, source) = (self.text, self.source);
        match habit {
            VariableHabit::NoInitialValue { declaration, type_kind } => self
                .error("no-initial-value", "a variable needs an initial value where it is declared")
                .help(format!(
                    "write `{} = {};`",
                    source.slice(declaration),
                    first_value(type_kind)
                )),
            VariableHabit::SeveralDeclared => self
                .error("several-declared", "a declaration declares one variable")
                .help("give each its own type and initial value, as in `int x = 0; int y = 0;`"),
            VariableHabit::Untyped => self
                .error(
                    "untyped-declaration",
                    format!("a declaration starts with a type, not with `{text}`"),
                )
                .help("write `int`, `float`, `string` or `bool`, as in `int count = 0;`"),
            VariableHabit::TypeAfterName { name, type_name } => self
                .error("untyped-declaration", "the type of a variable stands before its name")
                .help(format!("write `{} {} = ...`", source.slice(type_name), source.slice(name))),
            VariableHabit::KeywordAsName => self
                .error("keyword-as-name", format!("`{text}` is a keyword, so it cannot be a name"))
                .help("choose another name"),
        }
    }

    fn function(&self, habit: FunctionHabit) -> Diagnostic {
        match habit {
            FunctionHabit::ResultFirst { name } => {
                let (message, result) = match self.text {
                    "void" => (
                        "a function starts with `function`, and Koubp has no `void`",
                        String::new(),
                    ),
                    result => (
                        "a function starts with `function`, and its result type follows its \
                         parameters",
                        format!(" {result}"),
                    ),
                };
                let help =
                    format!("write `function {}(...):{result} {{ ... }}`", self.source.slice(name));
                self.error("c-style-function", message).help(help)
            }
            FunctionHabit::Prototype => {
                self.error("prototype", "a function cannot be declared without its body").help(
                    "remove this; a function can be called from anywhere, even above \
                     its definition",
                )
            }
            FunctionHabit::Void => self.error("void", "Koubp has no `void`").help(
                "leave it out: a function with no parameters and no result is \
                 `function name(): { ... }`",
            ),
            FunctionHabit::NoParameterList => {
                Diagnostic::error("missing-parameters", "expected `(` after the function's name")
                    .at(self.span, "add `()` here, even if the function has no parameters")
            }
            FunctionHabit::MissingColon => {
                Diagnostic::error("missing-colon", "expected `:` after the parameters")
                    .at(self.span, "add `:` here, even if the function has no result")
                    .help(FUNCTION_FORMS)
            }
            FunctionHabit::UntypedParameter => self
                .error("untyped-declaration", "a parameter needs a type before its name")
                .help(FUNCTION_FORMS),
            FunctionHabit::DefaultValue => self
                .error("default-value", "a parameter cannot have a default value")
                .help("remove it, and pass the value in each call"),
            FunctionHabit::Nested => self
                .error("nested-function", "a function can be defined only at the top level")
                .help(
                    "move it out of the enclosing statement or function; it can be \
                     called from anywhere",
                ),
        }
    }

    fn statement(&self, habit: StatementHabit) -> Diagnostic {
        let foreign = |what: &str| self.error("foreign-statement", format!("Koubp has no {what}"));
        let keyword = || foreign(&format!("`{}` statement", self.text));
        match habit {
            StatementHabit::EmptyForPart => self
                .error(
                    "for-header",
                    "a `for` needs all three parts: a start, a condition and a step",
                )
                .help(
                    "for an endless loop write `while (true)`, and for one with only a \
                     condition, `while (condition)`",
                ),
            StatementHabit::CommaInFor => self
                .error("for-header", "the parts of a `for` are separated by `;`, not `,`")
                .help("write `for (int i = 0; i < n; i = i + 1)`"),
            StatementHabit::ForEach => foreign("loop over a range or an array").help(
                "count instead: `for (int i = 0; i < length(items); i = i + 1)`, \
                 and use `items[i]`",
            ),
            StatementHabit::DoWhile => {
                foreign("`do` loop").help("write `while (true) { ...; if (!condition) break; }`")
            }
            StatementHabit::Switch => {
                keyword().help("write `if (x == 1) { ... } elseif (x == 2) { ... } else { ... }`")
            }
            StatementHabit::Exception => foreign("exceptions")
                .help("test first, as with `is_int(text)`, or end the program with `exit(1)`"),
            StatementHabit::TypeDefinition => foreign(&format!("`{}`", self.text)).note(
                "a program is statements and functions; its types are `int`, \
                 `float`, `string`, `bool` and arrays",
            ),
            StatementHabit::Import => keyword().help(
                "remove it: a program is one file, and the built-in functions are always there",
            ),
            StatementHabit::Global => foreign("global variables")
                .help("pass the value as an argument, and `return` the new one"),
            StatementHabit::Echo => {
                keyword().help(r#"call `print` with parentheses, as in `print("text\n");`"#)
            }
            StatementHabit::BareCondition => self
                .error("bare-condition", "a condition must stand in parentheses")
                .help(format!("write `({}) {{ ... }}`", self.text)),
            StatementHabit::ColonBeforeBody => self
                .error("colon-before-body", "a body does not start with `:`")
                .help("put its statements between `{` and `}`; indentation has no meaning"),
            StatementHabit::ElseWithCondition => self
                .error("else-with-condition", "`else` takes no condition")
                .help("write `elseif`, or remove the condition"),
        }
    }

    fn keyword(&self, habit: KeywordHabit) -> Diagnostic {
        let text = self.text;
        match habit {
            KeywordHabit::Respelt(meant) => self
                .error("unknown-keyword", format!("`{text}` is not a keyword"))
                .help(format!("did you mean {}?", quoted(meant))),
            KeywordHabit::Needless => {
                self.error("unknown-keyword", format!("Koubp has no `{text}`")).help("leave it out")
            }
            KeywordHabit::UnknownType => {
                self.error("unknown-type", format!("`{text}` is not a type")).note(
                    "the types are `int`, `float`, `string`, `bool`, and arrays such as \
                     `int[]`",
                )
            }
            KeywordHabit::MissingFunction => self
                .error("c-style-function", "a function's definition starts with `function`")
                .help(FUNCTION_FORMS),
            KeywordHabit::ElseWithoutIf => self
                .error("else-without-if", format!("this `{text}` has no `if` before it"))
                .note("an `if` ends after one statement, and a lone `;` is one")
                .help("put each branch in braces, with no `;` after the condition or the `}`"),
        }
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
