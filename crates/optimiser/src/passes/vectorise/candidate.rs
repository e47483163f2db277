//! Decides whether the rounds of a loop can be done side by side.

use koubp_ir::{Function, Homes, Loop, Operation, Terminator, Type, Value};
use rustc_hash::FxHashMap;

use crate::analysis::counter::Counter;
use crate::analysis::use_counts;

const LARGEST_BODY: usize = 60;

/// A loop that counts up by one, with a straight body.
pub(super) struct Candidate {
    pub counter: Counter,
    pub instructions: Vec<(Value, Kind)>,
    pub sums: Vec<Sum>,
    /// In bytes, and the same for all the arrays.
    pub element_size: usize,
    /// Addresses of arrays that are used at different indexes, and so must not be the same array.
    pub must_differ: Vec<[Value; 2]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// The counter plus an invariant. It stays one int, that of the first lane.
    Index,
    /// Becomes a vector.
    Lanes,
    Store,
}

/// A parameter of the header that is only ever added to.
pub(super) struct Sum {
    pub variable: Value,
    pub place: usize,
    pub next: Value,
}

impl Candidate {
    pub(super) fn new(function: &Function, homes: &Homes, of: &Loop) -> Option<Self> {
        let &[header, body] = &of.blocks[..] else { return None };
        let counter = Counter::of(function, homes, of)?;
        let Terminator::Jump(back) = &function[body].terminator else { return None };
        if !counter.ascends
            || function.as_int(counter.step) != Some(1)
            || function[body].instructions.len() > LARGEST_BODY
        {
            return None;
        }
        let sums = sums(function, of, counter, &back.arguments)?;
        let mut kinds: FxHashMap<_, _> =
            sums.iter().map(|sum| (sum.variable, Kind::Lanes)).collect();
        kinds.insert(counter.variable, Kind::Index);
        let mut instructions = Vec::new();
        for value in of
            .instructions(function)
            .filter(|&value| function[header].terminator.operand() != Some(value))
        {
            let kind_of = |operand: &Value| {
                if of.is_invariant(homes, *operand) {
                    Some(None)
                } else {
                    kinds.get(operand).copied().map(Some)
                }
            };
            let operands: Vec<_> =
                function[value].operands.iter().map(kind_of).collect::<Option<_>>()?;
            // The header runs once more than the body, so it must do nothing but count.
            let kind = kind(function, value, &operands)
                .filter(|&kind| kind == Kind::Index || homes[value] == body)?;
            kinds.insert(value, kind);
            instructions.push((value, kind));
        }
        let is_access = |&value: &Value| {
            matches!(function[value].operation, Operation::Load | Operation::Store)
        };
        let accesses: Vec<_> =
            function[body].instructions.iter().copied().filter(is_access).collect();
        let (element_size, must_differ) =
            (common_size(function, &accesses)?, must_differ(function, &accesses)?);
        (element_size > 1 || sums.is_empty()).then_some(Self {
            counter,
            instructions,
            sums,
            element_size,
            must_differ,
        })
    }
}

/// Every parameter but the counter has to be a sum whose running total nothing else looks at.
fn sums(
    function: &Function,
    of: &Loop,
    counter: Counter,
    next_values: &[Value],
) -> Option<Vec<Sum>> {
    let uses = use_counts(function, &of.blocks);
    let parameters = function[of.header].parameters.iter().zip(next_values).enumerate();
    let sum = |(place, (&variable, &next)): (usize, (&Value, &Value))| {
        let (operation, operands) = function.definition(next);
        let is_sum = operation == Operation::Add
            && operands.contains(&variable)
            && (uses[variable], uses[next]) == (1, 1);
        is_sum.then_some(Sum { variable, place, next })
    };
    parameters.filter(|&(place, _)| place != counter.place).map(sum).collect()
}

/// An operand without a kind is invariant.
fn kind(function: &Function, value: Value, operands: &[Option<Kind>]) -> Option<Kind> {
    use Kind::{Index, Lanes};
    use Operation as O;
    let is_packed = |value_type: Type| matches!(value_type, Type::Int | Type::Float | Type::Bool);
    match (function[value].operation, operands) {
        (O::Add | O::Subtract, [Some(Index), None]) | (O::Add, [None, Some(Index)]) => Some(Index),
        (O::CompareFloats(_), _) => Some(Lanes),
        (O::Select, [Some(Lanes), ..]) => (function.type_of(value) == Type::Float).then_some(Lanes),
        (O::Load, [None, None, Some(Index)]) => is_packed(function.type_of(value)).then_some(Lanes),
        // A comparison of vectors gives masks, which are no bools.
        (O::Store, [.., Some(Lanes)])
            if matches!(function[function[value].operands[3]].operation, O::CompareFloats(_)) =>
        {
            None
        }
        (O::Store, [None, None, Some(Index), None | Some(Lanes)]) => {
            is_packed(function.type_of(function[value].operands[3])).then_some(Kind::Store)
        }
        (
            O::Add
            | O::Subtract
            | O::FloatAdd
            | O::FloatSubtract
            | O::FloatMultiply
            | O::FloatDivide
            | O::FloatNegate
            | O::SquareRoot,
            _,
        ) => (!operands.contains(&Some(Index))).then_some(Lanes),
        _ => None,
    }
}

/// Ints and floats have one size. Bools have another, and mix with neither.
fn common_size(function: &Function, accesses: &[Value]) -> Option<usize> {
    let mut sizes = accesses
        .iter()
        .map(|&access| function.type_of(function[access].operands[0]).shape().element_size());
    let first = sizes.next()?;
    sizes.all(|size| size == first).then_some(first)
}

/// Lanes are independent if whatever shares an array with a store shares its index too, or is an
/// earlier load from further on, which no round has reached yet.
fn must_differ(function: &Function, accesses: &[Value]) -> Option<Vec<[Value; 2]>> {
    let mut pairs = Vec::new();
    let is_store = |access: Value| function[access].operation == Operation::Store;
    for (place, &store) in accesses.iter().enumerate().filter(|&(_, &access)| is_store(access)) {
        for (other_place, &other) in accesses.iter().enumerate() {
            let is_earlier_load = other_place < place && !is_store(other);
            let [store, other] = [store, other].map(|access| &function[access].operands);
            let [(variable, term), (other_variable, other_term)] =
                [store[2], other[2]].map(|index| function.split_constant_term(index));
            let is_ahead = variable == other_variable && other_term.wrapping_sub(term) > 0;
            if function.type_of(store[0]) == function.type_of(other[0])
                && store[2] != other[2]
                && !(is_earlier_load && is_ahead)
            {
                pairs.push(Some([store[1], other[1]]).filter(|_| store[0] != other[0])?);
            }
        }
    }
    Some(pairs)
}
