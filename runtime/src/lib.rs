//! What a compiled Koubp program calls while it runs: strings, arrays, input and output.
//!
//! The crate is compiled twice. As an ordinary library it lends its routines to the JIT. With
//! `--cfg standalone` it becomes [`OBJECT`], which has `main` and needs nothing but libc.

#![cfg_attr(not(test), no_std)]
#![allow(unsafe_code, reason = "the runtime shares raw memory with generated code and libc")]

#[cfg(not(target_os = "linux"))]
compile_error!("the Koubp runtime supports Linux only");

extern crate alloc;

mod array;
mod characters;
mod convert;
mod failure;
mod files;
mod global;
mod libc;
mod memory;
mod process;
mod reader;
mod recycler;
mod routines;
mod stack;
#[cfg(standalone)]
mod standalone;
mod stdio;
mod strings;
mod text;
mod writer;

pub use array::{Scalar, Shape};
pub use failure::{Fault, Site};
pub use process::{ProgramMain, run};
pub use routines::{Passed, Routine};

/// Where generated code finds the fields of strings and arrays, in bytes from their address.
pub mod layout {
    pub use crate::array::layout::*;
    pub use crate::text::layout::*;

    /// Strings and arrays both start with their reference count.
    pub const REFERENCES: i32 = 0;
}

/// The runtime as an object file. It expects the program to define [`MAIN_SYMBOL`], a
/// [`ProgramMain`], and [`SOURCE_NAME_SYMBOL`], a C string.
#[cfg(not(standalone))]
pub const OBJECT: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/koubp_runtime.o"));

pub const MAIN_SYMBOL: &str = "koubp_main";
pub const SOURCE_NAME_SYMBOL: &str = "koubp_source_name";
