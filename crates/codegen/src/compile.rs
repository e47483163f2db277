//! Compiles the functions of a program on all cores, and defines them in a fixed order.

use cranelift_codegen::Context;
use cranelift_codegen::control::ControlPlane;
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{FuncId, Module, ModuleReloc};
use koubp_ir::{CallGraph, FunctionId};
use rayon::prelude::*;

use crate::symbols::Symbols;
use crate::target::Target;
use crate::translate::{Surroundings, translate};
use crate::{Error, Job};

/// A cache line. Where a loop lies in its line affects its speed, and with this it depends on
/// nothing outside the function.
const FUNCTION_ALIGNMENT: u64 = 64;

struct MachineCode {
    bytes: Vec<u8>,
    relocations: Vec<ModuleReloc>,
}

/// Gives the main body.
pub(crate) fn into_module(
    module: &mut dyn Module,
    target: &Target,
    job: Job<'_>,
) -> Result<FuncId, Error> {
    let used = used_functions(job);
    let symbols = Symbols::declare(module, job, &used)?;
    let surroundings = Surroundings {
        program: job.program,
        declarations: module.declarations(),
        symbols: &symbols,
        target,
    };
    let compiled: Vec<_> = used
        .par_iter()
        .map_init(
            || (Context::new(), FunctionBuilderContext::new()),
            |(context, builder), &id| compile(surroundings, id, context, builder),
        )
        .collect();
    for (&id, code) in used.iter().zip(compiled) {
        let MachineCode { bytes, relocations } = code?;
        module.define_function_bytes(
            symbols.function(id),
            FUNCTION_ALIGNMENT,
            &bytes,
            &relocations,
        )?;
    }
    Ok(symbols.function(job.program.main))
}

/// In source order, with the main body last.
pub(crate) fn used_functions(job: Job<'_>) -> Vec<FunctionId> {
    let calls = CallGraph::of(job.program);
    job.program.functions.keys().filter(|&id| calls.contains(id)).collect()
}

/// Turns the function in `context` into machine code, which stays there.
pub(crate) fn generate(
    surroundings: Surroundings<'_>,
    id: FunctionId,
    context: &mut Context,
) -> Result<(), Error> {
    let function = &surroundings.program.functions[id];
    match context.compile(surroundings.target.isa_for(function), &mut ControlPlane::default()) {
        Ok(_) => Ok(()),
        Err(error) => Err(Error(format!("in {}: {:?}", function.name, error.inner))),
    }
}

fn compile(
    surroundings: Surroundings<'_>,
    id: FunctionId,
    context: &mut Context,
    builder: &mut FunctionBuilderContext,
) -> Result<MachineCode, Error> {
    context.clear();
    translate(surroundings, id, &mut context.func, builder);
    generate(surroundings, id, context)?;
    let buffer = &context.compiled_code().expect("just generated").buffer;
    let own_id = surroundings.symbols.function(id);
    let relocations = buffer
        .relocs()
        .iter()
        .map(|each| ModuleReloc::from_mach_reloc(each, &context.func, own_id));
    Ok(MachineCode { bytes: buffer.data().to_vec(), relocations: relocations.collect() })
}
