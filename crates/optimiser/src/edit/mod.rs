//! Changes that several passes make to a function.

mod copy;
mod cursor;
mod nest;
mod repair;

use cranelift_entity::SecondaryMap;
use cranelift_entity::packed_option::PackedOption;
use koubp_ir::{Block, Function, Terminator, Value};

pub(crate) use self::copy::Copies;
pub(crate) use self::cursor::Cursor;
pub(crate) use self::nest::Nest;
pub(crate) use self::repair::repair;

/// Values that are to give way to others.
#[derive(Default)]
pub(crate) struct Replacements {
    by_value: SecondaryMap<Value, PackedOption<Value>>,
    is_used: bool,
}

impl Replacements {
    pub(crate) fn insert(&mut self, old: Value, new: Value) {
        self.by_value[old] = new.into();
        self.is_used = true;
    }

    pub(crate) fn resolve(&self, mut value: Value) -> Value {
        while let Some(new) = self.by_value[value].expand() {
            value = new;
        }
        value
    }

    /// Rewrites every use, and gives whether there was anything to replace.
    pub(crate) fn apply(&self, function: &mut Function) -> bool {
        if self.is_used {
            for block in function.reverse_postorder() {
                function.map_uses_in(block, |value| self.resolve(value));
            }
        }
        self.is_used
    }
}

/// Leads the edges from `sources` to `target` through one new block, and gives it.
pub(crate) fn gather_edges(function: &mut Function, sources: &[Block], target: Block) -> Block {
    let gathering = function.add_block();
    let arguments = add_parameters_like(function, gathering, target);
    function[gathering].terminator = Terminator::jump(target, &arguments);
    for &source in sources {
        let edges = function[source].terminator.edges_mut().iter_mut();
        edges.filter(|edge| edge.target == target).for_each(|edge| edge.target = gathering);
    }
    gathering
}

pub(crate) fn add_parameters_like(
    function: &mut Function,
    block: Block,
    model: Block,
) -> Vec<Value> {
    let parameters = function[model].parameters.clone().into_iter();
    parameters.map(|parameter| function.add_parameter(block, function.type_of(parameter))).collect()
}

/// Adds an argument to the edges from `source` to `target`.
pub(crate) fn pass_argument(
    function: &mut Function,
    source: Block,
    target: Block,
    argument: Value,
) {
    let edges = function[source].terminator.edges_mut().iter_mut();
    edges.filter(|edge| edge.target == target).for_each(|edge| edge.arguments.push(argument));
}

/// Removes the parameters that are not wanted, with their arguments.
pub(crate) fn retain_parameters(
    function: &mut Function,
    order: &[Block],
    is_wanted: impl Fn(Value) -> bool,
) {
    let mut parameters = order[1..].iter().flat_map(|&block| &function[block].parameters);
    if parameters.all(|&parameter| is_wanted(parameter)) {
        return;
    }
    for &block in order {
        let mut terminator = std::mem::take(&mut function[block].terminator);
        for edge in terminator.edges_mut() {
            let mut parameters = function[edge.target].parameters.iter();
            edge.arguments
                .retain(|_| parameters.next().is_some_and(|&parameter| is_wanted(parameter)));
        }
        function[block].terminator = terminator;
    }
    for &block in &order[1..] {
        function[block].parameters.retain(|&parameter| is_wanted(parameter));
    }
}
