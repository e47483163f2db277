//! The operators that evaluate both their operands. `None` stands for a run-time error.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use koubp_syntax::ast::Operator;

use super::value::Value;
use crate::behaviour::Overflow;

pub(super) fn apply(
    operator: Operator,
    left: &Value,
    right: &Value,
    overflow: Overflow,
) -> Option<Value> {
    if operator.is_comparison() {
        return Some(Value::Bool(satisfies(operator, order(left, right))));
    }
    match (left, right) {
        (Value::Array(array), &Value::Int(index)) => {
            array.borrow().get(usize::try_from(index).ok()?).cloned()
        }
        (Value::String(text), &Value::Int(index)) => {
            Some(Value::string(text.chars().nth(usize::try_from(index).ok()?)?.to_string()))
        }
        (Value::String(left), Value::String(right)) => {
            Some(Value::string(format!("{left}{right}")))
        }
        (&Value::Int(left), &Value::Int(right)) => {
            fitted(exact_result(operator, left.into(), right.into())?, overflow)
        }
        _ => Some(Value::Float(float_result(operator, left.as_float(), right.as_float()))),
    }
}

/// The int for a result that was computed exactly.
pub(super) fn fitted(exact: i128, overflow: Overflow) -> Option<Value> {
    match overflow {
        Overflow::Wraps => Some(Value::Int(exact as i64)),
        Overflow::Fails => i64::try_from(exact).ok().map(Value::Int),
    }
}

fn exact_result(operator: Operator, left: i128, right: i128) -> Option<i128> {
    match operator {
        Operator::Add => Some(left + right),
        Operator::Subtract => Some(left - right),
        Operator::Multiply => Some(left * right),
        Operator::Divide => left.checked_div(right),
        Operator::Remainder => left.checked_rem(right),
        _ => unreachable!("`{operator}` takes no ints"),
    }
}

fn float_result(operator: Operator, left: f64, right: f64) -> f64 {
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        _ => unreachable!("`{operator}` takes no floats"),
    }
}

/// `None` beside a NaN.
fn order(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => Some(left.cmp(right)),
        (Value::Bool(left), Value::Bool(right)) => Some(left.cmp(right)),
        (Value::String(left), Value::String(right)) => Some(left.chars().cmp(right.chars())),
        _ => left.as_float().partial_cmp(&right.as_float()),
    }
}

fn satisfies(comparison: Operator, order: Option<Ordering>) -> bool {
    match comparison {
        Operator::Equal => order == Some(Equal),
        Operator::NotEqual => order != Some(Equal),
        Operator::Less => order == Some(Less),
        Operator::Greater => order == Some(Greater),
        Operator::LessOrEqual => matches!(order, Some(Less | Equal)),
        Operator::GreaterOrEqual => matches!(order, Some(Greater | Equal)),
        _ => unreachable!("`{comparison}` is no comparison"),
    }
}
