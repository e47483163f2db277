//! Checks what every pass must keep true. Debug builds, and so the tests, run it after each one.

use cranelift_entity::SecondaryMap;

use crate::{Block, ControlFlow, Function, Operation, Terminator, Type, Value};

/// Gives the first broken rule: each value is defined once and before all its uses, loops have one
/// entry, and types agree.
pub fn verify(function: &Function) -> Result<(), String> {
    let flow = ControlFlow::of(function);
    let mut verifier = Verifier { function, flow: &flow, homes: SecondaryMap::new() };
    for &block in &flow.order {
        verifier.block(block).map_err(|error| format!("{}, {block}: {error}", function.name))?;
    }
    Ok(())
}

struct Verifier<'a> {
    function: &'a Function,
    flow: &'a ControlFlow,
    /// The block of each value defined so far.
    homes: SecondaryMap<Value, Option<Block>>,
}

impl Verifier<'_> {
    fn block(&mut self, block: Block) -> Result<(), String> {
        let function = self.function;
        for value in function[block].definitions() {
            function[value].operands.iter().try_for_each(|&used| self.available(used, block))?;
            if self.homes[value].replace(block).is_some() {
                return Err(format!("{value} is defined twice"));
            }
            if !is_well_typed(function, value) {
                return Err(format!("{value} has wrong types: {:?}", function[value]));
            }
        }
        function[block].terminator.uses().try_for_each(|used| self.available(used, block))?;
        self.terminator(block)
    }

    fn available(&self, value: Value, block: Block) -> Result<(), String> {
        let is_defined = self.homes[value].is_some_and(|home| self.flow.dominates(home, block));
        if is_defined || self.function.as_constant(value).is_some() {
            return Ok(());
        }
        Err(format!("{value} is used where it may not be defined"))
    }

    fn terminator(&self, block: Block) -> Result<(), String> {
        let Self { function, flow, .. } = *self;
        let terminator = &function[block].terminator;
        let type_of = |&value: &Value| function.type_of(value);
        for edge in terminator.edges() {
            let target = edge.target;
            if !edge
                .arguments
                .iter()
                .map(type_of)
                .eq(function[target].parameters.iter().map(type_of))
            {
                return Err(format!("the arguments do not fit {target}"));
            }
            let is_backward = flow.position(target) <= flow.position(block);
            if target == Block::ENTRY || is_backward && !flow.dominates(target, block) {
                return Err(format!("{target} cannot head a loop"));
            }
        }
        let wanted = match terminator {
            Terminator::Branch(..) => Type::Bool,
            Terminator::Return(_) => function.result,
            _ => Type::Nothing,
        };
        let found = terminator.operand().as_ref().map_or(Type::Nothing, type_of);
        if found == wanted { Ok(()) } else { Err(format!("it ends with {found}, not {wanted}")) }
    }
}

fn is_well_typed(function: &Function, value: Value) -> bool {
    use Operation as O;
    use Type::{Address, Array, Bool, Character, Float, Int, Nothing, String, Vector};

    let (operation, operands) = function.definition(value);
    let types: Vec<Type> = operands.iter().map(|&operand| function.type_of(operand)).collect();
    let result = function.type_of(value);
    let uniform = |lane| result.lane() == lane && types.iter().all(|&each| each == result);
    let is_text = |part: &Type| matches!(part, String | Int | Float | Character);
    match (operation, &types[..], result) {
        (O::Add | O::Subtract, [_, _], _) => uniform(Int),
        (O::Multiply | O::Divide | O::Remainder | O::ShiftRight, [Int, Int], Int)
        | (O::DivideUnsigned | O::RemainderUnsigned, [Int, Int], Int)
        | (O::Fits(_), [Int, Int], Bool)
        | (O::Not, [Bool], Bool) => true,
        (O::And | O::Or, [_, _], _) => uniform(Int) || uniform(Bool),
        (O::FloatAdd | O::FloatSubtract | O::FloatMultiply | O::FloatDivide, [_, _], _)
        | (O::FloatNegate | O::SquareRoot, [_], _) => uniform(Float),
        (O::Compare(_), [left @ (Int | Bool | Address), right], Bool) => left == right,
        (O::Select, &[Bool, yes, no], _) | (O::Select, &[Vector(_), yes, no], Vector(_)) => {
            yes == result && no == result
        }
        (O::Splat, &[lane], Vector(_)) => lane == result.lane(),
        (O::Join, parts, String) | (O::Append, parts @ [String, ..], String) => {
            parts.iter().all(is_text)
        }
        (O::Print, [part], Nothing) => is_text(part),
        (O::FilledArray(_), &[Int, element], Array(_)) => element == result.element(),
        (O::Load, &[array @ Array(_), Address, Int], element)
        | (O::Store | O::Initialise, &[array @ Array(_), Address, Int, element], Nothing)
        | (O::Push, &[array @ Array(_), element], Nothing)
        | (O::Pop, &[array @ Array(_)], element) => element.lane() == array.element(),
        (O::LoadSlot(slot), [], held) | (O::StoreSlot(slot), &[held], Nothing) => {
            held == function.slots[slot]
        }
        (O::Retain | O::Release, [counted], Nothing) => counted.is_counted(),
        (O::CompareFloats(_), [Float, Float], Bool)
        | (O::CompareFloats(_), [Vector(_), Vector(_)], Vector(_))
        | (O::CompareStrings(_), [String, String], Bool)
        | (O::Convert, [Int], Float | Character)
        | (O::Convert, [Float | Bool], Int)
        | (O::SumLanes, [Vector(_)], Int)
        | (O::Check(..), [Bool, ..], Nothing)
        | (O::StringLength | O::AsciiLength, [String], Int)
        | (O::CharacterAt(_), [String, Int, Int], Int)
        | (O::StringOfCharacter, [Int], String)
        | (O::NewArray, [Int], Array(_))
        | (O::ArrayLength, [Array(_)], Int)
        | (O::ArrayElements, [Array(_)], Address)
        | (O::ClearSlot(_), [], Nothing)
        | (O::Parameter, [], _)
        | (O::Call(_) | O::CallRoutine(..), _, _) => true,
        _ => false,
    }
}
