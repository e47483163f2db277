//! The text form of the IR, for `--emit=ir` and for tests.

use std::fmt::{self, Display, Formatter};

use cranelift_entity::SecondaryMap;

use crate::{
    Block, CallGraph, Constant, Edge, Function, Operation, Program, Reach, Site, Terminator, Type,
    Value,
};

impl Display for Program {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let calls = CallGraph::of(self);
        let used = self.functions.iter().filter(|&(id, _)| calls.contains(id));
        for (index, (_, function)) in used.enumerate() {
            let gap = if index > 0 { "\n" } else { "" };
            write!(formatter, "{gap}{}", Listing::new(self, function))?;
        }
        Ok(())
    }
}

/// Numbers blocks and values in the order shown, which hides the gaps that passes leave.
struct Listing<'a> {
    program: &'a Program,
    function: &'a Function,
    order: Vec<Block>,
    block_numbers: SecondaryMap<Block, usize>,
    value_numbers: SecondaryMap<Value, usize>,
}

impl<'a> Listing<'a> {
    fn new(program: &'a Program, function: &'a Function) -> Self {
        let order = function.reverse_postorder();
        let block_numbers = order.iter().copied().zip(0..).collect();
        let values = order.iter().flat_map(|&block| function[block].definitions());
        let named = values.filter(|&value| function.type_of(value) != Type::Nothing);
        let value_numbers = named.zip(0..).collect();
        Self { program, function, order, block_numbers, value_numbers }
    }

    fn value(&self, value: Value) -> String {
        match self.function.as_constant(value) {
            Some(Constant::Int(int)) => int.to_string(),
            Some(Constant::Float(bits)) => format!("{:?}", f64::from_bits(bits)),
            Some(Constant::Bool(bool)) => bool.to_string(),
            Some(Constant::String(literal)) => format!("{:?}", &self.program.literals[literal]),
            None => format!("v{}", self.value_numbers[value]),
        }
    }

    fn values(&self, values: &[Value]) -> String {
        values.iter().map(|&value| self.value(value)).collect::<Vec<_>>().join(", ")
    }

    fn typed(&self, value: Value) -> String {
        format!("{}: {}", self.value(value), self.function.type_of(value))
    }

    fn parameters(&self, block: Block) -> String {
        let parameters = self.function[block].parameters.iter();
        parameters.map(|&value| self.typed(value)).collect::<Vec<_>>().join(", ")
    }

    fn label(&self, block: Block, list: &str) -> String {
        let number = self.block_numbers[block];
        if list.is_empty() { format!("block{number}") } else { format!("block{number}({list})") }
    }

    fn edge(&self, edge: &Edge) -> String {
        self.label(edge.target, &self.values(&edge.arguments))
    }

    fn instruction(&self, value: Value) -> String {
        let (operation, operands) = self.function.definition(value);
        let list = self.values(operands);
        let action = match operation {
            Operation::Call(callee) => {
                format!("call {}({list})", self.program.functions[callee].name)
            }
            Operation::CallRoutine(routine, site) => {
                format!("runtime {}({list}){}", routine.name(), position(site))
            }
            Operation::Check(fault, site) => {
                let (condition, quoted) = (self.value(operands[0]), self.values(&operands[1..]));
                format!("check {condition} else {}({quoted}){}", snake_case(fault), position(site))
            }
            Operation::FilledArray(site) => format!("filled_array {list}{}", position(site)),
            _ => format!("{} {list}", mnemonic(operation)).trim_end().to_owned(),
        };
        match self.function.type_of(value) {
            Type::Nothing => action,
            _ => format!("{} = {action}", self.typed(value)),
        }
    }

    fn terminator(&self, terminator: &Terminator) -> String {
        match terminator {
            Terminator::Jump(edge) => format!("jump {}", self.edge(edge)),
            Terminator::Branch(condition, [yes, no]) => {
                format!("branch {}, {}, {}", self.value(*condition), self.edge(yes), self.edge(no))
            }
            Terminator::Return(Some(value)) => format!("return {}", self.value(*value)),
            Terminator::Return(None) => "return".to_owned(),
            Terminator::Unreachable => "unreachable".to_owned(),
        }
    }
}

impl Display for Listing<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Function { name, result, slots, .. } = self.function;
        write!(formatter, "function {name}({})", self.parameters(Block::ENTRY))?;
        match result {
            Type::Nothing => writeln!(formatter, " {{")?,
            _ => writeln!(formatter, ": {result} {{")?,
        }
        for (slot, slot_type) in slots {
            writeln!(formatter, "    {slot}: {slot_type}")?;
        }
        for &block in &self.order {
            if block != Block::ENTRY {
                let hint = if self.function[block].is_rare { " // rare" } else { "" };
                writeln!(formatter, "{}:{hint}", self.label(block, &self.parameters(block)))?;
            }
            for &value in &self.function[block].instructions {
                writeln!(formatter, "    {}", self.instruction(value))?;
            }
            writeln!(formatter, "    {}", self.terminator(&self.function[block].terminator))?;
        }
        writeln!(formatter, "}}")
    }
}

fn mnemonic(operation: Operation) -> String {
    match operation {
        Operation::Compare(comparison) => snake_case(comparison),
        Operation::CompareFloats(comparison) => format!("float_{}", snake_case(comparison)),
        Operation::CompareStrings(comparison) => format!("string_{}", snake_case(comparison)),
        Operation::Fits(checked) => format!("{}_fits", snake_case(checked)),
        Operation::CharacterAt(Reach::Anywhere) => "character_or_none".to_owned(),
        Operation::CharacterAt(Reach::WithinString) => "character".to_owned(),
        Operation::CharacterAt(Reach::WithinAscii) => "ascii_character".to_owned(),
        Operation::LoadSlot(slot) => format!("load {slot}"),
        Operation::StoreSlot(slot) => format!("store {slot},"),
        Operation::ClearSlot(slot) => format!("clear {slot}"),
        _ => snake_case(operation),
    }
}

fn position(site: Site) -> String {
    if site == Site::UNKNOWN { String::new() } else { format!(" at {site}") }
}

/// The name of a variant as the listing spells it: `ArrayLength` is `array_length`.
fn snake_case(variant: impl fmt::Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars() {
        if letter.is_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
