//! Inlines a recursive function into itself, so that one call does the work of several levels.

use koubp_ir::{
    Block, ControlFlow, Edge, Function, FunctionId, Loops, Operation, Terminator, Type,
};

use super::inline::{CallSite, calls_of, splice};
use crate::analysis::{can_move, size, whole_size};
use crate::edit::Cursor;

/// How large a function may grow by copies of itself.
const LARGEST_UNFOLDING: usize = 400;
const MOST_LEVELS: usize = 7;
const LARGEST_WITH_LOOPS: usize = 28;
const MOST_LEVELS_WITH_LOOPS: usize = 3;
/// The most instructions that are repeated at a recursive call to find a base case early.
const LARGEST_BASE_CASE: usize = 12;

/// A function with loops of its own spends its time in them, and not on calls.
pub(crate) fn is_worthwhile(function: &Function) -> bool {
    Loops::of(&ControlFlow::of(function)).all.is_empty()
}

pub(crate) fn run(function: &mut Function, id: FunctionId) {
    unfold(function, id, MOST_LEVELS);
}

/// For a function with loops. Unless it has few variables, the levels fight for the registers.
pub(crate) fn run_if_small(function: &mut Function, id: FunctionId) {
    if whole_size(function) <= LARGEST_WITH_LOOPS {
        unfold(function, id, MOST_LEVELS_WITH_LOOPS);
    }
}

fn unfold(function: &mut Function, id: FunctionId, levels: usize) {
    let original = function.clone();
    for _ in 0..levels {
        let sites = calls_of(function, id);
        if whole_size(function) + sites.len() * whole_size(&original) > LARGEST_UNFOLDING {
            break;
        }
        sites.into_iter().for_each(|site| _ = splice(function, site, &original));
    }
}

/// Tests for a base case before each recursive call. Half the calls of a doubly recursive function
/// would end there, having saved and restored their registers for nothing.
pub(crate) fn test_base_cases_first(function: &mut Function, id: FunctionId, original: &Function) {
    if let Some(front) = base_case(original, id) {
        calls_of(function, id).into_iter().for_each(|site| _ = splice(function, site, &front));
    }
}

/// A stand-in for a function: its first few harmless blocks, and then a call of the whole.
fn base_case(function: &Function, id: FunctionId) -> Option<Function> {
    let flow = ControlFlow::of(function);
    let mut kept = Vec::new();
    for &block in &flow.order {
        let is_reached = block == Block::ENTRY
            || flow.predecessors(block).iter().any(|source| kept.contains(source));
        let is_harmless =
            function[block].instructions.iter().all(|&value| can_move(function, value));
        let goes_back = function[block]
            .terminator
            .edges()
            .iter()
            .any(|edge| flow.dominates(edge.target, block));
        if is_reached
            && is_harmless
            && !goes_back
            && size(function, &kept) + size(function, &[block]) <= LARGEST_BASE_CASE
        {
            kept.push(block);
        }
    }
    kept.iter().find(|&&block| matches!(function[block].terminator, Terminator::Return(_)))?;
    let mut front = function.clone();
    let call = front.add_block();
    for &block in &kept {
        let edges = front[block].terminator.edges_mut().iter_mut();
        edges.filter(|edge| !kept.contains(&edge.target)).for_each(|edge| *edge = Edge::to(call));
    }
    let mut cursor = Cursor { function: &mut front, block: call };
    let result = cursor.emit(Operation::Call(id), function.parameters(), function.result);
    cursor.end(Terminator::Return((function.result != Type::Nothing).then_some(result)));
    Some(front)
}

/// Whether one recursive call follows another without needing its result, as in a walk of a tree.
/// Such recursion is broad and shallow, and runs faster unfolded as it is than as nested loops.
pub(crate) fn branches(function: &Function, id: FunctionId) -> bool {
    let (flow, sites) = (ControlFlow::of(function), calls_of(function, id));
    let is_nested = |site: &CallSite| {
        sites.iter().any(|outer| function[outer.call].operands.contains(&site.call))
    };
    let is_followed = |site: &CallSite| {
        sites.iter().any(|other| other.call != site.call && flow.dominates(site.block, other.block))
    };
    sites.iter().any(is_followed) && !sites.iter().any(is_nested)
}
