//! Works on several elements at once in loops such as `c[i] = a[i] + k * b[i]`.
//!
//! A vector loop goes before the original, which then does the few elements that are left. Each
//! lane does just what one round did, so float results keep every bit. Only sums of ints are
//! regrouped. The loop must be free of checks, so this comes after `version`.

mod candidate;

use koubp_ir::{Block, Comparison, Edge, Function, Operation, Terminator, Type, Value};
use rustc_hash::FxHashMap;

use self::candidate::{Candidate, Kind};
use crate::Context;
use crate::edit::Cursor;
use crate::edit::Nest;

const VECTOR_SIZE: usize = 16;
/// Vectors in each round, which share the cost of counting and jumping.
const UNROLLING: i64 = 2;

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let found = |each| Some((Candidate::new(function, &nest.homes, each)?, nest.preheader(each)));
    let candidates: Vec<_> = nest.hottest().filter_map(found).collect();
    for (candidate, preheader) in &candidates {
        add_vector_loop(function, candidate, *preheader);
    }
    !candidates.is_empty()
}

fn add_vector_loop(function: &mut Function, candidate: &Candidate, preheader: Block) {
    let Candidate { counter, element_size, .. } = *candidate;
    let lanes = (VECTOR_SIZE / element_size) as i64;
    let way_in = function[preheader].terminator.edges()[0].clone();
    let [header, body, exit] = [(); 3].map(|()| function.add_block());

    // A round starts only if the original would still run at its last lane.
    let mut cursor = Cursor { function, block: preheader };
    let limit = cursor
        .add_constant(counter.limit, i64::from(counter.includes_limit) + 1 - lanes * UNROLLING);
    let does_not_wrap = cursor.compare(Comparison::Less, limit, counter.limit);
    cursor.guard(does_not_wrap, &way_in);
    for &[one, other] in &candidate.must_differ {
        let differ = cursor.compare(Comparison::NotEqual, one, other);
        cursor.guard(differ, &way_in);
    }
    let zero = cursor.function.int(0);
    let mut starts = vec![way_in.arguments[counter.place]];
    starts.extend(candidate.sums.iter().map(|_| splat(&mut cursor, zero)));
    cursor.end(Terminator::jump(header, &starts));

    let parameters: Vec<_> = starts
        .iter()
        .map(|&start| function.add_parameter(header, function.type_of(start)))
        .collect();
    let mut cursor = Cursor { function, block: header };
    let tested = cursor.add_constant(parameters[0], counter.offset);
    let goes_on = cursor.compare(Comparison::Less, tested, limit);
    cursor.end(Terminator::Branch(goes_on, [Edge::to(body), Edge::to(exit)]));

    cursor.block = body;
    let next = (0..UNROLLING)
        .fold(parameters.clone(), |state, _| write_round(&mut cursor, candidate, &state, lanes));
    cursor.end(Terminator::jump(header, &next));

    cursor.block = exit;
    let mut way_on = way_in;
    way_on.arguments[counter.place] = parameters[0];
    for (sum, &vector) in candidate.sums.iter().zip(&parameters[1..]) {
        let total = cursor.emit(Operation::SumLanes, &[vector], Type::Int);
        way_on.arguments[sum.place] =
            cursor.emit(Operation::Add, &[way_on.arguments[sum.place], total], Type::Int);
    }
    cursor.end(Terminator::Jump(way_on));
}

/// Writes the body once, on vectors. The state is the counter and then the sums; gives the next.
fn write_round(
    cursor: &mut Cursor<'_>,
    candidate: &Candidate,
    state: &[Value],
    lanes: i64,
) -> Vec<Value> {
    let variables = [candidate.counter.variable]
        .into_iter()
        .chain(candidate.sums.iter().map(|sum| sum.variable));
    let mut copies: FxHashMap<Value, Value> = variables.zip(state.iter().copied()).collect();
    for &(value, kind) in &candidate.instructions {
        let mut instruction = cursor.function[value].clone();
        let scalar_operands = match (kind, instruction.operation) {
            (Kind::Index, _) => instruction.operands.len(),
            (_, Operation::Load | Operation::Store) => 3,
            _ => 0,
        };
        for (place, operand) in instruction.operands.iter_mut().enumerate() {
            *operand = match copies.get(operand) {
                Some(&copy) => copy,
                None if place < scalar_operands => *operand,
                None => splat(cursor, *operand),
            };
        }
        if let Operation::CompareFloats(_) = instruction.operation {
            instruction.value_type = Type::Int.vector();
        } else if kind == Kind::Lanes {
            instruction.value_type = instruction.value_type.vector();
        }
        copies.insert(value, cursor.function.append(cursor.block, instruction));
    }
    let sums = candidate.sums.iter().map(|sum| copies[&sum.next]);
    [cursor.add_constant(state[0], lanes)].into_iter().chain(sums).collect()
}

fn splat(cursor: &mut Cursor<'_>, scalar: Value) -> Value {
    cursor.emit(Operation::Splat, &[scalar], cursor.function.type_of(scalar).vector())
}
