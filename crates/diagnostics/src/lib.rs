//! Source text, positions in it, and the errors that point into it.
//!
//! Each phase of the compiler words its findings as [`Diagnostic`]s. This crate knows none of the
//! phases; it only decodes files and renders what it is given.

mod decode;
mod diagnostic;
mod json;
mod render;
mod source;
mod span;
mod suggest;

pub use decode::Encoding;
pub use diagnostic::{Diagnostic, ERROR_LIMIT, Label, Severity};
pub use json::render_json;
pub use render::{Colour, render};
pub use source::{Position, Source};
pub use span::Span;
pub use suggest::nearest_name;
