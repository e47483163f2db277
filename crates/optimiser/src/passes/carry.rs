//! Keeps an element in a register when one round of a loop stores it and the next loads it again.
//!
//! In `row[j] = row[j - 1] + 1` and in `sums[i] = sums[i] + x`, each round otherwise waits for the
//! last one's value to come back from memory.

use koubp_ir::{
    Block, Constant, ControlFlow, Edge, Function, Homes, Loop, Operation, Terminator, Type, Value,
};

use crate::Context;
use crate::analysis::counter;
use crate::edit::Nest;
use crate::edit::{Cursor, Replacements, pass_argument};

pub(crate) fn run(function: &mut Function, context: Context<'_>) -> bool {
    let Some(nest) = Nest::prepare(function) else { return false };
    let mut replacements = Replacements::default();
    for each in nest.hottest() {
        let site = Site { flow: &nest.flow, homes: &nest.homes, context, of: each };
        let mut entry = nest.preheader(each);
        for (load, store) in site.pairs(function) {
            replacements.insert(load, site.carry(function, &mut entry, load, store));
        }
    }
    replacements.apply(function)
}

struct Site<'a> {
    flow: &'a ControlFlow,
    homes: &'a Homes,
    context: Context<'a>,
    of: &'a Loop,
}

impl Site<'_> {
    /// Each load that gets what a store of the round before has left. The load comes before all
    /// writes to arrays of its type, and the store comes after them.
    fn pairs(&self, function: &Function) -> Vec<(Value, Value)> {
        let instructions: Vec<_> = self.of.instructions(function).collect();
        let mut pairs = Vec::new();
        for (position, &load) in instructions.iter().enumerate() {
            let (Operation::Load, &[array, elements, _]) = function.definition(load) else {
                continue;
            };
            let writes = |&&value: &&Value| {
                self.context
                    .summaries
                    .effects(function, value)
                    .writes
                    .contains(function.type_of(array))
            };
            if !function.type_of(load).is_counted()
                && self.of.is_invariant(self.homes, elements)
                && instructions[..position].iter().find(writes).is_none()
                && let Some(&store) = instructions.iter().rfind(writes)
                && self.feeds(function, store, load)
            {
                pairs.push((load, store));
            }
        }
        pairs
    }

    fn feeds(&self, function: &Function, store: Value, load: Value) -> bool {
        let (Operation::Store, &[array, elements, stored_index, _]) = function.definition(store)
        else {
            return false;
        };
        let [(stored, stored_term), (loaded, loaded_term)] =
            [stored_index, function[load].operands[2]]
                .map(|index| function.split_constant_term(index));
        function[load].operands[..2] == [array, elements]
            && self.of.latches.iter().all(|&latch| self.flow.dominates(self.homes[store], latch))
            && stored == loaded
            && self.stride(function, loaded) == Some(stored_term.wrapping_sub(loaded_term))
    }

    /// How much an index grows each time round, if it is a counter plus something invariant.
    fn stride(&self, function: &Function, index: Value) -> Option<i64> {
        let is_invariant = |value| self.of.is_invariant(self.homes, value);
        let variable = match function.definition(index) {
            _ if is_invariant(index) => return Some(0),
            (Operation::Add, &[variable, other] | &[other, variable]) if is_invariant(other) => {
                variable
            }
            _ => index,
        };
        let place = function[self.of.header]
            .parameters
            .iter()
            .position(|&parameter| parameter == variable)?;
        function.as_int(counter::step(function, self.of.header, &self.of.latches, place)?)
    }

    /// Gives the header a parameter for the element. `entry` is the block that jumps into the loop.
    fn carry(
        &self,
        function: &mut Function,
        entry: &mut Block,
        load: Value,
        store: Value,
    ) -> Value {
        let (header, element_type) = (self.of.header, function.type_of(load));
        let way_in = std::mem::take(&mut function[*entry].terminator);
        let loaded = function.add_block();
        let first = function.add_parameter(loaded, element_type);
        let unused = function.constant(zero(element_type));

        // If the first index is out of range, the loop fails or ends before it uses the element.
        let mut cursor = Cursor { function, block: *entry };
        let [array, elements, index] = cursor.function[load].operands[..] else {
            unreachable!("the IR is verified")
        };
        let index = self.in_first_round(&mut cursor, index, &way_in.edges()[0]);
        let is_in_range = cursor.is_index_of(array, index);
        cursor.guard(is_in_range, &Edge { target: loaded, arguments: [unused][..].into() });
        let element = cursor.emit(Operation::Load, &[array, elements, index], element_type);
        cursor.end(Terminator::jump(loaded, &[element]));

        function[loaded].terminator = way_in;
        *entry = loaded;
        pass_argument(function, loaded, header, first);
        for latch in
            self.flow.distinct_predecessors(header).filter(|&source| self.of.contains(source))
        {
            pass_argument(function, latch, header, function[store].operands[3]);
        }
        function.add_parameter(header, element_type)
    }

    fn in_first_round(&self, cursor: &mut Cursor<'_>, value: Value, way_in: &Edge) -> Value {
        if self.of.is_invariant(self.homes, value) {
            return value;
        }
        if let Some(place) = cursor.function[self.of.header]
            .parameters
            .iter()
            .position(|&parameter| parameter == value)
        {
            return way_in.arguments[place];
        }
        let operands = [0, 1].map(|place| {
            self.in_first_round(cursor, cursor.function[value].operands[place], way_in)
        });
        cursor.emit(Operation::Add, &operands, Type::Int)
    }
}

fn zero(of: Type) -> Constant {
    match of {
        Type::Float => Constant::float(0.0),
        Type::Bool => Constant::Bool(false),
        _ => Constant::Int(0),
    }
}
