//! Names that other languages define, and what Koubp has in their place.

use crate::{Builtin, Dialect};

const BUILTINS: [(&[&str], Builtin); 11] = [
    (&["echo", "println", "puts", "write"], Builtin::Print),
    (&["input", "read", "reads", "scanf", "gets", "fgets"], Builtin::ReadLine),
    (&["len", "count", "size", "sizeof"], Builtin::Length),
    (&["substr", "slice"], Builtin::Substring),
    (&["str", "strval", "to_string", "toString"], Builtin::ConvertString),
    (&["intval", "atoi", "parseInt", "floor"], Builtin::ConvertInt),
    (&["floatval", "atof", "parseFloat"], Builtin::ConvertFloat),
    (&["append", "array_push"], Builtin::Push),
    (&["array_pop"], Builtin::Pop),
    (&["fopen", "open"], Builtin::FileOpen),
    (&["die", "quit"], Builtin::Exit),
];

const FUNCTIONS: [(&[&str], &str); 5] = [
    (
        &["printf", "sprintf"],
        r#"call `print`, and put variables in the string: `print("x is $x\n");`"#,
    ),
    (
        &["pow", "abs", "min", "max", "round", "rand", "sort"],
        "it is not built in; define it with `function`",
    ),
    (&["strcmp", "equals"], "strings are compared with `==` and `<`"),
    (&["strcat", "concat"], "strings are joined with `.`"),
    (&["not"], "write `!`"),
];

const VARIABLES: [(&[&str], &str); 5] = [
    (
        &["null", "NULL", "None", "nil"],
        r#"there is no null value; use one such as `0`, `""` or `[]`"#,
    ),
    (&["System", "console", "cout"], r#"output is written with `print("text\n");`"#),
    (&["Math", "math"], "functions are called by their name alone, as in `sqrt(x)`"),
    (&["PHP_EOL", "endl"], r#"a line end is `"\n"`"#),
    (&["pass"], "an empty body is `{}`"),
];

/// The name of the built-in that other languages call `name`.
pub(super) fn builtin_called(name: &str, dialect: Dialect) -> Option<&'static str> {
    let builtin = match (look_up(&BUILTINS, name)?, dialect) {
        (Builtin::Length, Dialect::Strict) => Builtin::StringLength,
        (builtin, _) => builtin,
    };
    builtin.is_in(dialect).then_some(builtin.signature().name)
}

pub(super) fn function_advice(name: &str) -> Option<&'static str> {
    look_up(&FUNCTIONS, name)
}

pub(super) fn variable_advice(name: &str) -> Option<&'static str> {
    look_up(&VARIABLES, name)
}

fn look_up<T: Copy>(table: &[(&[&str], T)], name: &str) -> Option<T> {
    table.iter().find(|(names, _)| names.contains(&name)).map(|&(_, entry)| entry)
}
