//! Finds the values that need a register which calls preserve.

use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::{Block, Function, Inst, Value};
use cranelift_entity::{EntitySet, SecondaryMap};

use super::home;

/// The values that are live across a call on a usual path, and those that the allocator will want in
/// the same register, because a jump passes one to the other.
pub(super) fn find(function: &Function, flow: &ControlFlowGraph) -> EntitySet<Value> {
    let calls = calls_by_block(function);
    let mut survivors = EntitySet::new();
    if calls.values().all(Vec::is_empty) {
        return survivors;
    }
    let (uses, partners) = uses_and_partners(function);
    let mut search = Search { function, flow, calls, visited: SecondaryMap::new() };
    let mut pending: Vec<_> = uses
        .iter()
        .filter(|(value, uses)| search.meets_call(*value, uses))
        .map(|(value, _)| value)
        .collect();
    while let Some(value) = pending.pop() {
        if survivors.insert(value) {
            pending.extend(&partners[value]);
        }
    }
    survivors
}

fn calls_by_block(function: &Function) -> SecondaryMap<Block, Vec<Inst>> {
    let is_call = |&instruction: &Inst| function.dfg.insts[instruction].opcode().is_call();
    let usual = function.layout.blocks().filter(|&block| !function.layout.is_cold(block));
    usual
        .map(|block| (block, function.layout.block_insts(block).filter(is_call).collect()))
        .collect()
}

fn uses_and_partners(
    function: &Function,
) -> (SecondaryMap<Value, Vec<Inst>>, SecondaryMap<Value, Vec<Value>>) {
    let (dfg, layout) = (&function.dfg, &function.layout);
    let (mut uses, mut partners) =
        (SecondaryMap::<_, Vec<_>>::new(), SecondaryMap::<_, Vec<_>>::new());
    for instruction in layout.blocks().flat_map(|block| layout.block_insts(block)) {
        dfg.inst_values(instruction).for_each(|value| uses[value].push(instruction));
        for edge in
            dfg.insts[instruction].branch_destination(&dfg.jump_tables, &dfg.exception_tables)
        {
            let arguments = edge.args(&dfg.value_lists).filter_map(|argument| argument.as_value());
            for (argument, &parameter) in
                arguments.zip(dfg.block_params(edge.block(&dfg.value_lists)))
            {
                partners[argument].push(parameter);
                partners[parameter].push(argument);
            }
        }
    }
    (uses, partners)
}

struct Search<'a> {
    function: &'a Function,
    flow: &'a ControlFlowGraph,
    calls: SecondaryMap<Block, Vec<Inst>>,
    /// The last value for which the predecessors of each block were looked at.
    visited: SecondaryMap<Block, Option<Value>>,
}

impl Search<'_> {
    /// Walks back from each use to the definition.
    fn meets_call(&mut self, value: Value, uses: &[Inst]) -> bool {
        let layout = &self.function.layout;
        let is_before = |one: Inst, other: Inst| layout.pp_cmp(one, other).is_lt();
        if uses.is_empty() {
            return false;
        }
        let (home, maker) = (home(self.function, value), self.function.dfg.value_def(value).inst());
        let mut pending = uses.to_vec();
        while let Some(used) = pending.pop() {
            let block = layout.inst_block(used).expect("it was found in a block");
            let earlier = self.calls[block].partition_point(|&call| is_before(call, used));
            if let Some(&call) = self.calls[block][..earlier].last()
                && (block != home || maker.is_none_or(|maker| is_before(maker, call)))
            {
                return true;
            }
            if block != home && self.visited[block].replace(value) != Some(value) {
                pending.extend(self.flow.pred_iter(block).map(|source| source.inst));
            }
        }
        false
    }
}
