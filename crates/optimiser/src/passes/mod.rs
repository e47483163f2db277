//! The passes. For each, the folder `cases` has small functions with their IR before and after it.

pub(crate) mod carry;
pub(crate) mod cleanup;
pub(crate) mod constant_arguments;
mod dead_code;
pub(crate) mod divisions;
pub(crate) mod hoist;
pub(crate) mod inline;
pub(crate) mod layout;
pub(crate) mod operand_order;
pub(crate) mod peel;
pub(crate) mod ranges;
pub(crate) mod regroup;
pub(crate) mod rotate;
pub(crate) mod selects;
pub(crate) mod share_calls;
pub(crate) mod simplify;
pub(crate) mod sink_stores;
pub(crate) mod tail_calls;
pub(crate) mod unfold;
pub(crate) mod unroll;
pub(crate) mod vectorise;
pub(crate) mod version;
