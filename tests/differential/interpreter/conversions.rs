//! `convert_int`, `convert_float` and `convert_bool`. `None` stands for a run-time error.

use super::value::Value;

pub(super) fn to_int(value: &Value) -> Option<i64> {
    match *value {
        Value::Int(int) => Some(int),
        Value::Bool(bool) => Some(bool.into()),
        Value::Float(float) if float.is_nan() => None,
        Value::Float(float) => (float as i128).try_into().ok(),
        _ => value.to_string().trim_ascii().parse().ok(),
    }
}

pub(super) fn to_float(value: &Value) -> Option<f64> {
    match value {
        Value::Bool(bool) => Some(u8::from(*bool).into()),
        // Apart from this word, Rust reads the same floats as Koubp.
        Value::String(text) if text.to_ascii_lowercase().contains("infinity") => None,
        Value::String(text) => text.trim_ascii().parse().ok(),
        number => Some(number.as_float()),
    }
}

pub(super) fn to_bool(value: &Value) -> Option<bool> {
    match value {
        Value::Bool(bool) => Some(*bool),
        Value::String(text) => match text.trim_ascii().to_ascii_lowercase().as_str() {
            "true" | "1" => Some(true),
            "false" | "0" | "" => Some(false),
            _ => None,
        },
        number => Some(number.as_float() != 0.0),
    }
}
