//! Puts a constant in place of a parameter that every call gives that same constant.
//!
//! Koubp has no globals, so this is how a modulus or a board size reaches the code that needs it.

use cranelift_entity::SecondaryMap;
use koubp_ir::{Block, CallGraph, Constant, Function, FunctionId, Operation, Program, Value};
use rustc_hash::FxHashSet;

use crate::edit::Replacements;

/// A call, by its caller and its instruction.
type Call = (FunctionId, Value);

/// Gives the functions that have changed.
pub(crate) fn run(program: &mut Program, graph: &CallGraph) -> FxHashSet<FunctionId> {
    let mut calls = SecondaryMap::<FunctionId, Vec<Call>>::new();
    for caller in graph.functions().filter(|&caller| !graph.callees(caller).is_empty()) {
        let function = &program.functions[caller];
        for value in function.instructions() {
            if let Operation::Call(callee) = function[value].operation {
                calls[callee].push((caller, value));
            }
        }
    }
    // Callers first, so that a constant travels down a whole chain of calls.
    let functions = graph.functions().rev();
    functions
        .filter(|&id| !program.functions[id].is_huge && specialise(program, id, &calls[id]))
        .collect()
}

fn specialise(program: &mut Program, id: FunctionId, calls: &[Call]) -> bool {
    let places = 0..program.functions[id].parameters().len();
    let constants: Vec<_> =
        places.map(|place| common_constant(program, id, calls, place)).collect();
    if constants.iter().all(Option::is_none) {
        return false;
    }
    for &(caller, call) in calls {
        let mut constants = constants.iter();
        program.functions[caller][call].operands.retain(|_| constants.next() == Some(&None));
    }
    replace_parameters(&mut program.functions[id], &constants)
}

fn common_constant(
    program: &Program,
    id: FunctionId,
    calls: &[Call],
    place: usize,
) -> Option<Constant> {
    let passed_on = (id, program.functions[id].parameters()[place]);
    let arguments = calls
        .iter()
        .map(|&(caller, call)| (caller, program.functions[caller][call].operands[place]));
    let mut constants = arguments
        .filter(|&argument| argument != passed_on)
        .map(|(caller, argument)| program.functions[caller].as_constant(argument));
    let first = constants.next()??;
    constants.all(|constant| constant == Some(first)).then_some(first)
}

fn replace_parameters(function: &mut Function, constants: &[Option<Constant>]) -> bool {
    let mut replacements = Replacements::default();
    for (parameter, constant) in
        std::mem::take(&mut function[Block::ENTRY].parameters).into_iter().zip(constants)
    {
        match *constant {
            Some(constant) => replacements.insert(parameter, function.constant(constant)),
            None => function[Block::ENTRY].parameters.push(parameter),
        }
    }
    replacements.apply(function)
}
