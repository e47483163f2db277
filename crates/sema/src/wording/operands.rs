//! The words for an operator between values that it does not take.

use koubp_diagnostics::{Diagnostic, Span};
use koubp_syntax::ast::{Binary, ExpressionId, ExpressionKind, Operator};

use super::{Context, a};
use crate::Type;

impl Context<'_> {
    pub(super) fn operands(&self, binary: Binary, left: Type, right: Type) -> Diagnostic {
        let takes = match binary.operator {
            Operator::Add => "two numbers or two strings",
            Operator::Join => "two strings",
            Operator::Remainder => "two ints",
            Operator::Equal | Operator::NotEqual => "two numbers, two strings or two bools",
            operator if operator.is_comparison() => "two numbers or two strings",
            _ => "two numbers",
        };
        let error = Diagnostic::error(
            "type-mismatch",
            format!("`{}` cannot take {} and {}", binary.operator, a(left), a(right)),
        )
        .at(binary.operator_span(), format!("takes {takes}"))
        .at(self.ast[binary.left].span, format!("`{left}`"))
        .at(self.ast[binary.right].span, format!("`{right}`"));
        match self.operand_help(binary, left, right) {
            Some(help) => error.help(help),
            None => error,
        }
    }

    fn operand_help(&self, binary: Binary, left: Type, right: Type) -> Option<String> {
        let (text, other) = if left == Type::STRING {
            (binary.left, binary.right)
        } else {
            (binary.right, binary.left)
        };
        let has_text = left == Type::STRING || right == Type::STRING;
        let has_number = left.is_number() || right.is_number();
        let after = &self.source.text()[self.ast[binary.right].span.end as usize..];
        Some(match binary.operator {
            // `2 * a.length` parses as `(2 * a) . length`.
            _ if right.is_array() && after.starts_with(".length") => {
                format!("values have no fields; write `length({})`", self.quote(binary.right))
            }
            Operator::Join if !has_text && left.is_number() && right.is_number() => {
                "to add, write `+`; to join the digits, convert both with `convert_string`"
                    .to_owned()
            }
            Operator::Join | Operator::Add if left.is_array() && right.is_array() => {
                "arrays cannot be joined; `push` the elements of one onto the other".to_owned()
            }
            Operator::Join => self.as_string(other),
            Operator::Add if has_text => self.as_string(other),
            Operator::Remainder if left.is_number() && right.is_number() => {
                "`convert_int` makes an `int` of a `float`, dropping the fraction".to_owned()
            }
            operator if operator.is_comparison() && left.is_array() && right.is_array() => {
                "arrays cannot be compared; compare their elements in a loop".to_owned()
            }
            Operator::Multiply
                if has_text && matches!(self.ast[text].kind, ExpressionKind::String(_)) =>
            {
                "to repeat a string, join it in a loop".to_owned()
            }
            _ if has_text && has_number && self.is_character(text) => format!(
                "`ord({0})` is the character's code, and `convert_int({0})` the value of a digit",
                self.quote(text)
            ),
            _ if has_text && has_number => format!(
                "text that holds a number converts with `convert_int({})`",
                self.quote(text)
            ),
            _ => return None,
        })
    }

    fn is_character(&self, text: ExpressionId) -> bool {
        match self.ast[text].kind {
            ExpressionKind::Binary(binary) => binary.operator == Operator::Index,
            ExpressionKind::String(literal) => {
                self.ast[literal].parse().is_ok_and(char::is_alphabetic)
            }
            _ => false,
        }
    }

    pub(super) fn assignment_among_tests(
        &self,
        target: ExpressionId,
        value: ExpressionId,
    ) -> Diagnostic {
        let (gap, value) = (self.ast[target].span.end, self.ast[value].span);
        let after = &self.source.text()[gap as usize..];
        let sign = gap as usize + after[..(value.start - gap) as usize].rfind('=').unwrap_or(0);
        let is_reversed = self.source.text()[sign..].starts_with("=!");
        Diagnostic::error("type-mismatch", "this condition assigns, where it should compare")
            .at(Span::new(sign..sign + 1), "this assigns everything after it")
            .help(if is_reversed {
                "\"is not equal\" is written `!=`"
            } else {
                "to compare, write `==`"
            })
    }

    pub(super) fn chained_comparison(&self, first: Binary, second: Binary) -> Diagnostic {
        let [low, middle, high] =
            [first.left, first.right, second.right].map(|operand| self.quote(operand));
        Diagnostic::error("chained-comparison", "comparisons cannot be chained")
            .at(second.operator_span(), "")
            .at(self.ast[second.left].span, "this is already a `bool`")
            .help(format!(
                "write `{low} {} {middle} && {middle} {} {high}`",
                first.operator, second.operator
            ))
    }
}
