//! The `koubpc` command.

fn main() {}
