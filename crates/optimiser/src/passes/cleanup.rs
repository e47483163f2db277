//! Simplifies the graph of blocks: takes short cuts past empty ones, joins those that follow each
//! other, and drops parameters that always get the same value.

use std::mem;

use koubp_ir::{Block, Constant, ControlFlow, Edge, Function, Terminator, Value};
use rustc_hash::FxHashSet;

use super::dead_code;
use crate::analysis::{edges_into, use_counts};
use crate::edit::{Replacements, retain_parameters};

/// One change can lead to the next all through a function, and each round looks at all of it.
const MOST_ROUNDS: usize = 12;

/// Gives whether it found anything that `simplify` could take further.
pub(crate) fn run(function: &mut Function) -> bool {
    let mut is_changed = false;
    for _ in 0..MOST_ROUNDS {
        let flow = ControlFlow::of(function);
        is_changed |= drop_fixed_parameters(function, &flow);
        dead_code::run(function, &flow);
        if join_blocks(function, &flow) {
            continue;
        } else if !take_short_cuts(function, &flow) {
            break;
        }
        is_changed = true;
    }
    is_changed
}

fn drop_fixed_parameters(function: &mut Function, flow: &ControlFlow) -> bool {
    let mut replacements = Replacements::default();
    let mut is_settled = false;
    while !mem::replace(&mut is_settled, true) {
        for &block in &flow.order[1..] {
            for (place, &parameter) in function[block].parameters.iter().enumerate() {
                let edges = edges_into(function, flow.predecessors(block), block);
                let mut values = edges
                    .map(|edge| replacements.resolve(edge.arguments[place]))
                    .filter(|&value| value != parameter);
                if replacements.resolve(parameter) == parameter
                    && let Some(first) = values.next()
                    && values.all(|value| value == first)
                {
                    replacements.insert(parameter, first);
                    is_settled = false;
                }
            }
        }
    }
    retain_parameters(function, &flow.order, |parameter| {
        replacements.resolve(parameter) == parameter
    });
    replacements.apply(function)
}

/// A block with one predecessor has no parameters left, so its code can simply move.
fn join_blocks(function: &mut Function, flow: &ControlFlow) -> bool {
    let mut is_changed = false;
    for &block in &flow.order {
        while let Terminator::Jump(Edge { target, .. }) = function[block].terminator
            && flow.predecessors(target).len() == 1
        {
            let next = mem::take(&mut function[target]);
            function[block].instructions.extend(next.instructions);
            function[block].terminator = next.terminator;
            function[block].is_rare |= next.is_rare;
            is_changed = true;
        }
    }
    is_changed
}

/// Leads each edge past blocks that only pass it on. That includes a branch on a parameter for which
/// the edge has a constant, as is left by inlining a function that returns a bool.
fn take_short_cuts(function: &mut Function, flow: &ControlFlow) -> bool {
    let uses = use_counts(function, &flow.order);
    let can_skip = |function: &Function, block: Block| {
        let data = &function[block];
        let is_local = |&parameter: &Value| {
            data.terminator.uses().filter(|&used| used == parameter).count()
                == uses[parameter] as usize
        };
        // A way past a loop's header would be a second way into the loop.
        let is_forward = |&source: &Block| flow.position(source) < flow.position(block);
        data.instructions.is_empty()
            && !data.is_rare
            && data.parameters.iter().all(is_local)
            && flow.predecessors(block).iter().all(is_forward)
    };
    let skippable: FxHashSet<Block> =
        flow.order.iter().copied().filter(|&block| can_skip(function, block)).collect();
    let mut is_changed = false;
    // Backward, so that the edges of a skipped block have been shortened already.
    for &block in flow.order.iter().rev() {
        let mut terminator = function[block].terminator.clone();
        for edge in
            terminator.edges_mut().iter_mut().filter(|edge| skippable.contains(&edge.target))
        {
            if let Some(further) = edge_beyond(function, edge) {
                *edge = further;
                is_changed = true;
            }
        }
        if let Terminator::Branch(condition, edges) = &terminator
            && let Some(only) = decided_edge(function, *condition, edges)
        {
            terminator = Terminator::Jump(only.clone());
            is_changed = true;
        }
        function[block].terminator = terminator;
    }
    is_changed
}

fn edge_beyond(function: &Function, edge: &Edge) -> Option<Edge> {
    let skipped = &function[edge.target];
    let argument_for = |value| {
        skipped
            .parameters
            .iter()
            .position(|&parameter| parameter == value)
            .map_or(value, |place| edge.arguments[place])
    };
    let further = match &skipped.terminator {
        Terminator::Jump(further) => further,
        Terminator::Branch(condition, edges) => {
            decided_edge(function, argument_for(*condition), edges)?
        }
        _ => return None,
    };
    Some(Edge {
        target: further.target,
        arguments: further.arguments.iter().copied().map(argument_for).collect(),
    })
}

fn decided_edge<'a>(
    function: &Function,
    condition: Value,
    [yes, no]: &'a [Edge; 2],
) -> Option<&'a Edge> {
    match function.as_constant(condition) {
        Some(Constant::Bool(holds)) => Some(if holds { yes } else { no }),
        _ => (yes == no).then_some(yes),
    }
}
