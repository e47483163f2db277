//! x
pub fn optimise(_: &mut koubp_ir::Program) {}
