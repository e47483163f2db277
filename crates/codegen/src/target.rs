//! The machine to compile for, and Cranelift's settings.

use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use koubp_ir::Function;

use crate::{Error, Job};

/// How hard Cranelift works on the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Least,
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cpu {
    /// Any of this machine's architecture.
    Portable,
    /// Any with all the features of this machine's.
    Native,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Destination {
    Object,
    Memory,
}

pub(crate) struct Target {
    pub destination: Destination,
    effort: Effort,
    thorough: OwnedTargetIsa,
    quick: OwnedTargetIsa,
}

impl Target {
    pub(crate) fn new(job: Job<'_>, destination: Destination) -> Result<Self, Error> {
        let thorough = configure(Effort::Full, job.cpu, destination)?;
        let quick = configure(Effort::Least, job.cpu, destination)?;
        Ok(Self { destination, effort: job.effort, thorough, quick })
    }

    pub(crate) fn owned_isa(&self) -> OwnedTargetIsa {
        self.thorough.clone()
    }

    pub(crate) fn effort_for(&self, function: &Function) -> Effort {
        if function.is_huge { Effort::Least } else { self.effort }
    }

    pub(crate) fn isa(&self, effort: Effort) -> &dyn TargetIsa {
        match effort {
            Effort::Least => &*self.quick,
            Effort::Full => &*self.thorough,
        }
    }
}

fn configure(effort: Effort, cpu: Cpu, destination: Destination) -> Result<OwnedTargetIsa, Error> {
    let switch = |is_on| if is_on { "true" } else { "false" };
    let mut flags = settings::builder();
    flags.set("opt_level", if effort == Effort::Full { "speed" } else { "none" })?;
    flags.set("is_pic", switch(destination == Destination::Object))?;
    // The verifier takes a sixth of the time, so only debug builds, and with them the tests, use it.
    flags.set("enable_verifier", switch(cfg!(debug_assertions)))?;
    flags.set("unwind_info", "false")?;
    // A large frame must not step over the guard that turns stack overflow into an error.
    flags.set("enable_probestack", "true")?;
    flags.set("probestack_strategy", "inline")?;
    let machine = cranelift_native::builder_with_options(cpu == Cpu::Native)
        .map_err(|reason| Error(reason.to_owned()))?;
    Ok(machine.finish(settings::Flags::new(flags))?)
}
