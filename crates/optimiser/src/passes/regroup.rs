//! Regroups a chain of minimums, or of maximums, so that what the last round produced comes in last.
//!
//! In `min(min(above, left), diagonal)`, the cell on the left has only just been computed. As
//! `min(min(above, diagonal), left)`, each round waits for one minimum and not for two.

use std::mem;

use cranelift_entity::SecondaryMap;
use koubp_ir::{Comparison, Function, Loop, Operation, Type, Value};
use rustc_hash::FxHashSet;

use crate::Context;
use crate::analysis::{counter, edges_into, use_counts};
use crate::edit::{Cursor, Nest};

pub(crate) fn run(function: &mut Function, _: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let uses = use_counts(function, &nest.flow.order);
    let mut is_changed = false;
    for each in nest.hottest() {
        let mut late = recurrences(function, each);
        for &block in &each.blocks {
            for value in mem::take(&mut function[block].instructions) {
                if function[value].operands.iter().any(|operand| late.contains(operand)) {
                    late.insert(value);
                    let mut cursor = Cursor { function, block };
                    is_changed |= regroup(&mut cursor, value, &late, &uses).is_some();
                }
                function[block].instructions.push(value);
            }
        }
    }
    is_changed
}

/// The variables that one round computes for the next. Counters and loaded elements are ready early.
fn recurrences(function: &Function, of: &Loop) -> FxHashSet<Value> {
    let is_computed = |place| {
        counter::step(function, of.header, &of.latches, place).is_none()
            && edges_into(function, &of.latches, of.header)
                .any(|edge| function[edge.arguments[place]].operation != Operation::Load)
    };
    let parameters = function[of.header].parameters.iter().enumerate();
    parameters.filter(|&(place, _)| is_computed(place)).map(|(_, &variable)| variable).collect()
}

/// Swaps a late operand of the inner extreme with an early one of the outer.
fn regroup(
    cursor: &mut Cursor<'_>,
    outer: Value,
    late: &FxHashSet<Value>,
    uses: &SecondaryMap<Value, u32>,
) -> Option<()> {
    let early_then_late = |[left, right]: [Value; 2]| {
        [[left, right], [right, left]]
            .into_iter()
            .find(|[first, second]| !late.contains(first) && late.contains(second))
    };
    let (kind, operands) = Extreme::of(cursor.function, outer)?;
    let [early, inner] = early_then_late(operands)?;
    // Its two uses are the outer comparison and the outer select.
    let (_, operands) = Extreme::of(cursor.function, inner)
        .filter(|&(same, _)| same == kind && uses[inner] == 2)?;
    let [also_early, latest] = early_then_late(operands)?;
    let operands = kind.select_operands(cursor, also_early, early);
    let ready = cursor.emit(Operation::Select, &operands, Type::Int);
    cursor.function[outer].operands = kind.select_operands(cursor, ready, latest)[..].into();
    Some(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Extreme {
    Minimum,
    Maximum,
}

impl Extreme {
    fn of(function: &Function, value: Value) -> Option<(Self, [Value; 2])> {
        let (Operation::Select, &[condition, yes, no]) = function.definition(value) else {
            return None;
        };
        match function.definition(condition) {
            (Operation::Compare(Comparison::Less), compared) if compared == [yes, no] => {
                Some((Self::Minimum, [yes, no]))
            }
            (Operation::Compare(Comparison::Less), compared) if compared == [no, yes] => {
                Some((Self::Maximum, [yes, no]))
            }
            _ => None,
        }
    }

    fn select_operands(self, cursor: &mut Cursor<'_>, left: Value, right: Value) -> [Value; 3] {
        let is_less = cursor.compare(Comparison::Less, left, right);
        if self == Self::Minimum { [is_less, left, right] } else { [is_less, right, left] }
    }
}
