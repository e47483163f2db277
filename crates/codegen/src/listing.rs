//! Cranelift's input and output as text, with names in place of its numbered symbols.

use cranelift_codegen::Context;
use cranelift_codegen::ir::{Function, UserExternalName};
use cranelift_entity::EntityRef;
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{DataId, FuncId, Module, ModuleDeclarations};
use koubp_ir::FunctionId;
use rayon::prelude::*;

use crate::compile::{generate, used_functions};
use crate::symbols::Symbols;
use crate::target::{Destination, Target};
use crate::translate::{DATA_NAMESPACE, Surroundings, translate};
use crate::{Error, Job, object_module};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listing {
    /// Cranelift's IR, as it is handed over.
    Clif,
    /// The instructions chosen, with their registers.
    Assembly,
}

/// The listing of each function of the program's object file.
pub fn listing(job: Job<'_>, kind: Listing) -> Result<String, Error> {
    let target = Target::new(job, Destination::Object)?;
    let mut module = object_module(&target)?;
    let used = used_functions(job);
    let symbols = Symbols::declare(&mut module, job, &used)?;
    let surroundings = Surroundings {
        program: job.program,
        declarations: module.declarations(),
        symbols: &symbols,
        target: &target,
    };
    let listings: Result<Vec<_>, _> =
        used.par_iter().map(|&id| list_function(surroundings, id, kind)).collect();
    Ok(listings?.join("\n"))
}

fn list_function(
    surroundings: Surroundings<'_>,
    id: FunctionId,
    kind: Listing,
) -> Result<String, Error> {
    let Surroundings { declarations, symbols, .. } = surroundings;
    let mut context = Context::new();
    translate(surroundings, id, &mut context.func, &mut FunctionBuilderContext::new());
    let name = symbol_name(declarations, &UserExternalName::new(0, symbols.function(id).as_u32()));
    if kind == Listing::Clif {
        return Ok(format!("; {name}\n{}{}", legend(declarations, &context.func), context.func));
    }
    context.set_disasm(true);
    generate(surroundings, id, &mut context)?;
    let code = context.take_compiled_code().and_then(|code| code.vcode).unwrap_or_default();
    Ok(format!("{name}:\n{}", with_names(&code, declarations, &context.func)))
}

fn legend(declarations: &ModuleDeclarations, function: &Function) -> String {
    let line = |(reference, name): (_, &UserExternalName)| {
        let symbol = symbol_name(declarations, name);
        match name.namespace {
            DATA_NAMESPACE => format!(";   {reference} is {symbol}\n"),
            _ => format!(";   {name} is {symbol}\n"),
        }
    };
    function.params.user_named_funcs().iter().map(line).collect()
}

/// Replaces each `User(userextname7)`, or bare `userextname7`.
fn with_names(code: &str, declarations: &ModuleDeclarations, function: &Function) -> String {
    let mut pieces = code.split("userextname");
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let mut rest = piece.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let number = piece[..piece.len() - rest.len()].parse().unwrap_or_default();
        if let Some(before) = text.strip_suffix("User(") {
            text.truncate(before.len());
            rest = rest.strip_prefix(')').unwrap_or(rest);
        }
        text +=
            &symbol_name(declarations, &function.params.user_named_funcs()[EntityRef::new(number)]);
        text += rest;
    }
    text
}

fn symbol_name(declarations: &ModuleDeclarations, name: &UserExternalName) -> String {
    let declared = match name.namespace {
        DATA_NAMESPACE => &declarations.get_data_decl(DataId::from_u32(name.index)).name,
        _ => &declarations.get_function_decl(FuncId::from_u32(name.index)).name,
    };
    declared.clone().unwrap_or_default()
}
