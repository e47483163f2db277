//! Chooses the values that stay in the stack frame, where a function makes calls again and again.
//!
//! Only a few registers survive a call. When more values than that must, Cranelift's allocator
//! shuffles them about on every path, even those that skip the call. So the most used values are
//! left to it, and each of the others is stored once and loaded where it is needed.

use std::cmp::Reverse;

use cranelift_entity::SecondaryMap;
use koubp_ir::{
    Block, ControlFlow, Function, FunctionId, Liveness, Loops, Operands, Operation, Type, Value,
};

use crate::translate::is_made_at_each_use;

/// The registers that a callee preserves, as on x86-64. None of them holds floats.
const PRESERVED_REGISTERS: usize = 5;
/// How much more often a loop's body is taken to run than the code around it.
const ROUNDS: f32 = 8.0;

pub(crate) fn choose(function: &Function, id: FunctionId) -> Vec<Value> {
    let flow = ControlFlow::of(function);
    let loops = Loops::of(&flow);
    let is_busy = |block, value| match function.definition(value) {
        (Operation::Call(callee), _) => callee == id || loops.around(block).is_some(),
        _ => false,
    };
    let has_busy_call =
        |&block: &Block| function[block].instructions.iter().any(|&value| is_busy(block, value));
    if !flow.order.iter().any(has_busy_call) {
        return Vec::new();
    }
    let (crossings, call_count) = calls_crossed(function, &flow, is_busy);
    let weights = weights(function, &flow, &loops);
    let mut candidates: Vec<_> = crossings.iter().filter(|(_, calls)| !calls.is_empty()).collect();
    candidates.sort_by_key(|&(value, _)| Reverse(weights[value].to_bits()));
    let regs: usize = std::env::var("REGS").map_or(PRESERVED_REGISTERS, |v| v.parse().unwrap());
    let mut free_registers = vec![regs; call_count];
    candidates.retain(|&(value, calls)| {
        let has_register = function.type_of(value) != Type::Float
            && calls.iter().all(|&call| free_registers[call] > 0);
        if has_register {
            calls.iter().for_each(|&call| free_registers[call] -= 1);
        }
        !has_register
    });
    candidates.into_iter().map(|(value, _)| value).collect()
}

/// For each value, the numbers of the calls that it has to outlive; and how many calls there are.
fn calls_crossed(
    function: &Function,
    flow: &ControlFlow,
    is_call: impl Fn(Block, Value) -> bool,
) -> (SecondaryMap<Value, Vec<usize>>, usize) {
    let liveness = Liveness::of(function, flow, |value| registers_read(function, value));
    let (mut crossings, mut count) = (SecondaryMap::<Value, Vec<usize>>::new(), 0);
    for &block in &flow.order {
        let mut live = liveness.at_end(function, block, |value| registers_read(function, value));
        for &value in function[block].instructions.iter().rev() {
            live.remove(&value);
            if is_call(block, value) {
                live.iter().for_each(|&survivor| crossings[survivor].push(count));
                count += 1;
            }
            live.extend(
                machine_operands(function, value)
                    .iter()
                    .copied()
                    .flat_map(|operand| registers_read(function, operand)),
            );
        }
    }
    (crossings, count)
}

/// How often each value is made or used, going by the shape of the code.
fn weights(function: &Function, flow: &ControlFlow, loops: &Loops) -> SecondaryMap<Value, f32> {
    let (mut weights, mut frequencies) =
        (SecondaryMap::<Value, f32>::new(), SecondaryMap::<Block, f32>::new());
    frequencies[Block::ENTRY] = 1.0;
    for &block in &flow.order {
        let around = loops.around(block);
        let frequency = frequencies[block]
            * if around.is_some_and(|around| around.header == block) { ROUNDS } else { 1.0 };
        let edges = function[block].terminator.edges();
        let leaves = |target| around.is_some_and(|around| !around.contains(target));
        for edge in edges {
            let share = match (leaves(edge.target), edges.iter().any(|other| leaves(other.target)))
            {
                (true, _) => 1.0 / ROUNDS,
                (false, true) => 1.0,
                (false, false) => 1.0 / edges.len() as f32,
            };
            frequencies[edge.target] += frequency * share;
        }
        let operands = function[block]
            .instructions
            .iter()
            .flat_map(|&value| machine_operands(function, value));
        let read = operands
            .copied()
            .chain(function[block].terminator.uses())
            .flat_map(|used| registers_read(function, used));
        function[block].definitions().chain(read).for_each(|value| weights[value] += frequency);
    }
    weights
}

fn machine_operands(function: &Function, value: Value) -> &[Value] {
    match function.definition(value) {
        _ if is_made_at_each_use(function, value) => &[],
        // The array is named only to keep it alive, and the numbers only for the message.
        (Operation::Load | Operation::Store, operands) => &operands[1..],
        (Operation::Check(..), operands) => &operands[..1],
        (_, operands) => operands,
    }
}

/// The values that have to be at hand for a use of this one.
fn registers_read(function: &Function, value: Value) -> Operands {
    match function.definition(value) {
        (Operation::Constant(_), _) => Operands::new(),
        (_, operands) if is_made_at_each_use(function, value) => {
            operands.iter().flat_map(|&operand| registers_read(function, operand)).collect()
        }
        _ => Operands::from_slice(&[value]),
    }
}
