//! Lowers calls of built-in functions: to instructions where it can, else to the runtime's routines.

use koubp_diagnostics::Span;
use koubp_runtime::Passed;
use koubp_sema::Builtin;
use koubp_syntax::ast::ExpressionId;

use super::Lowering;
use crate::{
    Comparison, Constant, Fault, Operands, Operation, Reach, Routine, Site, Terminator, Type, Value,
};

impl Lowering<'_> {
    pub(super) fn builtin(
        &mut self,
        id: ExpressionId,
        builtin: Builtin,
        arguments: &[ExpressionId],
    ) -> Value {
        match builtin {
            Builtin::ConvertString => self.joined(id),
            Builtin::Print => {
                self.print(arguments);
                // The checker lets nothing use this.
                self.function.bool(false)
            }
            _ => {
                let values: Operands =
                    arguments.iter().map(|&argument| self.expression(argument)).collect();
                self.apply(builtin, &values, self.type_of(id), self.input.ast[id].span)
            }
        }
    }

    fn apply(&mut self, builtin: Builtin, arguments: &[Value], result: Type, span: Span) -> Value {
        let first_type = arguments.first().map(|&first| self.function.type_of(first));
        if let Some(routine) = routine_for(builtin, first_type) {
            return self.call_routine(routine, arguments, result, span);
        }
        let first = arguments[0];
        match builtin {
            Builtin::StringLength | Builtin::Length => self.length(first),
            Builtin::Array => {
                let model = self.converted(arguments[1], result.element());
                self.emit(Operation::FilledArray(self.site(span)), &[first, model], result)
            }
            Builtin::Push => {
                let value = self.converted(arguments[1], self.function.type_of(first).element());
                self.emit(Operation::Push, &[first, value], result)
            }
            Builtin::Pop => {
                let length = self.length(first);
                let is_not_empty = self.is_not_zero(length);
                self.check(Fault::EmptyPop, span, &[is_not_empty]);
                self.emit(Operation::Pop, &[first], result)
            }
            Builtin::Sqrt => {
                let number = self.converted(first, Type::Float);
                self.emit(Operation::SquareRoot, &[number], result)
            }
            Builtin::Ord => self.first_code_point(first, span),
            Builtin::Chr => self.string_of_code_point(first, span),
            _ => self.conversion(first, result, span),
        }
    }

    fn call_routine(
        &mut self,
        routine: Routine,
        arguments: &[Value],
        result: Type,
        span: Span,
    ) -> Value {
        let passed = routine.parameters();
        let convert = |(&argument, &passed)| match passed {
            Passed::Float => self.converted(argument, Type::Float),
            _ => argument,
        };
        let arguments: Operands = arguments.iter().zip(passed).map(convert).collect();
        let site = if passed.contains(&Passed::Site) { self.site(span) } else { Site::UNKNOWN };
        let value = self.emit(Operation::CallRoutine(routine, site), &arguments, result);
        if routine == Routine::Exit {
            self.terminate(Terminator::Unreachable);
        }
        value
    }

    /// Between ints, floats and bools.
    fn conversion(&mut self, value: Value, wanted: Type, span: Span) -> Value {
        match (self.function.type_of(value), wanted) {
            (Type::Int, Type::Bool) => self.is_not_zero(value),
            (Type::Float, Type::Bool) => self.compare_with_float(Comparison::NotEqual, 0.0, value),
            (Type::Bool, Type::Float) => {
                let int = self.converted(value, Type::Int);
                self.converted(int, Type::Float)
            }
            (Type::Float, Type::Int) => {
                let limit = self.function.constant(Constant::float(-(i64::MIN as f64)));
                let less = Operation::CompareFloats(Comparison::Less);
                let bounds = [
                    self.compare_with_float(Comparison::LessOrEqual, i64::MIN as f64, value),
                    self.emit(less, &[value, limit], Type::Bool),
                ];
                for holds in bounds {
                    self.check(Fault::FloatOutOfRange, span, &[holds, value]);
                }
                self.converted(value, wanted)
            }
            _ => self.converted(value, wanted),
        }
    }

    fn first_code_point(&mut self, string: Value, span: Span) -> Value {
        let zero = self.function.int(0);
        let code = self.character_at(string, zero, Reach::Anywhere);
        let exists = self.compare(Comparison::LessOrEqual, zero, code);
        self.check(Fault::NoFirstCharacter, span, &[exists]);
        code
    }

    fn string_of_code_point(&mut self, code: Value, span: Span) -> Value {
        let [last_before_surrogates, first_after_surrogates, end] =
            [0xD7FF, 0xE000, 0x11_0000].map(|bound| self.function.int(bound));
        let is_in_range = self.compare(Comparison::Below, code, end);
        self.check(Fault::NoSuchCharacter, span, &[is_in_range, code]);
        let sides = [
            self.compare(Comparison::LessOrEqual, code, last_before_surrogates),
            self.compare(Comparison::LessOrEqual, first_after_surrogates, code),
        ];
        let is_no_surrogate = self.emit(Operation::Or, &sides, Type::Bool);
        self.check(Fault::NoSuchCharacter, span, &[is_no_surrogate, code]);
        self.emit(Operation::StringOfCharacter, &[code], Type::String)
    }

    fn is_not_zero(&mut self, int: Value) -> Value {
        let zero = self.function.int(0);
        self.compare(Comparison::NotEqual, int, zero)
    }

    fn compare_with_float(&mut self, comparison: Comparison, left: f64, right: Value) -> Value {
        let left = self.function.constant(Constant::float(left));
        self.emit(Operation::CompareFloats(comparison), &[left, right], Type::Bool)
    }
}

fn routine_for(builtin: Builtin, first_argument: Option<Type>) -> Option<Routine> {
    Some(match (builtin, first_argument) {
        (Builtin::ConvertInt, Some(Type::String)) => Routine::ParseInt,
        (Builtin::ConvertFloat, Some(Type::String)) => Routine::ParseFloat,
        (Builtin::ConvertBool, Some(Type::String)) => Routine::ParseBool,
        (Builtin::IsInt, _) => Routine::IsInt,
        (Builtin::IsFloat, _) => Routine::IsFloat,
        (Builtin::FormatFloat, _) => Routine::FormatFloat,
        (Builtin::Substring, _) => Routine::Substring,
        (Builtin::ReadLine, _) => Routine::ReadLine,
        (Builtin::Eof, _) => Routine::Eof,
        (Builtin::FileOpen, _) => Routine::FileOpen,
        (Builtin::FileWrite, _) => Routine::FileWrite,
        (Builtin::FileReadLine, _) => Routine::FileReadLine,
        (Builtin::FileEof, _) => Routine::FileEof,
        (Builtin::FileClose, _) => Routine::FileClose,
        (Builtin::FileExists, _) => Routine::FileExists,
        (Builtin::FileRemove, _) => Routine::FileRemove,
        (Builtin::Exit, _) => Routine::Exit,
        _ => return None,
    })
}
