//! Removes the instructions and parameters that no effect depends on.
//!
//! It marks what is needed rather than counting uses, so a variable that only feeds itself round a
//! loop goes too.

use cranelift_entity::{EntitySet, SecondaryMap};
use koubp_ir::{Block, ControlFlow, Function, Operation};

use crate::analysis::edges_into;
use crate::edit::retain_parameters;

pub(crate) fn run(function: &mut Function, flow: &ControlFlow) {
    let mut places = SecondaryMap::with_default((Block::ENTRY, 0));
    let mut pending = Vec::new();
    for &block in &flow.order {
        let data = &function[block];
        data.parameters
            .iter()
            .enumerate()
            .for_each(|(place, &value)| places[value] = (block, place));
        pending.extend(
            data.instructions.iter().filter(|&&value| !function[value].operation.is_removable()),
        );
        pending.extend(data.terminator.operand());
    }
    let mut needed = EntitySet::with_capacity(function.values.len());
    while let Some(value) = pending.pop() {
        if !needed.insert(value) {
            continue;
        }
        pending.extend(&function[value].operands);
        if function[value].operation == Operation::Parameter {
            let (block, place) = places[value];
            pending.extend(
                edges_into(function, flow.predecessors(block), block)
                    .map(|edge| edge.arguments[place]),
            );
        }
    }
    for &block in &flow.order {
        function[block].instructions.retain(|&value| needed.contains(value));
    }
    retain_parameters(function, &flow.order, |parameter| needed.contains(parameter));
}
