//! The intermediate representation: typed three-address code in static single assignment form.
//!
//! [`lower`] makes it from a checked tree. At that point strings and arrays are plain values, which
//! keeps the optimiser simple. [`count_references`] comes last and says when each is freed.

mod call_graph;
mod control_flow;
mod effects;
mod function;
mod liveness;
mod loops;
mod lower;
mod operation;
mod ownership;
mod program;
mod text;
mod types;
mod verify;

pub use koubp_runtime::{Fault, Routine, Scalar, Shape, Site};

pub use crate::call_graph::CallGraph;
pub use crate::control_flow::{ControlFlow, Homes};
pub use crate::effects::{ArrayClasses, Effects, Summaries};
pub use crate::function::{
    Block, BlockData, Edge, Function, Instruction, Operands, Slot, Terminator, Value,
};
pub use crate::liveness::Liveness;
pub use crate::loops::{Loop, Loops};
pub use crate::lower::{Overflow, lower};
pub use crate::operation::{Checked, Comparison, Constant, Operation, Reach};
pub use crate::ownership::count_references;
pub use crate::program::{FunctionId, Literal, Literals, Program};
pub use crate::types::Type;
pub use crate::verify::verify;
