//! What theory promises of every grammar, tried on seeded random ones.

mod bison;
mod classes;
mod parsers;
mod random;
mod systems;
mod transformations;
