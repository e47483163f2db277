//! Questions that several passes ask about a function.

pub(crate) mod counter;
pub(crate) mod heat;
pub(crate) mod loops;

use cranelift_entity::SecondaryMap;
use koubp_ir::{Block, ControlFlow, Edge, Function, Operation, Reach, Value};

/// The block of each value. Constants count as the entry's.
pub(crate) type Homes = SecondaryMap<Value, Block>;

pub(crate) fn homes(function: &Function, flow: &ControlFlow) -> Homes {
    let mut homes = Homes::with_default(Block::ENTRY);
    homes.resize(function.values.len());
    for &block in &flow.order {
        function[block].definitions().for_each(|value| homes[value] = block);
    }
    homes
}

pub(crate) fn use_counts(function: &Function, blocks: &[Block]) -> SecondaryMap<Value, u32> {
    let mut counts = SecondaryMap::new();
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
