//! Chooses the values that stay in the stack frame, where busy code has more than fit in registers.
//!
//! Left to itself, Cranelift's allocator then moves values in and out in each round of a loop, and
//! on paths that skip a call as well as on those that make it. So it gets only the most used values.
//! Each of the others is stored once, and loaded where it is needed.

use std::collections::BTreeSet;

use cranelift_entity::SecondaryMap;
use koubp_ir::{
    Block, ControlFlow, Function, FunctionId, Liveness, Loops, Operands, Operation, Reach, Type,
    Value,
};

use crate::translate::is_made_at_each_use;

/// The registers that a callee preserves, as on x86-64.
const PRESERVED_REGISTERS: usize = 5;
/// The registers for ints and addresses, less a few for what is made and used within one block.
const LOOP_REGISTERS: usize = 10;
/// How much more often a loop's body is taken to run than the code around it.
const ROUNDS: f32 = 8.0;
/// How often a way that is marked as rare is taken.
const RARELY: f32 = 1e-4;

/// The places where registers are short.
#[derive(Default)]
struct Bottlenecks {
    free_registers: Vec<usize>,
    /// The places that each value has to get through.
    passed_by: SecondaryMap<Value, Vec<usize>>,
}

pub(crate) fn choose(function: &Function, id: FunctionId, flow: &ControlFlow) -> Vec<Value> {
    let loops = Loops::of(flow);
    let is_recursive =
        function.instructions().any(|value| function[value].operation == Operation::Call(id));
    let busy: Vec<_> = flow
        .order
        .iter()
        .copied()
        .filter(|&block| loops.around(block).is_some() || is_recursive && !flow.is_rare(block))
        .collect();
    if busy.is_empty() {
        return Vec::new();
    }
    let Bottlenecks { mut free_registers, passed_by } = Bottlenecks::of(function, flow, &busy);
    if free_registers.is_empty() {
        return Vec::new();
    }
    let weights = weights(function, flow, &loops);
    let mut candidates: Vec<_> =
        passed_by.iter().filter(|(_, places)| !places.is_empty()).collect();
    candidates.sort_by(|(one, _), (other, _)| weights[*other].total_cmp(&weights[*one]));
    let mut spilled = Vec::new();
    for (value, places) in candidates {
        if places.iter().all(|&place| free_registers[place] > 0) {
            places.iter().for_each(|&place| free_registers[place] -= 1);
        } else {
            spilled.push(value);
        }
    }
    spilled
}

impl Bottlenecks {
    fn of(function: &Function, flow: &ControlFlow, busy: &[Block]) -> Self {
        let read = |value| registers_read(function, value);
        let liveness = Liveness::of(function, flow, read);
        let mut bottlenecks = Self::default();
        for &block in busy {
            let mut live = liveness.at_end(function, block, read);
            for &value in function[block].instructions.iter().rev() {
                live.remove(&value);
                if let Operation::Call(_) = function[value].operation {
                    bottlenecks.add(function, &live, PRESERVED_REGISTERS);
                }
                live.extend(machine_operands(function, value).into_iter().flat_map(read));
            }
            bottlenecks.add(function, &live, LOOP_REGISTERS);
        }
        bottlenecks
    }

    fn add(&mut self, function: &Function, live: &BTreeSet<Value>, registers: usize) {
        let words = || {
            live.iter()
                .filter(|&&value| !matches!(function.type_of(value), Type::Float | Type::Vector(_)))
        };
        if words().count() > registers {
            words().for_each(|&value| self.passed_by[value].push(self.free_registers.len()));
            self.free_registers.push(registers);
        }
    }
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
        let turns_rare = |target| flow.is_rare(target) && !flow.is_rare(block);
        let has_unlikely_edge =
            edges.iter().any(|edge| leaves(edge.target) || turns_rare(edge.target));
        for edge in edges {
            let share = match edge.target {
                target if turns_rare(target) => RARELY,
                target if leaves(target) => 1.0 / ROUNDS,
                _ if has_unlikely_edge => 1.0,
                _ => 1.0 / edges.len() as f32,
            };
            frequencies[edge.target] += frequency * share;
        }
        let operands = function[block]
            .instructions
            .iter()
            .flat_map(|&value| machine_operands(function, value));
        let read = operands
            .chain(function[block].terminator.uses())
            .flat_map(|used| registers_read(function, used));
        function[block].definitions().chain(read).for_each(|value| weights[value] += frequency);
    }
    weights
}

fn machine_operands(function: &Function, value: Value) -> Operands {
    match function.definition(value) {
        _ if is_made_at_each_use(function, value) => Operands::new(),
        // The array is named only to keep it alive, and the numbers only for the message.
        (Operation::Load | Operation::Store, operands) => operands[1..].into(),
        (Operation::Check(..), operands) => operands[..1].into(),
        (Operation::CharacterAt(Reach::WithinAscii), &[string, _, index]) => {
            [string, index][..].into()
        }
        (_, operands) => operands.into(),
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
