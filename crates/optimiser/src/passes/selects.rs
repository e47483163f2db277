//! Replaces a branch between two short computations by doing both and selecting one result. That
//! costs a cycle or two, where a branch that the processor guesses wrongly costs fifteen.

use std::mem;

use cranelift_entity::SecondaryMap;
use koubp_ir::{
    Block, Comparison, ControlFlow, Edge, Function, Operands, Operation, Terminator, Type, Value,
};

use crate::Context;
use crate::analysis::can_move;
use crate::edit::Cursor;

/// For both arms and the selects together, in cycles or thereabouts.
const HIGHEST_COST: usize = 7;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let flow = ControlFlow::of(function);
    let entries: SecondaryMap<Block, usize> =
        flow.order.iter().map(|&block| (block, flow.predecessors(block).len())).collect();
    // Backward, so that an inner choice is straight code by the time that the outer one is tried.
    let converted =
        flow.order.iter().rev().filter(|&&block| convert(function, &entries, block).is_some());
    converted.count() > 0
}

/// One side of a branch: perhaps a block of its own, and then the edge to where the sides meet.
struct Arm {
    block: Option<Block>,
    exit: Edge,
}

fn convert(
    function: &mut Function,
    entries: &SecondaryMap<Block, usize>,
    block: Block,
) -> Option<()> {
    let Terminator::Branch(condition, edges) = &function[block].terminator else { return None };
    let condition = *condition;
    let [yes, no] = edges.each_ref().map(|edge| match &function[edge.target].terminator {
        Terminator::Jump(exit) if entries[edge.target] == 1 && edge.arguments.is_empty() => {
            Arm { block: Some(edge.target), exit: exit.clone() }
        }
        _ => Arm { block: None, exit: edge.clone() },
    });
    if yes.exit.target != no.exit.target {
        return None;
    }
    let pairs: Vec<_> =
        yes.exit.arguments.iter().copied().zip(no.exit.arguments.iter().copied()).collect();
    let arms = || yes.block.into_iter().chain(no.block);
    let work = arms()
        .flat_map(|arm| &function[arm].instructions)
        .map(|&value| instruction_cost(function, value));
    let selects = pairs
        .iter()
        .filter(|(yes, no)| yes != no)
        .map(|&(yes, no)| select_cost(function, condition, yes, no));
    if work.chain(selects).sum::<Option<usize>>()? > HIGHEST_COST {
        return None;
    }
    for arm in arms() {
        let instructions = mem::take(&mut function[arm].instructions);
        function[block].instructions.extend(instructions);
    }
    let mut cursor = Cursor { function, block };
    let select = |(yes, no)| {
        if yes == no {
            yes
        } else {
            cursor.emit(Operation::Select, &[condition, yes, no], cursor.function.type_of(yes))
        }
    };
    let arguments: Operands = pairs.into_iter().map(select).collect();
    cursor.end(Terminator::jump(yes.exit.target, &arguments));
    Some(())
}

/// Gives nothing for an instruction that must not, or should not, be done in vain.
fn instruction_cost(function: &Function, value: Value) -> Option<usize> {
    use Operation as O;
    match function.definition(value) {
        _ if !can_move(function, value) => None,
        (O::Divide | O::Remainder | O::DivideUnsigned | O::RemainderUnsigned, &[_, divisor]) => {
            Some(if function.as_int(divisor)?.unsigned_abs().is_power_of_two() { 2 } else { 5 })
        }
        (O::Add | O::Subtract | O::Multiply | O::ShiftRight | O::And | O::Or | O::Select, _)
        | (O::Compare(_) | O::CompareFloats(_) | O::FloatNegate, _) => Some(1),
        (O::Not, _) => Some(0),
        _ => None,
    }
}

fn select_cost(function: &Function, condition: Value, yes: Value, no: Value) -> Option<usize> {
    match function.type_of(yes) {
        Type::Int | Type::Bool => Some(1),
        // The machine selects between floats only to find the smaller or the larger.
        Type::Float => {
            let (operation, compared) = function.definition(condition);
            (operation == Operation::CompareFloats(Comparison::Less)
                && (compared == [yes, no] || compared == [no, yes]))
            .then_some(1)
        }
        _ => None,
    }
}
