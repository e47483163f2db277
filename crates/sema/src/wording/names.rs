//! The words for names that are unknown or repeated.

use koubp_diagnostics::{Diagnostic, Span, nearest_name};
use koubp_syntax::ast::{FunctionId, Name};

use super::Context;
use crate::problem::{NameError, UnknownVariable, Usage};
use crate::{Builtin, Variable};

/// What other languages call the built-ins.
const FOREIGN_FUNCTIONS: [(&[&str], Builtin); 10] = [
    (&["echo", "printf", "println", "puts", "write"], Builtin::Print),
    (&["input", "read", "reads", "scanf", "gets", "fgets"], Builtin::ReadLine),
    (&["len", "count", "size", "sizeof"], Builtin::Length),
    (&["substr", "slice"], Builtin::Substring),
    (&["str", "strval", "to_string", "toString"], Builtin::ConvertString),
    (&["intval", "atoi", "parseInt", "floor"], Builtin::ConvertInt),
    (&["floatval", "atof", "parseFloat"], Builtin::ConvertFloat),
    (&["append", "array_push"], Builtin::Push),
    (&["fopen", "open"], Builtin::FileOpen),
    (&["die", "quit"], Builtin::Exit),
];

impl Context<'_> {
    pub(super) fn name_error(&self, span: Span, error: &NameError) -> Diagnostic {
        let name = self.source.slice(span);
        match *error {
            NameError::UnknownVariable(ref unknown) => self.unknown_variable(span, unknown),
            NameError::UnknownFunction { name, is_variable } => {
                self.unknown_function(span, name, is_variable)
            }
            NameError::RepeatedVariable { first } => Diagnostic::error(
                "repeated-name",
                format!("`{name}` is already declared in this block"),
            )
            .at(span, "declared again here")
            .at(self.symbols.variables[first].name.span, "first declared here")
            .help(format!("to change its value, leave out the type: `{name} = ...`")),
            NameError::RepeatedFunction { first } => Diagnostic::error(
                "repeated-name",
                format!("the function `{name}` is defined twice"),
            )
            .at(span, "defined again here")
            .at(first.span, "first defined here")
            .note("two functions cannot share a name, even if their parameters differ"),
            NameError::ExtensionBuiltin(builtin) => koubp_syntax::extension_error(
                span,
                &format!("the built-in function `{}`", builtin.signature().name),
            ),
        }
    }

    fn unknown_variable(&self, span: Span, unknown: &UnknownVariable) -> Diagnostic {
        let name = &self.ast[unknown.name];
        let error =
            Diagnostic::error("unknown-variable", format!("there is no variable `{name}` here"))
                .at(span, "not declared");
        let explained = match (self.namesake(unknown.name, unknown.function, span), unknown.similar)
        {
            (Some(namesake), _) => self.out_of_reach(error, namesake, unknown.function, span),
            (None, Some(similar)) => error.help(format!("did you mean `{}`?", &self.ast[similar])),
            (None, None) => match (unknown.usage, nearest_name(name, ["true", "false"])) {
                (Usage::Assigned(found), _) => {
                    let type_name =
                        if found.scalar().is_some() { found.to_string() } else { "int".to_owned() };
                    error.help(format!(
                        "a new variable is declared with its type: `{type_name} {name} = ...`"
                    ))
                }
                (Usage::Read, Some(constant)) => error.help(format!("did you mean `{constant}`?")),
                (Usage::Read, None) if unknown.is_function => {
                    error.help(format!("`{name}` is a function; call it with `{name}(...)`"))
                }
                _ => error,
            },
        };
        match unknown.usage {
            Usage::InString => explained
                .note(r"in a string, `$name` inserts a variable; write `\$` for a dollar sign"),
            _ => explained,
        }
    }

    /// The nearest variable of this name in the same function, or else one of the main body.
    fn namesake(&self, name: Name, function: Option<FunctionId>, span: Span) -> Option<&Variable> {
        let namesakes =
            || self.symbols.variables.values().filter(move |variable| variable.name.name == name);
        let scope = |variable: &Variable| &self.symbols.scopes[variable.scope];
        let local = namesakes().filter(|variable| scope(variable).function == function);
        let nearest = local.min_by_key(|variable| variable.name.span.start.abs_diff(span.start));
        nearest.or_else(|| {
            namesakes()
                .find(|variable| scope(variable).function.is_none() && scope(variable).depth == 0)
        })
    }

    fn out_of_reach(
        &self,
        error: Diagnostic,
        namesake: &Variable,
        function: Option<FunctionId>,
        usage: Span,
    ) -> Diagnostic {
        let (scope, declaration) = (&self.symbols.scopes[namesake.scope], namesake.name.span);
        if scope.function != function {
            let parameter = format!("{} {}", namesake.declared_type, &self.ast[namesake.name.name]);
            error
                .at(declaration, "this one belongs to the main body")
                .note("a function cannot see the variables of the main body")
                .help(format!("pass it to the function as a parameter, `{parameter}`"))
        } else if scope.span.contains(usage.start) {
            error
                .at(declaration, "declared here")
                .note("a variable can be used only after the end of its declaration")
        } else {
            error
                .at(declaration, "this one is visible only to the end of its block")
                .help("declare it earlier, in a block that holds both places")
        }
    }

    fn unknown_function(&self, span: Span, name: Name, is_variable: bool) -> Diagnostic {
        let name = &self.ast[name];
        let error = Diagnostic::error("unknown-function", format!("there is no function `{name}`"))
            .at(span, "not defined");
        let defined = self.ast.functions.values().map(|function| &self.ast[function.name.name]);
        let builtins = Builtin::ALL.iter().map(|builtin| builtin.signature().name);
        let foreign = FOREIGN_FUNCTIONS.iter().find(|(names, _)| names.contains(&name));
        match nearest_name(name, defined.chain(builtins))
            .or(foreign.map(|(_, builtin)| builtin.signature().name))
        {
            _ if is_variable => error
                .help(format!("`{name}` is a variable; index it with `[ ]`, or multiply with `*`")),
            Some(similar) => error.help(format!("did you mean `{similar}`?")),
            None => error,
        }
    }
}
