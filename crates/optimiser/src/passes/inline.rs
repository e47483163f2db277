//! Replaces calls by copies of the function called.

use std::cmp::Reverse;
use std::mem;

use koubp_ir::{
    Block, CallGraph, ControlFlow, Function, FunctionId, Instruction, Loops, Operation, Program,
    Terminator, Type, Value,
};

use crate::analysis::heat::Heat;
use crate::analysis::whole_size;
use crate::edit::Copies;

/// A function of this size takes no more code than the call of it.
const TINY: usize = 8;
/// The largest callee for a call in a function that is itself called again and again.
const SMALL: usize = 50;
/// The largest callee for a call in a loop.
const MEDIUM: usize = 120;
/// How much a caller may grow by callees that are not tiny. Registers get scarce in long functions.
const MOST_GROWTH: usize = 1_000;

/// Gives whether it inlined any. The callees must have had their turn already.
pub(crate) fn run(program: &mut Program, id: FunctionId, calls: &CallGraph, heat: &Heat) -> bool {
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
    sites.sort_by_key(|site| Reverse(loops.depth(site.block)));
    let mut room = if heat.may_grow(id) { MOST_GROWTH } else { 0 };
    let mut is_changed = false;
    for site in sites {
        let callee = &program.functions[site.callee];
        let largest = match loops.around(site.block) {
            _ if calls.is_recursive(site.callee) && !calls_of(callee, site.callee).is_empty() => 0,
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

#[derive(Clone, Copy)]
pub(crate) struct CallSite {
    pub block: Block,
    pub call: Value,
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

pub(crate) fn calls_of(function: &Function, callee: FunctionId) -> Vec<CallSite> {
    let mut sites = call_sites(function, &function.reverse_postorder());
    sites.retain(|site| site.callee == callee);
    sites
}

/// Gives the copy's blocks, and the block that goes on after them.
pub(super) fn splice(
    caller: &mut Function,
    CallSite { block, call, .. }: CallSite,
    callee: &Function,
) -> (Vec<Block>, Block) {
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
    for &copied in &body {
        if let Terminator::Return(result) = caller[copied].terminator {
            caller[copied].terminator = Terminator::jump(rest, result.as_slice());
        }
    }
    (body, rest)
}
