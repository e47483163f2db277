//! The symbol table as text, for `--emit=symbols`.

use std::io::{self, Write};

use koubp_diagnostics::Source;
use koubp_syntax::ast::Ast;

use crate::Analysis;
use crate::symbols::{Scope, ScopeKind, Variable};

/// Deeper scopes are not indented further, so that the text stays linear in the program.
const DEEPEST_INDENT: u32 = 40;

/// Each scope, with its variables and inner scopes in the order of the source.
pub fn print_symbols(
    source: &Source,
    ast: &Ast,
    analysis: &Analysis,
    output: &mut dyn Write,
) -> io::Result<()> {
    let symbols = &analysis.symbols;
    let scope_line = |scope: &Scope| {
        let label = match (scope.kind, scope.function) {
            (ScopeKind::Function, Some(function)) => {
                format!("function {}", ast.signature(function))
            }
            (ScopeKind::Main, _) => "main body".to_owned(),
            (ScopeKind::For, _) => "for".to_owned(),
            _ => "block".to_owned(),
        };
        (scope.function.map(|id| id.into_raw()), scope.span.start, scope.depth, label)
    };
    let variable_line = |variable: &Variable| {
        let scope = &symbols.scopes[variable.scope];
        let is_parameter =
            scope.function.is_some_and(|id| ast[id].header.contains(variable.name.span.start));
        let kind = if is_parameter { "parameter" } else { "variable" };
        let label = format!("{kind} {}: {}", &ast[variable.name.name], variable.declared_type);
        (scope.function.map(|id| id.into_raw()), variable.name.span.start, scope.depth + 1, label)
    };
    let mut lines: Vec<_> = symbols.scopes.values().map(scope_line).collect();
    lines.extend(symbols.variables.values().map(variable_line));
    lines.sort();
    for (_, offset, depth, label) in lines {
        let (position, indent) =
            (source.position(offset).to_string(), 2 * depth.min(DEEPEST_INDENT) as usize);
        writeln!(output, "{position:<7} {:indent$}{label}", "")?;
    }
    Ok(())
}
