//! Finds the calls that the branches of a recursion have in common, and makes each of them once.
//!
//! `f(n - 1) + f(n - 2)` calls `f(n - 3)` twice one level down. If `f` is pure, that is a common
//! subexpression. But `simplify` reuses only what is computed on every way, and the first call is
//! not made in a base case. So the calls are inlined with the base cases led off on ways of their own.

use cranelift_entity::SecondaryMap;
use koubp_ir::{Block, ControlFlow, Function, FunctionId, Operation};

use super::inline::{CallSite, calls_of, splice};
use crate::analysis::whole_size;
use crate::edit::Copies;
use crate::{Context, tidy};

const LARGEST_FUNCTION: usize = 60;
const MOST_CALLS: usize = 4;

/// The function must have no loops. Leaves it as it is unless a call can be saved.
pub(crate) fn run(function: &mut Function, id: FunctionId, context: Context<'_>) -> bool {
    let calls: Vec<_> = function
        .instructions()
        .filter(|&value| function[value].operation == Operation::Call(id))
        .collect();
    if context.summaries.of_call(id).is_impure
        || calls.len() > MOST_CALLS
        || whole_size(function) > LARGEST_FUNCTION
    {
        return false;
    }
    let mut trial = function.clone();
    for call in calls {
        let site = calls_of(&trial, id).into_iter().find(|site| site.call == call);
        site.into_iter().for_each(|site| splice_apart(&mut trial, site, function, id));
    }
    let before = most_calls_on_one_way(&trial, id);
    tidy(&mut trial, context);
    let saves = most_calls_on_one_way(&trial, id) < before;
    if saves {
        *function = trial;
    }
    saves
}

/// Inlines a call. The returns that have made no call go on in a copy of all that follows.
fn splice_apart(function: &mut Function, site: CallSite, callee: &Function, id: FunctionId) {
    let (body, rest) = splice(function, site, callee);
    let flow = ControlFlow::of(function);
    let mut following = vec![rest];
    for &block in &flow.order {
        if flow.predecessors(block).iter().any(|source| following.contains(source)) {
            following.push(block);
        }
    }
    let mut copies = Copies::default();
    copies.duplicate(function, &following);
    let calling: Vec<_> =
        body.iter().copied().filter(|&block| calls_in(function, block, id) > 0).collect();
    for &block in flow.predecessors(rest) {
        if !calling.iter().any(|&caller| flow.dominates(caller, block)) {
            function[block].terminator.edges_mut()[0].target = copies.block(rest);
        }
    }
}

fn most_calls_on_one_way(function: &Function, id: FunctionId) -> usize {
    let mut from_here = SecondaryMap::<Block, usize>::new();
    for block in function.reverse_postorder().into_iter().rev() {
        let later =
            function[block].terminator.edges().iter().map(|edge| from_here[edge.target]).max();
        from_here[block] = calls_in(function, block, id) + later.unwrap_or(0);
    }
    from_here[Block::ENTRY]
}

fn calls_in(function: &Function, block: Block, id: FunctionId) -> usize {
    function[block]
        .instructions
        .iter()
        .filter(|&&value| function[value].operation == Operation::Call(id))
        .count()
}
