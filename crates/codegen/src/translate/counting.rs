//! Reference counts, and the slots of huge functions, which hold references too.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use koubp_ir::{Literal, Routine, Slot, Type, Value};
use koubp_runtime::layout::REFERENCES;

use super::{Translator, words};
use crate::symbols::machine_type;

const SLOT_SIZE: u32 = 8;

impl Translator<'_> {
    pub(super) fn retain(&mut self, object: Value) {
        let object = self.value(object);
        self.change_count(object, 1);
    }

    pub(super) fn release(&mut self, object: clif::Value, object_type: Type) {
        let count = self.change_count(object, -1);
        let was_last = self.builder.ins().icmp_imm_s(IntCC::Equal, count, 0);
        let free =
            if object_type == Type::String { Routine::FreeString } else { Routine::FreeArray };
        self.rarely(was_last, |this| _ = this.call_routine(free, &[object]));
    }

    /// Stores a value, and lets go of the string or array that was there.
    pub(super) fn replace(&mut self, address: clif::Value, value: clif::Value, value_type: Type) {
        let old = value_type.is_counted().then(|| self.load_word(address, 0));
        // A vector of elements is aligned only as each of them is.
        self.builder.ins().store(MemFlagsData::new().with_notrap(), value, address, 0);
        if let Some(old) = old {
            self.release(old, value_type);
        }
    }

    /// A slot without a string or an array holds the empty literal, which is safe to release.
    pub(super) fn set_up_slots(&mut self) {
        let slots = &self.function.slots;
        if slots.is_empty() {
            return;
        }
        self.frame = Some(self.builder.create_sized_stack_slot(words(slots.len())));
        let empty = self.literal(Literal::EMPTY);
        for (slot, _) in slots.iter().filter(|(_, held)| held.is_counted()) {
            let address = self.slot_address(slot);
            self.store(empty, address, 0);
        }
    }

    pub(super) fn load_slot(&mut self, slot: Slot) -> clif::Value {
        let address = self.slot_address(slot);
        self.builder.ins().load(
            machine_type(self.function.slots[slot]),
            MemFlagsData::trusted(),
            address,
            0,
        )
    }

    /// With no value, clears the slot.
    pub(super) fn store_slot(&mut self, slot: Slot, value: Option<Value>) {
        let value = match value {
            Some(value) => self.value(value),
            None => self.literal(Literal::EMPTY),
        };
        let address = self.slot_address(slot);
        self.replace(address, value, self.function.slots[slot]);
    }

    fn slot_address(&mut self, slot: Slot) -> clif::Value {
        let frame = self.frame.expect("a function with slots has a frame");
        self.builder.ins().stack_addr(types::I64, frame, (slot.as_u32() * SLOT_SIZE) as i32)
    }

    fn change_count(&mut self, object: clif::Value, change: i64) -> clif::Value {
        let count = self.load_word(object, REFERENCES);
        let count = self.builder.ins().iadd_imm_s(count, change);
        self.store(count, object, REFERENCES);
        count
    }
}
