//! From the IR to machine code, through Cranelift.
//!
//! An object file and the JIT get the same code by the same path, [`compile::into_module`].

mod assemble;
mod compile;
mod listing;
mod spills;
mod steer;
mod symbols;
mod target;
mod translate;

use std::ffi::CString;
use std::{fmt, mem};

use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::default_libcall_names;
use cranelift_object::{ObjectBuilder, ObjectModule};
use koubp_ir::Program;
use koubp_runtime::{ProgramMain, Routine};

pub use crate::listing::{Listing, listing};
pub use crate::target::{Cpu, Effort};
use crate::target::{Destination, Target};

/// What to compile, and how. The program's references must have been counted.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub program: &'a Program,
    /// What run-time errors call the source file.
    pub source_name: &'a str,
    pub effort: Effort,
    pub cpu: Cpu,
}

/// Cranelift does not support this machine, or the program is beyond its limits.
#[derive(Debug)]
pub struct Error(String);

/// An object file that needs only the runtime's object, libc and libm.
pub fn object(job: Job<'_>) -> Result<Vec<u8>, Error> {
    let target = Target::new(job, Destination::Object)?;
    let mut module = object_module(&target)?;
    compile::into_module(&mut module, &target, job)?;
    Ok(module.finish().emit()?)
}

/// A program that has been compiled into this process.
pub struct Loaded {
    main: ProgramMain,
    source_name: CString,
}

impl Loaded {
    /// The process ends when the program does.
    pub fn run(self) -> ! {
        koubp_runtime::run(self.main, Box::leak(self.source_name.into_boxed_c_str()))
    }
}

pub fn load(job: Job<'_>) -> Result<Loaded, Error> {
    let target = Target::new(job, Destination::Memory)?;
    let mut builder = JITBuilder::with_isa(target.owned_isa(), default_libcall_names());
    builder.symbols(Routine::ALL.iter().map(|routine| (routine.symbol(), routine.address())));
    let mut module = JITModule::new(builder);
    let main = compile::into_module(&mut module, &target, job)?;
    module.finalize_definitions()?;
    #[allow(unsafe_code, reason = "the JIT call")]
    // SAFETY: the main body was compiled with this signature, and its code is never unmapped.
    let main =
        unsafe { mem::transmute::<*const u8, ProgramMain>(module.get_finalized_function(main)) };
    // Dropping the module would unmap the data.
    mem::forget(module);
    Ok(Loaded { main, source_name: CString::new(job.source_name)? })
}

fn object_module(target: &Target) -> Result<ObjectModule, Error> {
    let mut builder = ObjectBuilder::new(target.owned_isa(), "koubp", default_libcall_names())?;
    // This lets the linker drop the table of short strings from programs that have no use for it.
    builder.per_data_object_section(true);
    Ok(ObjectModule::new(builder))
}

impl<E: std::error::Error> From<E> for Error {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
