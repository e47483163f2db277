//! Finds the syntax that the thesis's language does not have, for `--strict`.

use koubp_diagnostics::{Diagnostic, ERROR_LIMIT, Source, Span};

use crate::ast::{
    Ast, Binary, Expression, ExpressionKind, Operator, Statement, StatementKind, TypeName,
};

/// An error for each use of an extension to the syntax, up to one more than can be shown.
pub fn reject_extensions(source: &Source, ast: &Ast) -> Vec<Diagnostic> {
    let signatures = ast.functions.values().flat_map(|function| {
        function.parameters.iter().map(|parameter| parameter.type_name).chain(function.result)
    });
    let uses = (signatures.filter_map(in_type))
        .chain(ast.statements.values().filter_map(in_statement))
        .chain(ast.expressions.values().filter_map(|expression| in_expression(source, expression)));
    let mut uses: Vec<_> = uses.collect();
    uses.sort_by_key(|&(span, _)| span);
    uses.into_iter().take(ERROR_LIMIT + 1).map(|(span, extension)| extension.error(span)).collect()
}

/// The error for an extension, named by `extension`, that `--strict` does not allow.
pub fn extension_error(span: Span, extension: &str) -> Diagnostic {
    Diagnostic::error("extension", format!("{extension} is an extension"))
        .at(span, "not in the core language")
        .note("strict mode accepts only the language of the thesis")
}

#[derive(Clone, Copy)]
enum Extension {
    ArrayType,
    ArrayLiteral,
    Index,
    Break,
    Continue,
    Remainder,
    Exponent,
}

impl Extension {
    fn error(self, span: Span) -> Diagnostic {
        let named = |name| extension_error(span, name);
        match self {
            Self::ArrayType => named("an array type"),
            Self::ArrayLiteral => named("an array literal"),
            Self::Index => named("indexing an array or a string")
                .help("one character of a string is `substring(s, i, i + 1)`"),
            Self::Break => {
                named("`break`").help("end the loop through its condition, with a `bool` variable")
            }
            Self::Continue => {
                named("`continue`").help("put the rest of the loop's body in an `if`")
            }
            Self::Remainder => {
                named("the remainder operator `%`").help("`a % b` is `a - a / b * b`")
            }
            Self::Exponent => {
                named("an exponent in a float literal").help("write all the digits, as in `1000.0`")
            }
        }
    }
}

fn in_type(type_name: TypeName) -> Option<(Span, Extension)> {
    (type_name.dimensions > 0).then_some((type_name.span, Extension::ArrayType))
}

fn in_statement(statement: &Statement) -> Option<(Span, Extension)> {
    match statement.kind {
        StatementKind::Declaration { type_name, .. } => in_type(type_name),
        StatementKind::Break => Some((statement.span, Extension::Break)),
        StatementKind::Continue => Some((statement.span, Extension::Continue)),
        _ => None,
    }
}

fn in_expression(source: &Source, expression: &Expression) -> Option<(Span, Extension)> {
    match expression.kind {
        ExpressionKind::Float(_) if source.slice(expression.span).contains(['e', 'E']) => {
            Some((expression.span, Extension::Exponent))
        }
        ExpressionKind::Array(_) => Some((expression.span, Extension::ArrayLiteral)),
        ExpressionKind::Binary(binary @ Binary { operator: Operator::Remainder, .. }) => {
            Some((binary.operator_span(), Extension::Remainder))
        }
        ExpressionKind::Binary(binary @ Binary { operator: Operator::Index, .. }) => {
            Some((binary.operator_span().to(expression.span), Extension::Index))
        }
        _ => None,
    }
}
