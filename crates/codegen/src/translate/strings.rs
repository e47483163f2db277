//! Operations on strings. Reading a character, and making a string of one, take no call for ASCII.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use koubp_ir::{Comparison, Constant, Operation, Reach, Routine, Type, Value};
use koubp_runtime::layout::{STRING_ASCII_LENGTH, STRING_CHARACTERS, STRING_LENGTH};

use super::Translator;
use super::arithmetic::int_condition;
use crate::symbols::SHORT_STRING_SIZE;

/// The bytes to set aside for a number. Every int fits, and nearly every float.
const ROOM_FOR_NUMBER: i64 = 20;

impl Translator<'_> {
    pub(super) fn string_field(&mut self, operation: Operation, string: Value) -> clif::Value {
        let string = self.value(string);
        self.load_word(
            string,
            if operation == Operation::StringLength { STRING_LENGTH } else { STRING_ASCII_LENGTH },
        )
    }

    pub(super) fn character_at(&mut self, reach: Reach, operands: &[Value]) -> clif::Value {
        let [string, index] = [0, 2].map(|place| self.value(operands[place]));
        let narrow = |this: &mut Self| {
            let address = this.builder.ins().iadd(string, index);
            this.builder.ins().uload8(
                types::I64,
                MemFlagsData::trusted(),
                address,
                STRING_CHARACTERS,
            )
        };
        let wide = |this: &mut Self| {
            let offset = this.builder.ins().ishl_imm_u(index, 2);
            let address = this.builder.ins().iadd(string, offset);
            this.builder.ins().uload32(MemFlagsData::trusted(), address, STRING_CHARACTERS)
        };
        if reach == Reach::WithinAscii {
            return narrow(self);
        }
        let ascii_length = self.value(operands[1]);
        let is_narrow = self.builder.ins().icmp(IntCC::UnsignedLessThan, index, ascii_length);
        self.usually(is_narrow, narrow, |this| {
            if reach == Reach::WithinString {
                return wide(this);
            }
            let length = this.load_word(string, STRING_LENGTH);
            let is_within = this.builder.ins().icmp(IntCC::UnsignedLessThan, index, length);
            this.usually(is_within, wide, |this| this.int(-1))
        })
    }

    /// The table's strings are literals, whose counts never reach zero. So none is added here.
    pub(super) fn string_of_character(&mut self, code: Value) -> clif::Value {
        let code = self.value(code);
        let is_in_table = self.builder.ins().icmp_imm_s(IntCC::SignedLessThan, code, 128);
        let from_table = |this: &mut Self| {
            let table =
                this.data_address(this.surroundings.symbols.short_strings, SHORT_STRING_SIZE);
            let offset = this.builder.ins().imul_imm_s(code, SHORT_STRING_SIZE);
            this.builder.ins().iadd(table, offset)
        };
        self.usually(is_in_table, from_table, |this| {
            this.ask_routine(Routine::StringOfCharacter, &[code])
        })
    }

    pub(super) fn compare_strings(
        &mut self,
        comparison: Comparison,
        operands: &[Value],
    ) -> clif::Value {
        let strings = self.all(operands);
        match comparison {
            Comparison::Equal => self.ask_routine(Routine::StringsEqual, &strings),
            Comparison::NotEqual => {
                let are_equal = self.ask_routine(Routine::StringsEqual, &strings);
                self.builder.ins().icmp_imm_s(IntCC::Equal, are_equal, 0)
            }
            _ => {
                let order = self.ask_routine(Routine::CompareStrings, &strings);
                self.builder.ins().icmp_imm_s(int_condition(comparison), order, 0)
            }
        }
    }

    /// Allocates once, with room for all the parts if they are ASCII.
    pub(super) fn join(&mut self, parts: &[Value]) -> clif::Value {
        let (mut known_room, mut lengths) = (0, Vec::new());
        for &part in parts {
            match (self.function.type_of(part), self.function.as_constant(part)) {
                (_, Some(Constant::String(literal))) => {
                    known_room += self.surroundings.program.literals[literal].len() as i64
                }
                (Type::String, _) => lengths.push(self.string_field(Operation::StringLength, part)),
                (Type::Character, _) => known_room += 1,
                _ => known_room += ROOM_FOR_NUMBER,
            }
        }
        let known_room = self.int(known_room);
        let room = lengths
            .into_iter()
            .fold(known_room, |room, length| self.builder.ins().iadd(room, length));
        let string = self.ask_routine(Routine::NewString, &[room]);
        self.append_all(string, parts)
    }

    pub(super) fn append_all(&mut self, string: clif::Value, parts: &[Value]) -> clif::Value {
        parts.iter().fold(string, |string, &part| {
            let routine = match self.function.type_of(part) {
                Type::Int => Routine::AppendInt,
                Type::Float => Routine::AppendFloat,
                Type::Character => Routine::AppendCharacter,
                _ => Routine::AppendString,
            };
            let part = self.value(part);
            self.ask_routine(routine, &[string, part])
        })
    }

    pub(super) fn print(&mut self, part: Value) {
        let routine = match self.function.type_of(part) {
            Type::Int => Routine::PrintInt,
            Type::Float => Routine::PrintFloat,
            Type::Character => Routine::PrintCharacter,
            _ => Routine::PrintString,
        };
        let part = self.value(part);
        self.call_routine(routine, &[part]);
    }
}
