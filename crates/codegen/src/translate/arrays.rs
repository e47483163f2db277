//! Operations on arrays. Only making and growing one takes a call.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData};
use koubp_ir::{Operation, Routine, Type, Value};
use koubp_runtime::layout::{ARRAY_CAPACITY, ARRAY_ELEMENTS, ARRAY_LENGTH};

use super::{Translator, Values};
use crate::symbols::machine_type;

impl Translator<'_> {
    pub(super) fn new_array(
        &mut self,
        operation: Operation,
        operands: &[Value],
        array_type: Type,
    ) -> clif::Value {
        let mut arguments = Values::from_slice(&[self.int(array_type.shape().to_bits())]);
        arguments.extend(operands.iter().map(|&operand| self.bits(operand)));
        let Operation::FilledArray(site) = operation else {
            return self.ask_routine(Routine::NewArray, &arguments);
        };
        arguments.push(self.int(site.to_bits()));
        self.ask_routine(Routine::FilledArray, &arguments)
    }

    pub(super) fn array_field(&mut self, operation: Operation, array: Value) -> clif::Value {
        let array = self.value(array);
        self.load_word(
            array,
            if operation == Operation::ArrayLength { ARRAY_LENGTH } else { ARRAY_ELEMENTS },
        )
    }

    pub(super) fn load_element(&mut self, operands: &[Value], element: Type) -> clif::Value {
        let address = self.place(operands);
        self.builder.ins().load(
            machine_type(element),
            MemFlagsData::new().with_notrap(),
            address,
            0,
        )
    }

    pub(super) fn store_element(&mut self, operation: Operation, operands: &[Value]) {
        let (address, value) = (self.place(operands), self.value(operands[3]));
        if operation == Operation::Initialise {
            self.store(value, address, 0);
        } else {
            self.replace(address, value, self.function.type_of(operands[3]));
        }
    }

    pub(super) fn push(&mut self, array: Value, value: Value) {
        let header = self.value(array);
        let (length, capacity) =
            (self.load_word(header, ARRAY_LENGTH), self.load_word(header, ARRAY_CAPACITY));
        let is_full = self.builder.ins().icmp(IntCC::Equal, length, capacity);
        self.rarely(is_full, |this| _ = this.call_routine(Routine::GrowArray, &[header]));
        let elements = self.load_word(header, ARRAY_ELEMENTS);
        let (address, value) = (self.element_address(array, elements, length), self.value(value));
        self.store(value, address, 0);
        let longer = self.builder.ins().iadd_imm_s(length, 1);
        self.store(longer, header, ARRAY_LENGTH);
    }

    pub(super) fn pop(&mut self, array: Value, element: Type) -> clif::Value {
        let header = self.value(array);
        let (length, elements) =
            (self.load_word(header, ARRAY_LENGTH), self.load_word(header, ARRAY_ELEMENTS));
        let last = self.builder.ins().iadd_imm_s(length, -1);
        self.store(last, header, ARRAY_LENGTH);
        let address = self.element_address(array, elements, last);
        self.builder.ins().load(machine_type(element), MemFlagsData::trusted(), address, 0)
    }

    /// The address that the operands of a load or a store name. A constant term of the index is
    /// added last, where it becomes part of the machine instruction.
    fn place(&mut self, operands: &[Value]) -> clif::Value {
        let &[array, elements, index, ..] = operands else { unreachable!("the IR is verified") };
        let (variable, constant) = self.function.split_constant_term(index);
        let (elements, variable) = (self.value(elements), self.value(variable));
        let address = self.element_address(array, elements, variable);
        let size = self.function.type_of(array).shape().element_size() as i64;
        if constant == 0 {
            address
        } else {
            self.builder.ins().iadd_imm_s(address, constant.wrapping_mul(size))
        }
    }

    fn element_address(
        &mut self,
        array: Value,
        elements: clif::Value,
        index: clif::Value,
    ) -> clif::Value {
        let offset = match self.function.type_of(array).shape().element_size().ilog2() {
            0 => index,
            shift => self.builder.ins().ishl_imm_u(index, i64::from(shift)),
        };
        self.builder.ins().iadd(elements, offset)
    }
}
