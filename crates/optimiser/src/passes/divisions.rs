//! Where a block wants both `a / b` and `a % b`, divides once and gets the remainder by multiplying.
//!
//! This is the reverse of a rule of `simplify`, and so has to come after its last run.

use koubp_ir::{Function, Instruction, Operation, Type, Value};

pub(crate) fn run(function: &mut Function) {
    for block in function.reverse_postorder() {
        let is_quotient = |&value: &Value| {
            matches!(function[value].operation, Operation::Divide | Operation::DivideUnsigned)
        };
        let quotients: Vec<_> =
            function[block].instructions.iter().copied().filter(is_quotient).collect();
        for quotient in quotients {
            let mut instructions = std::mem::take(&mut function[block].instructions);
            share(function, &mut instructions, quotient);
            function[block].instructions = instructions;
        }
    }
}

fn share(function: &mut Function, instructions: &mut Vec<Value>, quotient: Value) -> Option<()> {
    let (division, &[dividend, divisor]) = function.definition(quotient) else { return None };
    let wanted = if division == Operation::Divide {
        Operation::Remainder
    } else {
        Operation::RemainderUnsigned
    };
    let place = instructions
        .iter()
        .position(|&value| function.definition(value) == (wanted, &[dividend, divisor]))?;
    let product = function.values.push(Instruction::new(
        Operation::Multiply,
        &[quotient, divisor],
        Type::Int,
    ));
    function[instructions[place]] =
        Instruction::new(Operation::Subtract, &[dividend, product], Type::Int);
    instructions.insert(place, product);
    // The remainder's check guards the quotient just as well, so a later quotient can move up.
    if let Some(distance) = instructions[place..].iter().position(|&value| value == quotient) {
        instructions[place..=place + distance].rotate_right(1);
    }
    Some(())
}
