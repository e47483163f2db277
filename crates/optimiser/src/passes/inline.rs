//! Replaces calls by copies of the function called.

use std::mem;

use koubp_ir::{
    Block, CallGraph, ControlFlow, Function, FunctionId, Instruction, Operation, Program,
    Terminator, Type, Value,
};

use crate::analysis::heat::Heat;
use crate::analysis::loops::Loops;
use crate::analysis::{can_move, size, whole_size};
use crate::edit::{Copies, Cursor};

/// A function of this size takes no more code than the call of it.
const TINY: usize = 8;
/// The largest callee for a call in a function that is itself called again and again.
const SMALL: usize = 50;
/// The largest callee for a call in a loop.
const MEDIUM: usize = 120;
/// How much a caller may grow by callees that are not tiny. Registers get scarce in long functions.
const MOST_GROWTH: usize = 1_000;
/// How large a recursive function may grow by copies of itself, and how many levels it takes in.
const LARGEST_UNFOLDING: usize = 100;
const MOST_LEVELS: usize = 3;
/// The most instructions that are repeated at a recursive call to find a base case early.
const LARGEST_BASE_CASE: usize = 12;

/// Gives whether it inlined any. The callees must have had their turn already.
pub(crate) fn callees(
    program: &mut Program,
    id: FunctionId,
    calls: &CallGraph,
    heat: &Heat,
) -> bool {
    if calls.callees(id).is_empty() || program.functions[id].is_huge {
        return false;
    }
    let mut caller =
        mem::replace(&mut program.functions[id], Function::new(String::new(), Type::Nothing));
    let flow = ControlFlow::of(&caller);
    let loops = Loops::of(&flow);
    let mut sites = call_sites(&caller, &flow.order);
    sites.retain(|site| site.callee != id && !program.functions[site.callee].is_huge);
    // The deepest get the room first. The sort keeps each block's calls in their order.
    sites.sort_by_key(|site| std::cmp::Reverse(loops.depth(site.block)));
    let mut room = if heat.may_grow(id) { MOST_GROWTH } else { 0 };
    let mut is_changed = false;
    for site in sites {
        let callee = &program.functions[site.callee];
        let largest = match loops.around(site.block) {
            _ if calls.callees(site.callee).contains(&site.callee)
                && calls_itself(callee, site.callee) =>
            {
                0
            }
            Some(_) => MEDIUM.min(room),
            None if heat.is_called_repeatedly(id) => SMALL.min(room),
            None => 0,
        };
        let size = whole_size(callee);
        if size <= largest.max(TINY) {
            room = room.saturating_sub(size);
            splice(&mut caller, site, callee);
            is_changed = true;
        }
    }
    program.functions[id] = caller;
    is_changed
}

/// Unfolds a recursive function some levels into itself. Gives whether it did anything.
pub(crate) fn itself(function: &mut Function, id: FunctionId) -> bool {
    let original = function.clone();
    let own_calls = |function: &Function| {
        let mut sites = call_sites(function, &function.reverse_postorder());
        sites.retain(|site| site.callee == id);
        sites
    };
    let levels: usize = std::env::var("LEVELS").map_or(MOST_LEVELS, |v| v.parse().unwrap());
    let largest: usize = std::env::var("LARGEST").map_or(LARGEST_UNFOLDING, |v| v.parse().unwrap());
    for _ in 0..levels {
        let sites = own_calls(function);
        if whole_size(function) + sites.len() * whole_size(&original) > largest {
            break;
        }
        sites.into_iter().for_each(|site| splice(function, site, &original));
    }
    if std::env::var("NOBASE").is_err()
        && let Some(front) = base_case(&original, id)
    {
        own_calls(function).into_iter().for_each(|site| splice(function, site, &front));
    }
    function.blocks.len() > original.blocks.len()
}

#[derive(Clone, Copy)]
struct CallSite {
    block: Block,
    call: Value,
    callee: FunctionId,
}

/// The last first: splitting a block at a call then leaves its other calls where they are.
fn call_sites(function: &Function, blocks: &[Block]) -> Vec<CallSite> {
    let mut sites = Vec::new();
    for &block in blocks {
        for &call in function[block].instructions.iter().rev() {
            if let Operation::Call(callee) = function[call].operation {
                sites.push(CallSite { block, call, callee });
            }
        }
    }
    sites
}

fn calls_itself(function: &Function, id: FunctionId) -> bool {
    function.instructions().any(|value| function[value].operation == Operation::Call(id))
}

fn splice(caller: &mut Function, CallSite { block, call, .. }: CallSite, callee: &Function) {
    let rest = caller.add_block();
    let place = caller[block]
        .instructions
        .iter()
        .rposition(|&value| value == call)
        .expect("the call is in its block");
    caller[rest].instructions = caller[block].instructions.drain(place..).skip(1).collect();
    // The call's value lives on, as the parameter that the returns pass their result to.
    let arguments =
        mem::replace(&mut caller[call], Instruction::new(Operation::Parameter, &[], callee.result))
            .operands;
    caller[rest].parameters.extend((callee.result != Type::Nothing).then_some(call));
    let body = Copies::import(caller, callee);
    caller[rest].terminator =
        mem::replace(&mut caller[block].terminator, Terminator::jump(body[0], &arguments));
    for copied in body {
        if let Terminator::Return(result) = caller[copied].terminator {
            caller[copied].terminator = Terminator::jump(rest, result.as_slice());
        }
    }
}

/// A stand-in for a function that starts by testing for a base case: it does the test, and calls the
/// function only if that fails. Half the calls of a doubly recursive function end so.
fn base_case(function: &Function, id: FunctionId) -> Option<Function> {
    let mut front = function.clone();
    let call = front.add_block();
    let mut kept = Vec::new();
    let mut has_return = false;
    let flow = ControlFlow::of(function);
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
            has_return |= matches!(function[block].terminator, Terminator::Return(_));
        }
    }
    for &block in &kept {
        let edges = front[block].terminator.edges_mut().iter_mut();
        edges
            .filter(|edge| !kept.contains(&edge.target))
            .for_each(|edge| *edge = koubp_ir::Edge::to(call));
    }
    let mut cursor = Cursor { function: &mut front, block: call };
    let result = cursor.emit(Operation::Call(id), function.parameters(), function.result);
    cursor.end(Terminator::Return((function.result != Type::Nothing).then_some(result)));
    has_return.then_some(front)
}
