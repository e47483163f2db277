//! Puts first the operand whose register the result should take over.
//!
//! x86 writes `a + b` over `a`. In `sum = x + sum` the other order saves a move each time round the
//! loop, and the extra jump that a move on the back edge needs.

use koubp_ir::{ControlFlow, Function, Operation};

pub(crate) fn run(function: &mut Function) {
    use Operation::{Add, And, FloatAdd, FloatMultiply, Multiply, Or};

    let flow = ControlFlow::of(function);
    let homes = function.homes(&flow);
    // The parameter that each value is on its way to.
    let mut destinations = function.value_table(None);
    for &block in flow.order.iter().rev() {
        for edge in function[block].terminator.edges() {
            for (&argument, &parameter) in
                edge.arguments.iter().zip(&function[edge.target].parameters)
            {
                destinations[argument] = if flow.dominates(edge.target, block) {
                    Some(parameter)
                } else {
                    destinations[argument].or(destinations[parameter]).or(Some(parameter))
                };
            }
        }
        for value in function[block].instructions.clone().into_iter().rev() {
            if let (Add | Multiply | And | Or | FloatAdd | FloatMultiply, &[left, right]) =
                function.definition(value)
            {
                // Failing that, a value from this very block is the likelier to be needed no more.
                let merit = |operand| {
                    (
                        function.as_constant(operand).is_none(),
                        destinations[value] == Some(operand),
                        homes[operand] == block,
                    )
                };
                if merit(right) > merit(left) {
                    function[value].operands.swap(0, 1);
                }
            }
        }
    }
}
