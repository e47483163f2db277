//! The built-in functions.

use koubp_sema::Builtin;
use koubp_syntax::ast::ExpressionId;

use super::conversions::{to_bool, to_float, to_int};
use super::value::Value::{self, Array, Bool, Float, Int, Nothing};
use super::{Interpreter, Outcome, Stop};

impl Interpreter<'_> {
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        call: ExpressionId,
        arguments: &[ExpressionId],
        values: &[Value],
    ) -> Outcome<Value> {
        let error = Stop::Error(self.program.ast[call].span);
        match (builtin, values) {
            (Builtin::Exit, &[Int(status)]) => Err(Stop::Exit(status)),
            (Builtin::Array, [Int(count), model]) => {
                let count = usize::try_from(*count).map_err(|_| error)?;
                self.count_memory(count.saturating_mul(model.deep_size()))?;
                let model = model.clone().converted(self.element_type(call));
                Ok(Value::array((0..count).map(|_| model.deep_copy()).collect()))
            }
            (Builtin::Push, [Array(array), value]) => {
                array.borrow_mut().push(value.clone().converted(self.element_type(arguments[0])));
                Ok(Nothing)
            }
            (Builtin::Pop, [Array(array)]) => array.borrow_mut().pop().ok_or(error),
            _ => self.input_or_output(builtin, values).ok_or(error),
        }
    }

    /// `None` stands for a run-time error.
    fn input_or_output(&mut self, builtin: Builtin, values: &[Value]) -> Option<Value> {
        Some(match (builtin, values) {
            (Builtin::Print, texts) => {
                self.output.extend(texts.iter().map(Value::to_string));
                Nothing
            }
            (Builtin::ReadLine, []) => Value::string(self.input.next_line()),
            (Builtin::Eof, []) => Bool(self.input.is_at_end()),
            (Builtin::FileOpen, [Value::String(name)]) => Int(self.files.open(name)),
            (Builtin::FileClose, [Value::String(name)]) => Int(self.files.close(name)),
            (Builtin::FileRemove, [Value::String(name)]) => Int(self.files.remove(name)),
            (Builtin::FileExists, [Value::String(name)]) => Bool(self.files.exists(name)),
            (Builtin::FileEof, [Value::String(name)]) => Bool(self.files.lines(name)?.is_at_end()),
            (Builtin::FileReadLine, [Value::String(name)]) => {
                Value::string(self.files.lines(name)?.next_line())
            }
            (Builtin::FileWrite, [Value::String(name), Value::String(text)]) => {
                self.files.lines(name)?.append(text);
                Nothing
            }
            _ => return compute(builtin, values),
        })
    }
}

/// The built-ins that change nothing. `None` stands for a run-time error.
fn compute(builtin: Builtin, values: &[Value]) -> Option<Value> {
    Some(match (builtin, values) {
        (Builtin::Length, [Array(array)]) => Int(array.borrow().len() as i64),
        (Builtin::Length | Builtin::StringLength, [Value::String(text)]) => {
            Int(text.chars().count() as i64)
        }
        (Builtin::Substring, [Value::String(text), Int(start), Int(end)]) => {
            let [start, end] = [start, end].map(|&bound| bound.max(0) as usize);
            Value::string(text.chars().take(end).skip(start).collect::<String>())
        }
        (Builtin::ConvertString, [value]) => Value::string(value.to_string()),
        (Builtin::ConvertInt, [value]) => Int(to_int(value)?),
        (Builtin::ConvertFloat, [value]) => Float(to_float(value)?),
        (Builtin::ConvertBool, [value]) => Bool(to_bool(value)?),
        (Builtin::IsInt, [text]) => Bool(to_int(text).is_some()),
        (Builtin::IsFloat, [text]) => Bool(to_float(text).is_some()),
        (Builtin::Ord, [Value::String(text)]) => Int(u32::from(text.chars().next()?).into()),
        (Builtin::Chr, &[Int(code)]) => {
            Value::string(char::from_u32(code.try_into().ok()?)?.to_string())
        }
        (Builtin::Sqrt, [number]) => Float(number.as_float().sqrt()),
        (Builtin::FormatFloat, [number, Int(digits)]) => {
            let digits = usize::try_from(*digits).ok().filter(|&digits| digits <= 100)?;
            Value::string(format!("{:.digits$}", number.as_float()))
        }
        _ => unreachable!("the checker allows no such arguments for {builtin:?}"),
    })
}
