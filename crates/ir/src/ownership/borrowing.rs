//! Decides which strings and arrays need a reference of their own.
//!
//! Literals are never freed, and a parameter is kept alive by the caller. An element is kept alive
//! by its array, unless something may replace it while it is still in use.

use std::collections::BTreeSet;

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::{Block, ControlFlow, Function, Liveness, Operation, Summaries, Type, Value};

pub(super) struct Owners(SecondaryMap<Value, Status>);

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Status {
    /// A literal, or no string or array at all.
    #[default]
    Uncounted,
    Owner,
    /// Kept alive by this owner, or else by the caller or a slot.
    Borrowed(Option<Value>),
}

impl Owners {
    pub(super) fn of(function: &Function, flow: &ControlFlow, summaries: &Summaries) -> Self {
        let endangered = endangered_loads(function, flow, summaries);
        let mut owners = Self(SecondaryMap::new());
        for &block in &flow.order {
            for value in function[block].definitions() {
                owners.0[value] = match function.definition(value) {
                    _ if !function.type_of(value).is_counted() => continue,
                    _ if endangered.contains(value) => Status::Owner,
                    (Operation::Parameter, _) if block == Block::ENTRY => Status::Borrowed(None),
                    (Operation::LoadSlot(_), _) => Status::Borrowed(None),
                    (Operation::Load, &[array, ..]) => Status::Borrowed(owners.keeper(array)),
                    // Only literals are ever selected.
                    (Operation::Select, _) => Status::Uncounted,
                    _ => Status::Owner,
                };
            }
        }
        owners
    }

    pub(super) fn owns(&self, value: Value) -> bool {
        self.0[value] == Status::Owner
    }

    pub(super) fn needs_counting(&self, value: Value) -> bool {
        self.0[value] != Status::Uncounted
    }

    /// The owner that must stay alive for as long as `value` is used.
    pub(super) fn keeper(&self, value: Value) -> Option<Value> {
        match self.0[value] {
            Status::Uncounted => None,
            Status::Owner => Some(value),
            Status::Borrowed(keeper) => keeper,
        }
    }
}

/// The loaded strings and arrays that are still needed when their place may be overwritten.
fn endangered_loads(
    function: &Function,
    flow: &ControlFlow,
    summaries: &Summaries,
) -> EntitySet<Value> {
    let as_load = |value: Value| {
        let is_load = matches!(function[value].operation, Operation::Load | Operation::LoadSlot(_));
        (is_load && function.type_of(value).is_counted()).then_some(value)
    };
    let liveness = Liveness::of(function, flow, as_load);
    let mut endangered = EntitySet::new();
    for &block in &flow.order {
        let mut live = liveness.at_end(function, block, as_load);
        for &value in function[block].instructions.iter().rev() {
            let (operation, operands) = function.definition(value);
            let use_operands =
                |live: &mut BTreeSet<_>| live.extend(operands.iter().copied().filter_map(as_load));
            live.remove(&value);
            // A function needs its arguments for as long as it runs.
            if let Operation::Call(_) = operation {
                use_operands(&mut live);
            }
            if !operation.is_removable() {
                let is_endangered = |&load: &Value| may_free(function, summaries, value, load);
                endangered.extend(live.extract_if(.., is_endangered));
            }
            use_operands(&mut live);
        }
    }
    endangered
}

fn may_free(function: &Function, summaries: &Summaries, instruction: Value, load: Value) -> bool {
    match function[instruction].operation {
        Operation::StoreSlot(slot) | Operation::ClearSlot(slot) => {
            // An element may have come from any array in a slot.
            let held = function.slots[slot];
            match function[load].operation {
                Operation::LoadSlot(source) => source == slot,
                _ => matches!(held, Type::Array(_)),
            }
        }
        _ => {
            let is_element = function[load].operation == Operation::Load;
            is_element
                && summaries.effects(function, instruction).writes.can_hold(function.type_of(load))
        }
    }
}
