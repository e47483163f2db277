//! Rules for strings. Koubp has no type for characters, so programs use strings of one; these rules
//! turn the work on those into work on code points, and leave the strings unused.

use koubp_ir::{Comparison, Constant, Operation, Reach, Routine, Site, Type, Value};

use super::Simplifier;
use super::logic::holds;

impl<'a> Simplifier<'a> {
    pub(super) fn rewrite_string(
        &mut self,
        operation: Operation,
        operands: &[Value],
    ) -> Option<Value> {
        match (operation, operands) {
            (Operation::StringLength | Operation::AsciiLength, &[string]) => {
                self.known_length(operation, string)
            }
            (Operation::CharacterAt(_), &[string, _, index])
                if self.function.as_int(index) == Some(0) =>
            {
                self.as_character(string)
            }
            (Operation::CallRoutine(Routine::Substring, _), &[string, start, end])
                if self.is_successor(start, end) =>
            {
                let code = self.make_character_at(string, start);
                Some(self.make(Operation::StringOfCharacter, &[code], Type::String))
            }
            (Operation::CompareStrings(comparison), &[left, right]) => {
                self.compare_strings(comparison, left, right)
            }
            _ => None,
        }
    }

    /// A character is joined or printed as itself.
    pub(super) fn rewrite_parts(&mut self, parts: &mut [Value]) {
        for part in parts {
            if let (Operation::StringOfCharacter, &[code]) = self.function.definition(*part) {
                *part = self.make(Operation::Convert, &[code], Type::Character);
            }
        }
    }

    fn known_length(&mut self, operation: Operation, string: Value) -> Option<Value> {
        if let Some(text) = self.as_literal(string) {
            let counts = operation == Operation::StringLength || text.is_ascii();
            return Some(self.function.int(if counts { text.chars().count() as i64 } else { 0 }));
        }
        let code = self.as_character(string).filter(|_| operation == Operation::StringLength)?;
        let is_empty = self.compare_with_constant(Comparison::Less, code, 0);
        let has_one = self.make_not(is_empty);
        Some(self.make(Operation::Convert, &[has_one], Type::Int))
    }

    fn compare_strings(
        &mut self,
        comparison: Comparison,
        left: Value,
        right: Value,
    ) -> Option<Value> {
        let texts = [left, right].map(|string| self.as_literal(string));
        let [left, right] = match (texts, [left, right].map(|string| self.as_character(string))) {
            // UTF-8 sorts as its code points do.
            ([Some(left), Some(right)], _) => {
                return Some(self.function.bool(holds(comparison, left, right)));
            }
            (_, [Some(left), Some(right)]) => [left, right],
            ([Some(""), _] | [_, Some("")], _) => {
                [left, right].map(|string| self.make(Operation::StringLength, &[string], Type::Int))
            }
            (_, [None, None]) => return self.compare_in_place(comparison, left, right),
            _ => [left, right].map(|string| self.rank(string)),
        };
        Some(self.make_comparison(comparison, left, right))
    }

    /// A substring that is only tested for equality need not be made.
    fn compare_in_place(
        &mut self,
        comparison: Comparison,
        left: Value,
        right: Value,
    ) -> Option<Value> {
        let operands = [[left, right], [right, left]].into_iter().find_map(|[part, other]| {
            match self.function.definition(part) {
                (Operation::CallRoutine(Routine::Substring, _), &[text, start, end]) => {
                    Some([text, start, end, other])
                }
                _ => None,
            }
        });
        let operands =
            operands.filter(|_| matches!(comparison, Comparison::Equal | Comparison::NotEqual))?;
        let are_equal = self.make(
            Operation::CallRoutine(Routine::SubstringEquals, Site::UNKNOWN),
            &operands,
            Type::Bool,
        );
        Some(if comparison == Comparison::Equal { are_equal } else { self.make_not(are_equal) })
    }

    /// Twice the first code point, and one more if others follow. Beside a string of at most one
    /// character, this orders as the string does.
    fn rank(&mut self, string: Value) -> Value {
        let [zero, one] = [0, 1].map(|int| self.function.int(int));
        let first = self.make_character_at(string, zero);
        let doubled = self.make_int(Operation::Add, first, first);
        if self.as_character(string).is_some() {
            return doubled;
        }
        let length = self.make(Operation::StringLength, &[string], Type::Int);
        let has_more = self.make_comparison(Comparison::Less, one, length);
        let extra = self.make(Operation::Convert, &[has_more], Type::Int);
        self.make_int(Operation::Add, doubled, extra)
    }

    fn make_character_at(&mut self, string: Value, index: Value) -> Value {
        let ascii_length = self.make(Operation::AsciiLength, &[string], Type::Int);
        self.make(
            Operation::CharacterAt(Reach::Anywhere),
            &[string, ascii_length, index],
            Type::Int,
        )
    }

    fn is_successor(&self, start: Value, end: Value) -> bool {
        let as_sum = |value| match self.function.as_int(value) {
            Some(constant) => (None, constant),
            None => {
                let (variable, term) = self.function.split_constant_term(value);
                (Some(variable), term)
            }
        };
        let (variable, term) = as_sum(start);
        as_sum(end) == (variable, term.wrapping_add(1))
    }

    /// The code point of a string that is known to have at most one character; -1 if it has none.
    fn as_character(&mut self, string: Value) -> Option<Value> {
        match self.function.definition(string) {
            (Operation::StringOfCharacter, &[code]) => Some(code),
            (Operation::Constant(Constant::String(literal)), _) => {
                Some(self.function.int(self.context.literals.as_character(literal)?))
            }
            _ => None,
        }
    }

    fn as_literal(&self, string: Value) -> Option<&'a str> {
        match self.function.as_constant(string)? {
            Constant::String(literal) => Some(&self.context.literals[literal]),
            _ => None,
        }
    }
}
