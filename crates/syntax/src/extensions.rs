//! Finds the syntax that the thesis's language does not have, for `--strict`.

use koubp_diagnostics::{Diagnostic, Source, Span};

use crate::ast::{
    Ast, Binary, Expression, ExpressionKind, Operator, Statement, StatementKind, TypeName,
};

/// An error for each use of an extension to the syntax.
pub fn reject_extensions(source: &Source, ast: &Ast) -> Vec<Diagnostic> {
    let signatures = ast.functions.values().flat_map(|function| {
        function.parameters.iter().map(|parameter| parameter.type_name).chain(function.result)
    });
    let uses = (signatures.filter_map(in_type))
        .chain(ast.statements.values().filter_map(in_statement))
        .chain(ast.expressions.values().filter_map(|expression| in_expression(source, expression)));
    uses.map(|(span, extension)| extension_error(span, extension)).collect()
}

/// The error for an extension, named by `extension`, that `--strict` does not allow.
pub fn extension_error(span: Span, extension: &str) -> Diagnostic {
    Diagnostic::error("extension", format!("{extension} is an extension"))
        .at(span, "not in the core language")
        .note("strict mode accepts only the language of the thesis")
}

fn in_type(type_name: TypeName) -> Option<(Span, &'static str)> {
    (type_name.dimensions > 0).then_some((type_name.span, "an array type"))
}

fn in_statement(statement: &Statement) -> Option<(Span, &'static str)> {
    match statement.kind {
        StatementKind::Declaration { type_name, .. } => in_type(type_name),
        StatementKind::Break => Some((statement.span, "`break`")),
        StatementKind::Continue => Some((statement.span, "`continue`")),
        _ => None,
    }
}

fn in_expression(source: &Source, expression: &Expression) -> Option<(Span, &'static str)> {
    match expression.kind {
        ExpressionKind::Float(_) if source.slice(expression.span).contains(['e', 'E']) => {
            Some((expression.span, "an exponent in a float literal"))
        }
        ExpressionKind::Array(_) => Some((expression.span, "an array literal")),
        ExpressionKind::Binary(Binary { operator: Operator::Remainder, operator_span, .. }) => {
            Some((operator_span, "the remainder operator `%`"))
        }
        ExpressionKind::Binary(Binary { operator: Operator::Index, operator_span, .. }) => {
            Some((operator_span.to(expression.span), "indexing an array or a string"))
        }
        _ => None,
    }
}
