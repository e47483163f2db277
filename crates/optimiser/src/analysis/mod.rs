//! Questions that several passes ask about a function.

pub(crate) mod counter;
pub(crate) mod heat;

use cranelift_entity::SecondaryMap;
use koubp_ir::{Block, Edge, Effects, Function, Loop, Operation, Reach, Value};

pub(crate) fn use_counts(function: &Function, blocks: &[Block]) -> SecondaryMap<Value, u32> {
    let mut counts = function.value_table(0);
    blocks.iter().flat_map(|&block| function.uses_in(block)).for_each(|value| counts[value] += 1);
    counts
}

/// In instructions, terminators included.
pub(crate) fn size(function: &Function, blocks: &[Block]) -> usize {
    blocks.iter().map(|&block| function[block].instructions.len() + 1).sum()
}

pub(crate) fn whole_size(function: &Function) -> usize {
    size(function, &function.reverse_postorder())
}

/// The edges from any of `sources` to `target`.
pub(crate) fn edges_into<'a>(
    function: &'a Function,
    sources: &'a [Block],
    target: Block,
) -> impl Iterator<Item = &'a Edge> {
    let edges = sources.iter().flat_map(|&source| function[source].terminator.edges());
    edges.filter(move |edge| edge.target == target)
}

/// Whether an instruction is cheap, and would do the same at any place where its operands are at
/// hand: it cannot fail, and reads nothing that can change.
pub(crate) fn can_move(function: &Function, value: Value) -> bool {
    use Operation as O;
    match function.definition(value) {
        (O::Divide | O::Remainder | O::DivideUnsigned | O::RemainderUnsigned, operands) => {
            function.as_int(operands[1]).is_some_and(|divisor| divisor != 0)
        }
        (O::CharacterAt(reach), _) => reach == Reach::Anywhere,
        (O::ArrayLength | O::ArrayElements | O::Load | O::LoadSlot(_), _)
        | (O::CompareStrings(_) | O::StringOfCharacter | O::CallRoutine(..), _) => false,
        (operation, _) => operation.is_removable(),
    }
}

/// Whether an instruction can be done ahead of a loop with these effects, given its operands.
pub(crate) fn can_move_out(function: &Function, value: Value, effects: Effects) -> bool {
    match function.definition(value) {
        (Operation::ArrayLength | Operation::ArrayElements, &[array]) => {
            !effects.resizes.contains(function.type_of(array))
        }
        _ => can_move(function, value),
    }
}

pub(crate) fn calls_runtime(operation: Operation) -> bool {
    use Operation::{CallRoutine, CompareStrings, FilledArray, Join, NewArray, Print};
    matches!(
        operation,
        CallRoutine(..) | CompareStrings(_) | Join | Print | NewArray | FilledArray(_)
    )
}

/// Beside the work of the runtime, the cost of a check is not worth a copy of the loop. The call of
/// a function is another matter: there the lengths would also take up the few preserved registers.
pub(crate) fn is_worth_copying(function: &Function, of: &Loop, largest: usize) -> bool {
    let is_slow = |value: Value| calls_runtime(function[value].operation);
    size(function, &of.blocks) <= largest && !of.instructions(function).any(is_slow)
}
