//! Where several ways end by storing to the same element and then meet, stores once after they
//! meet. What is left of `if (c) a[i] = x; else a[i] = y;` can then become a select.

use koubp_ir::{Block, ControlFlow, Function, Operation, Terminator, Value};

use crate::Context;
use crate::analysis::can_move;
use crate::edit::{Cursor, gather_edges, pass_argument};

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let flow = ControlFlow::of(function);
    let mut is_changed = false;
    for &meeting in &flow.order {
        let is_forward = |&source: &Block| !flow.dominates(meeting, source);
        // The entries of a loop and its latches are two separate meetings.
        let (entries, latches): (Vec<_>, Vec<_>) =
            flow.predecessors(meeting).iter().copied().partition(is_forward);
        for sources in [entries, latches] {
            is_changed |= sources.len() > 1 && sink(function, &sources, meeting).is_some();
        }
    }
    is_changed
}

fn sink(function: &mut Function, sources: &[Block], meeting: Block) -> Option<()> {
    let stores: Vec<Value> =
        sources.iter().map(|&source| final_store(function, source)).collect::<Option<_>>()?;
    let place = |store: Value| &function[store].operands[..3];
    if stores.iter().any(|&store| place(store) != place(stores[0])) {
        return None;
    }
    let block = gather_edges(function, sources, meeting);
    let stored = function.add_parameter(block, function.type_of(function[stores[0]].operands[3]));
    for (&source, &store) in sources.iter().zip(&stores) {
        function[source].instructions.retain(|&value| value != store);
        pass_argument(function, source, block, function[store].operands[3]);
    }
    let store = Cursor { function, block }.repeat(stores[0], |operand| operand);
    function[store].operands[3] = stored;
    Some(())
}

/// The store that a block ends with, arithmetic apart.
fn final_store(function: &Function, block: Block) -> Option<Value> {
    let last = *function[block].instructions.iter().rfind(|&&value| !can_move(function, value))?;
    let jumps = matches!(function[block].terminator, Terminator::Jump(_));
    (jumps && function[last].operation == Operation::Store).then_some(last)
}
