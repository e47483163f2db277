//! Turns a function's last call of itself into a jump back to its start.
//!
//! Int addition and multiplication can be regrouped, even when they wrap. So in
//! `return n * f(n - 1)` the factors are gathered in an accumulator, and the call is the last thing
//! after all. The loop counts its rounds, so that runaway recursion still ends in its error.

use std::mem;

use koubp_ir::{
    Block, Comparison, Fault, Function, FunctionId, Operands, Operation, Site, Terminator, Type,
    Value,
};

use crate::analysis::can_move;
use crate::edit::{Cursor, add_parameters_like};

/// Deeper than real calls can go: the stack has a gibibyte, and a call takes at least 16 bytes.
const DEEPEST_RECURSION: i64 = 1 << 26;

struct TailCall {
    block: Block,
    call: Value,
    /// What the block returns.
    result: Option<Value>,
    /// How the result comes from the call's, if they are not the same.
    gathering: Option<Operation>,
}

pub(crate) fn run(function: &mut Function, id: FunctionId) -> bool {
    let blocks = function.reverse_postorder();
    let mut tail_calls: Vec<_> =
        blocks.iter().filter_map(|&block| tail_call(function, id, block)).collect();
    let gathering = tail_calls.iter().find_map(|each| each.gathering);
    tail_calls.retain(|each| each.gathering.is_none() || each.gathering == gathering);
    if tail_calls.is_empty() {
        return false;
    }
    let header = open_loop(function, gathering);
    let parameters = function[header].parameters.clone();
    let [.., rounds_left, accumulator] = parameters[..] else { unreachable!("the loop has both") };
    for tail_call in tail_calls {
        let block = if tail_call.block == Block::ENTRY { header } else { tail_call.block };
        jump_back(Cursor { function, block }, &tail_call, header, [rounds_left, accumulator]);
    }
    for block in function.reverse_postorder() {
        if let (Some(gathering), Terminator::Return(Some(result))) =
            (gathering, &function[block].terminator)
        {
            let operands = [accumulator, *result];
            let mut cursor = Cursor { function, block };
            let total = cursor.emit(gathering, &operands, Type::Int);
            cursor.end(Terminator::Return(Some(total)));
        }
    }
    true
}

/// Moves the entry's code to a new header, which has two more parameters than the function.
fn open_loop(function: &mut Function, gathering: Option<Operation>) -> Block {
    let header = function.add_block();
    function[header] = mem::take(&mut function[Block::ENTRY]);
    let mut arguments = add_parameters_like(function, Block::ENTRY, header);
    let neutral = i64::from(gathering == Some(Operation::Multiply));
    for start in [DEEPEST_RECURSION, neutral] {
        function.add_parameter(header, Type::Int);
        arguments.push(function.int(start));
    }
    function[Block::ENTRY].terminator = Terminator::jump(header, &arguments);
    header
}

fn jump_back(
    mut cursor: Cursor<'_>,
    tail_call: &TailCall,
    header: Block,
    [rounds_left, accumulator]: [Value; 2],
) {
    let &TailCall { call, result, gathering, .. } = tail_call;
    cursor.function[cursor.block].instructions.retain(|&value| value != call);
    cursor.end(Terminator::Unreachable);
    // What was done to the call's result is now done to the accumulator.
    cursor.function.map_uses_in(cursor.block, |used| if used == call { accumulator } else { used });
    let fewer = cursor.add_constant(rounds_left, -1);
    let zero = cursor.function.int(0);
    let has_room = cursor.compare(Comparison::NotEqual, fewer, zero);
    cursor.emit(Operation::Check(Fault::StackOverflow, Site::UNKNOWN), &[has_room], Type::Nothing);
    let mut arguments: Operands = cursor.function[call].operands.clone();
    arguments.extend([fewer, gathering.and(result).unwrap_or(accumulator)]);
    cursor.end(Terminator::jump(header, &arguments));
}

fn tail_call(function: &Function, id: FunctionId, block: Block) -> Option<TailCall> {
    let instructions = &function[block].instructions;
    let place = instructions.iter().rposition(|&value| !can_move(function, value))?;
    let call = Some(instructions[place])
        .filter(|&call| function[call].operation == Operation::Call(id))?;
    let result = returned_by(function, block)?;
    // The values that depend on the call must form one chain, with one kind of operation.
    let (mut chain, mut gathering) = (vec![call], None);
    for &value in &instructions[place + 1..] {
        let (operation, operands) = function.definition(value);
        let dependent: Vec<_> = operands.iter().filter(|operand| chain.contains(operand)).collect();
        let kind = match (operation, &dependent[..]) {
            (_, []) => continue,
            (_, [only]) if Some(*only) != chain.last() => return None,
            (Operation::Add | Operation::Multiply, [_]) => operation,
            (Operation::Subtract, [only]) if **only == operands[0] => Operation::Add,
            _ => return None,
        };
        if *gathering.get_or_insert(kind) != kind {
            return None;
        }
        chain.push(value);
    }
    result.is_none_or(|result| chain.last() == Some(&result)).then_some(TailCall {
        block,
        call,
        result,
        gathering,
    })
}

/// What the function returns if it does nothing more after this block.
fn returned_by(function: &Function, block: Block) -> Option<Option<Value>> {
    match &function[block].terminator {
        Terminator::Return(result) => Some(*result),
        Terminator::Jump(edge) if function[edge.target].instructions.is_empty() => {
            let end = &function[edge.target];
            let Terminator::Return(result) = end.terminator else { return None };
            let argument_for = |value| {
                end.parameters
                    .iter()
                    .position(|&each| each == value)
                    .map_or(value, |place| edge.arguments[place])
            };
            Some(result.map(argument_for))
        }
        _ => None,
    }
}
