//! Compiles the functions of a program on all cores, and defines them in a fixed order.

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::{CodegenError, Context};
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{FuncId, Module, ModuleReloc};
use koubp_ir::{CallGraph, FunctionId};
use rayon::prelude::*;

use crate::assemble::{CACHE_LINE, MachineCode, reassemble};
use crate::steer::steer;
use crate::symbols::Symbols;
use crate::target::Target;
use crate::translate::{Surroundings, translate};
use crate::{Effort, Error, Job};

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
            CACHE_LINE as u64,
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
    let (function, target) = (&surroundings.program.functions[id], surroundings.target);
    let blame = |error: &CodegenError| Error(format!("in {}: {error:?}", function.name));
    let control = &mut ControlPlane::default();
    if target.effort_for(function) == Effort::Full {
        context.optimize(target.isa(Effort::Full), control).map_err(|error| blame(&error))?;
        steer(context);
    }
    // The efforts differ only in whether the optimiser runs, and it must not run again.
    context.compile(target.isa(Effort::Least), control).map_err(|error| blame(&error.inner))?;
    Ok(())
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
    let mut code =
        MachineCode { bytes: buffer.data().to_vec(), relocations: relocations.collect() };
    let effort = surroundings.target.effort_for(&surroundings.program.functions[id]);
    if cfg!(target_arch = "x86_64") && effort == Effort::Full {
        reassemble(&mut code);
    }
    Ok(code)
}
