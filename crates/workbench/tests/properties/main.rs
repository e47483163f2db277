//! What theory promises of every grammar, tried on seeded random ones.
//!
//! `KOUBP_FUZZ_FACTOR=100` tries a hundred times as many.

mod bison;
mod classes;
mod parsers;
mod random;
mod robustness;
mod systems;
mod transformations;
