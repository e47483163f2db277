//! Lowers array literals and indexing.
//!
//! Each access reads the length and the address of the elements afresh, after all its operands
//! have been evaluated. So it is safe whatever they did to the array, and it is the optimiser's job
//! to find the reads that are needless.

use koubp_diagnostics::Span;
use koubp_syntax::ast::{Binary, ExpressionId};

use super::Lowering;
use crate::{Comparison, Fault, Operation, Reach, Type, Value};

impl Lowering<'_> {
    pub(super) fn array_literal(&mut self, array_type: Type, items: &[ExpressionId]) -> Value {
        let length = self.function.int(items.len() as i64);
        let array = self.emit(Operation::NewArray, &[length], array_type);
        let elements = self.emit(Operation::ArrayElements, &[array], Type::Address);
        for (&item, index) in items.iter().zip(0..) {
            let value = self.expression_as(item, array_type.element());
            let index = self.function.int(index);
            self.emit(Operation::Initialise, &[array, elements, index, value], Type::Nothing);
        }
        array
    }

    pub(super) fn indexing(&mut self, sequence: Value, index: Value, span: Span) -> Value {
        let sequence_type = self.function.type_of(sequence);
        if sequence_type == Type::String {
            self.check_index(sequence, index, span);
            let code = self.character_at(sequence, index, Reach::WithinString);
            return self.emit(Operation::StringOfCharacter, &[code], Type::String);
        }
        let place = self.checked_place(sequence, index, span);
        self.emit(Operation::Load, &place, sequence_type.element())
    }

    pub(super) fn element_assignment(&mut self, target: Binary, value: ExpressionId) -> Value {
        let (array, index) = (self.expression(target.left), self.expression(target.right));
        let store = |this: &mut Self, value| {
            let [array, elements, index] = this.checked_place(array, index, target.operator_span());
            this.emit(Operation::Store, &[array, elements, index, value], Type::Nothing);
        };
        let value = if self.is_join(value) {
            let empty = self.literal("");
            self.joined_after(value, |this| store(this, empty))
        } else {
            self.expression_as(value, self.function.type_of(array).element())
        };
        store(self, value);
        value
    }

    pub(super) fn length(&mut self, sequence: Value) -> Value {
        let operation = match self.function.type_of(sequence) {
            Type::String => Operation::StringLength,
            _ => Operation::ArrayLength,
        };
        self.emit(operation, &[sequence], Type::Int)
    }

    pub(super) fn character_at(&mut self, string: Value, index: Value, reach: Reach) -> Value {
        let ascii_length = self.emit(Operation::AsciiLength, &[string], Type::Int);
        self.emit(Operation::CharacterAt(reach), &[string, ascii_length, index], Type::Int)
    }

    /// The first three operands of a load or a store.
    fn checked_place(&mut self, array: Value, index: Value, span: Span) -> [Value; 3] {
        self.check_index(array, index, span);
        [array, self.emit(Operation::ArrayElements, &[array], Type::Address), index]
    }

    fn check_index(&mut self, sequence: Value, index: Value, span: Span) {
        let length = self.length(sequence);
        let is_in_range = self.compare(Comparison::Below, index, length);
        self.check(Fault::IndexOutOfRange, span, &[is_in_range, index, length]);
    }
}
