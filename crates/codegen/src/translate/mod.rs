//! Translates one function of our IR into Cranelift's.

mod arithmetic;
mod arrays;
mod by_constant;
mod calls;
mod counting;
mod division;
mod strings;

use cranelift_codegen::ir::{
    self as clif, BlockArg, InstBuilder, MemFlagsData, StackSlotData, StackSlotKind, TrapCode,
    types,
};
use cranelift_entity::SecondaryMap;
use cranelift_entity::packed_option::PackedOption;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_module::{DataId, FuncId, ModuleDeclarations};
use koubp_ir::{
    Block, Constant, ControlFlow, Edge, Function, FunctionId, Operation, Program, Terminator, Type,
    Value,
};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub(crate) use self::calls::DATA_NAMESPACE;
use crate::symbols::{Symbols, machine_type};
use crate::target::Target;
use crate::{Effort, spills};

/// Marks the places that cannot be reached, such as those after a failed check.
const UNREACHABLE: TrapCode = TrapCode::unwrap_user(1);

/// What all functions of a program share.
#[derive(Clone, Copy)]
pub(crate) struct Surroundings<'a> {
    pub program: &'a Program,
    pub declarations: &'a ModuleDeclarations,
    pub symbols: &'a Symbols,
    pub target: &'a Target,
}

type Values = SmallVec<[clif::Value; 4]>;

struct Translator<'a> {
    surroundings: Surroundings<'a>,
    function: &'a Function,
    builder: FunctionBuilder<'a>,
    blocks: SecondaryMap<Block, PackedOption<clif::Block>>,
    values: SecondaryMap<Value, PackedOption<clif::Value>>,
    imported_functions: FxHashMap<FuncId, clif::FuncRef>,
    imported_data: FxHashMap<(DataId, i64), clif::GlobalValue>,
    /// The values that are kept in the stack frame.
    spilled: FxHashMap<Value, clif::StackSlot>,
    /// Holds all the function's slots.
    frame: Option<clif::StackSlot>,
    /// Where a failed check puts the numbers for its message.
    quoted: Option<clif::StackSlot>,
}

pub(crate) fn translate(
    surroundings: Surroundings<'_>,
    id: FunctionId,
    output: &mut clif::Function,
    context: &mut FunctionBuilderContext,
) {
    let own_id = surroundings.symbols.function(id);
    output.name = clif::UserFuncName::user(0, own_id.as_u32());
    output.signature = surroundings.declarations.get_function_decl(own_id).signature.clone();
    let function = &surroundings.program.functions[id];
    let (blocks, values) = (function.block_table(None.into()), function.value_table(None.into()));
    let (imported_functions, imported_data, frame, quoted) = Default::default();
    let flow = ControlFlow::of(function);
    let spills = match surroundings.target.effort_for(function) {
        Effort::Full => spills::choose(function, id, &flow),
        Effort::Least => Vec::new(),
    };
    let spilled =
        spills.into_iter().map(|value| (value, output.create_sized_stack_slot(words(1)))).collect();
    let builder = FunctionBuilder::new(output, context);
    Translator {
        surroundings,
        function,
        builder,
        blocks,
        values,
        imported_functions,
        imported_data,
        spilled,
        frame,
        quoted,
    }
    .run(&flow);
}

/// A comparison costs nothing beside the branch that tests it, and more if it is kept for later.
/// Comparisons of bools are left out, because they can form chains of any length.
pub(crate) fn is_made_at_each_use(function: &Function, value: Value) -> bool {
    let compares_ints = |value| match function.definition(value) {
        (Operation::Compare(_), &[left, _]) => function.type_of(left) == Type::Int,
        _ => false,
    };
    match function.definition(value) {
        (Operation::Not, &[opposite]) => compares_ints(opposite),
        _ => compares_ints(value),
    }
}

/// Room in the stack frame.
fn words(count: usize) -> StackSlotData {
    StackSlotData::new(StackSlotKind::ExplicitSlot, count as u32 * 8, 3)
}

impl Translator<'_> {
    fn run(mut self, flow: &ControlFlow) {
        let function = self.function;
        flow.order.iter().for_each(|&block| self.declare_block(block, flow));
        for &block in &flow.order {
            self.builder.switch_to_block(self.blocks[block].unwrap());
            if block == Block::ENTRY {
                self.set_up_slots();
            }
            function[block].parameters.iter().for_each(|&parameter| self.spill(parameter));
            for &value in function[block]
                .instructions
                .iter()
                .filter(|&&value| !is_made_at_each_use(function, value))
            {
                self.values[value] = self.instruction(value).into();
                self.spill(value);
            }
            self.terminator(&function[block].terminator);
        }
        self.builder.seal_all_blocks();
        self.builder.finalize(self.surroundings.target.isa(Effort::Least).frontend_config());
    }

    fn spill(&mut self, value: Value) {
        if let Some(&slot) = self.spilled.get(&value) {
            let address = self.builder.ins().stack_addr(types::I64, slot, 0);
            self.store(self.values[value].unwrap(), address, 0);
        }
    }

    fn declare_block(&mut self, block: Block, flow: &ControlFlow) {
        let translated = self.builder.create_block();
        // Cranelift cannot move the entry out of line.
        if flow.is_rare(block) && block != Block::ENTRY {
            self.builder.set_cold_block(translated);
        }
        self.blocks[block] = translated.into();
        for &parameter in &self.function[block].parameters {
            let register = machine_type(self.function.type_of(parameter));
            self.values[parameter] = self.builder.append_block_param(translated, register).into();
        }
    }

    fn instruction(&mut self, value: Value) -> Option<clif::Value> {
        let (operation, operands) = self.function.definition(value);
        let result = self.function.type_of(value);
        match operation {
            Operation::Call(callee) => {
                let arguments = self.all(operands);
                return self.call(self.surroundings.symbols.function(callee), &arguments);
            }
            Operation::CallRoutine(routine, site) => {
                let arguments = self.all(operands);
                return self.call_routine_at(routine, arguments, site);
            }
            Operation::Check(fault, site) => self.check(fault, site, operands),
            Operation::Print => self.print(operands[0]),
            Operation::Initialise | Operation::Store => self.store_element(operation, operands),
            Operation::Push => self.push(operands[0], operands[1]),
            Operation::StoreSlot(slot) => self.store_slot(slot, operands.first().copied()),
            Operation::ClearSlot(slot) => self.store_slot(slot, None),
            Operation::Retain => self.retain(operands[0]),
            Operation::Release => {
                let object = self.value(operands[0]);
                self.release(object, self.function.type_of(operands[0]));
            }
            _ => return Some(self.computation(operation, operands, result)),
        }
        None
    }

    fn computation(
        &mut self,
        operation: Operation,
        operands: &[Value],
        result: Type,
    ) -> clif::Value {
        match operation {
            Operation::CompareStrings(comparison) => self.compare_strings(comparison, operands),
            Operation::StringLength | Operation::AsciiLength => {
                self.string_field(operation, operands[0])
            }
            Operation::CharacterAt(reach) => self.character_at(reach, operands),
            Operation::StringOfCharacter => self.string_of_character(operands[0]),
            Operation::Join => self.join(operands),
            Operation::Append => {
                let start = self.value(operands[0]);
                self.append_all(start, &operands[1..])
            }
            Operation::NewArray | Operation::FilledArray(_) => {
                self.new_array(operation, operands, result)
            }
            Operation::ArrayLength | Operation::ArrayElements => {
                self.array_field(operation, operands[0])
            }
            Operation::Load => self.load_element(operands, result),
            Operation::Pop => self.pop(operands[0], result),
            Operation::LoadSlot(slot) => self.load_slot(slot),
            _ => self.arithmetic(operation, operands, result),
        }
    }

    fn terminator(&mut self, terminator: &Terminator) {
        match terminator {
            Terminator::Jump(edge) => {
                let (target, arguments) = self.edge(edge);
                self.builder.ins().jump(target, &arguments);
            }
            Terminator::Branch(condition, [yes, no]) => {
                let (condition, yes, no) = (self.value(*condition), self.edge(yes), self.edge(no));
                self.builder.ins().brif(condition, yes.0, &yes.1, no.0, &no.1);
            }
            Terminator::Return(result) => {
                let results = self.all(result.as_slice());
                self.builder.ins().return_(&results);
            }
            Terminator::Unreachable => _ = self.builder.ins().trap(UNREACHABLE),
        }
    }

    fn edge(&mut self, edge: &Edge) -> (clif::Block, SmallVec<[BlockArg; 4]>) {
        let arguments =
            edge.arguments.iter().map(|&argument| self.value(argument).into()).collect();
        (self.blocks[edge.target].unwrap(), arguments)
    }

    /// A constant is made anew for each use, so that it holds no register in between.
    fn value(&mut self, value: Value) -> clif::Value {
        match self.function.as_constant(value) {
            None if is_made_at_each_use(self.function, value) => {
                self.instruction(value).expect("it gives a bool")
            }
            None if let Some(&slot) = self.spilled.get(&value) => {
                let address = self.builder.ins().stack_addr(types::I64, slot, 0);
                self.builder.ins().load(
                    machine_type(self.function.type_of(value)),
                    MemFlagsData::trusted(),
                    address,
                    0,
                )
            }
            None => self.values[value].expect("a value is defined before it is used"),
            Some(Constant::Int(int)) => self.int(int),
            Some(Constant::Float(bits)) => self.float(bits),
            Some(Constant::Bool(bool)) => self.builder.ins().iconst(types::I8, i64::from(bool)),
            Some(Constant::String(literal)) => self.literal(literal),
        }
    }

    fn all(&mut self, values: &[Value]) -> Values {
        values.iter().map(|&value| self.value(value)).collect()
    }

    fn int(&mut self, int: i64) -> clif::Value {
        self.builder.ins().iconst(types::I64, int)
    }

    /// Cranelift would build an `f64const` anew in each round of a loop, but it hoists a vector.
    fn float(&mut self, bits: u64) -> clif::Value {
        if bits == 0 {
            return self.builder.ins().f64const(0.0);
        }
        let lanes =
            self.builder.func.dfg.constants.insert([bits.to_le_bytes(); 2].as_flattened().into());
        let vector = self.builder.ins().vconst(types::F64X2, lanes);
        self.builder.ins().extractlane(vector, 0)
    }

    fn load_word(&mut self, address: clif::Value, offset: i32) -> clif::Value {
        self.builder.ins().load(types::I64, MemFlagsData::trusted(), address, offset)
    }

    fn store(&mut self, value: clif::Value, address: clif::Value, offset: i32) {
        self.builder.ins().store(MemFlagsData::trusted(), value, address, offset);
    }

    /// Runs `rare`, which is placed out of line, if the condition holds.
    fn rarely(&mut self, condition: clif::Value, rare: impl FnOnce(&mut Self)) {
        let (aside, next) = (self.builder.create_block(), self.builder.create_block());
        self.builder.set_cold_block(aside);
        self.builder.ins().brif(condition, aside, &[], next, &[]);
        self.builder.switch_to_block(aside);
        rare(self);
        self.builder.ins().jump(next, &[]);
        self.builder.switch_to_block(next);
    }

    /// The value of `usual` if the condition holds, else that of `rare`, which is placed out of line.
    fn usually(
        &mut self,
        condition: clif::Value,
        usual: impl FnOnce(&mut Self) -> clif::Value,
        rare: impl FnOnce(&mut Self) -> clif::Value,
    ) -> clif::Value {
        let [yes, no, next] = [(); 3].map(|()| self.builder.create_block());
        self.builder.set_cold_block(no);
        self.builder.ins().brif(condition, yes, &[], no, &[]);
        self.builder.switch_to_block(yes);
        let result = usual(self);
        self.builder.ins().jump(next, &[result.into()]);
        self.builder.switch_to_block(no);
        let result = rare(self);
        self.builder.ins().jump(next, &[result.into()]);
        self.builder.switch_to_block(next);
        self.builder.append_block_param(next, self.builder.func.dfg.value_type(result))
    }
}
