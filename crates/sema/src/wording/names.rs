//! The words for names that are unknown or repeated.

use koubp_diagnostics::{Diagnostic, Span, nearest_name};
use koubp_syntax::ast::{ExpressionId, FunctionId, Name, StatementKind};

use super::{Context, foreign};
use crate::checker::MOST_PARAMETERS;
use crate::problem::{NameError, UnknownVariable, Usage};
use crate::symbols::ScopeKind;
use crate::{Builtin, Callee, Type, Variable};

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
            NameError::TooManyParameters => Diagnostic::error(
                "too-many-parameters",
                format!("`{name}` has too many parameters"),
            )
            .at(span, format!("a function may have at most {MOST_PARAMETERS}"))
            .help("pass the values in an array"),
            NameError::Member { receiver, name, has_arguments } => {
                self.member(span, receiver, name, has_arguments)
            }
            NameError::ExtensionBuiltin(builtin) => koubp_syntax::extension_error(
                span,
                &format!("the built-in function `{}`", builtin.signature().name),
            ),
        }
    }

    fn unknown_variable(&self, span: Span, unknown: &UnknownVariable) -> Diagnostic {
        let name = &self.ast[unknown.name];
        let error =
            Diagnostic::error("unknown-variable", format!("there is no variable `{name}` here"));
        let namesake = self.namesake(unknown.name, unknown.function, span);
        // Short names recur in many functions, so a namesake in another one may be chance.
        let is_nearby = |namesake: &Variable| {
            [None, unknown.function].contains(&self.symbols.scopes[namesake.scope].function)
        };
        let has_better_guess =
            unknown.similar.is_some() || matches!(unknown.usage, Usage::Assigned(_));
        let explained = match namesake.filter(|namesake| is_nearby(namesake) || !has_better_guess) {
            Some(namesake) => self.out_of_reach(
                error.at(span, "not visible here"),
                namesake,
                unknown.function,
                span,
            ),
            None => self
                .variable_help(unknown)
                .into_iter()
                .fold(error.at(span, "not declared"), Diagnostic::help),
        };
        match unknown.usage {
            Usage::InString => explained
                .note(r"in a string, `$name` inserts a variable; write `\$` for a dollar sign"),
            _ => explained,
        }
    }

    /// The guesses at what was meant, the likeliest first.
    fn variable_help(&self, unknown: &UnknownVariable) -> Vec<String> {
        let name = &self.ast[unknown.name];
        let did_you_mean = |meant: &str| format!("did you mean `{meant}`?");
        let similar = unknown.similar.map(|similar| did_you_mean(&self.ast[similar]));
        let other = match unknown.usage {
            Usage::Assigned(found) => {
                let type_name = if found.scalar().is_some() { found } else { Type::INT };
                Some(format!(
                    "a new variable is declared with its type: `{type_name} {name} = ...`"
                ))
            }
            Usage::Read if unknown.is_function => {
                Some(format!("`{name}` is a function; call it with `{name}(...)`"))
            }
            Usage::Read if similar.is_none() => {
                foreign::variable_advice(name).map(str::to_owned).or_else(|| {
                    nearest_name(name, ["true", "false", "break", "continue", "return"])
                        .map(did_you_mean)
                })
            }
            Usage::Read | Usage::InString => None,
        };
        similar.into_iter().chain(other).collect()
    }

    /// The nearest variable of this name in the same function, or else one from the outermost
    /// block of the main body or of another function.
    fn namesake(&self, name: Name, function: Option<FunctionId>, span: Span) -> Option<&Variable> {
        let namesakes =
            || self.symbols.variables.values().filter(move |variable| variable.name.name == name);
        let scope = |variable: &Variable| &self.symbols.scopes[variable.scope];
        let local = namesakes().filter(|variable| scope(variable).function == function);
        let nearest = local.min_by_key(|variable| variable.name.span.start.abs_diff(span.start));
        let outermost = || namesakes().filter(|variable| scope(variable).depth == 0);
        nearest.or_else(|| outermost().min_by_key(|variable| scope(variable).function.is_some()))
    }

    fn out_of_reach(
        &self,
        error: Diagnostic,
        namesake: &Variable,
        function: Option<FunctionId>,
        usage: Span,
    ) -> Diagnostic {
        let (scope, declaration) = (&self.symbols.scopes[namesake.scope], namesake.name.span);
        if let Some(owner) = scope.function.filter(|&owner| Some(owner) != function) {
            let owner = self.callee_name(Callee::Function(owner));
            error.at(declaration, format!("this one belongs to `{owner}`")).note(
                "the variables of a function exist only inside it; values leave it by `return`",
            )
        } else if scope.function != function {
            let parameter = format!("{} {}", namesake.declared_type, &self.ast[namesake.name.name]);
            error
                .at(declaration, "this one belongs to the main body")
                .note("a function cannot see the variables of the main body")
                .help(format!("pass it to the function as a parameter, `{parameter}`"))
        } else if scope.span.contains(usage.start) {
            error
                .at(declaration, "declared here")
                .note("a variable can be used only after the end of its declaration")
        } else if scope.kind == ScopeKind::For && self.has_empty_body(scope.span) {
            error
                .at(
                    Span { start: scope.span.end - 1, ..scope.span },
                    "this `;` is the whole body of the loop",
                )
                .help("remove the `;`")
        } else {
            error
                .at(declaration, "this one is visible only to the end of its block")
                .help("declare it earlier, in a block that holds both places")
        }
    }

    fn has_empty_body(&self, for_loop: Span) -> bool {
        self.ast.statements.values().any(|statement| match statement.kind {
            StatementKind::For { body, .. } if statement.span == for_loop => {
                matches!(self.ast[body].kind, StatementKind::Empty)
            }
            _ => false,
        })
    }

    fn unknown_function(&self, span: Span, name: Name, is_variable: bool) -> Diagnostic {
        let name = &self.ast[name];
        let error = Diagnostic::error("unknown-function", format!("there is no function `{name}`"))
            .at(span, "not defined");
        let defined = self.ast.functions.values().map(|function| &self.ast[function.name.name]);
        let builtins = Builtin::ALL
            .iter()
            .filter(|builtin| builtin.is_in(self.dialect))
            .map(|builtin| builtin.signature().name);
        if is_variable {
            return error.help(format!(
                "`{name}` is a variable; index it with `[ ]`, or multiply with `*`"
            ));
        }
        if let Some(advice) = foreign::function_advice(name) {
            return error.help(advice);
        }
        match foreign::builtin_called(name, self.dialect)
            .or_else(|| nearest_name(name, defined.chain(builtins)))
        {
            Some(similar) => error.help(format!("did you mean `{similar}`?")),
            None => error,
        }
    }

    fn member(
        &self,
        span: Span,
        receiver: ExpressionId,
        name: Name,
        has_arguments: bool,
    ) -> Diagnostic {
        let name = &self.ast[name];
        let (function, more) = (
            foreign::builtin_called(name, self.dialect).unwrap_or(name),
            if has_arguments { ", ..." } else { "" },
        );
        Diagnostic::error("member", "values have no fields or methods")
            .at(span, "`.` joins two strings")
            .help(format!("call a function: `{function}({}{more})`", self.quote(receiver)))
    }
}
