//! The words for values of the wrong type.

use koubp_diagnostics::{Diagnostic, Span};

use super::{Context, a};
use crate::builtins::Takes;
use crate::problem::{Reason, TypeError};
use crate::{Builtin, Callee, Type};

impl Context<'_> {
    pub(super) fn type_error(&self, span: Span, error: &TypeError) -> Diagnostic {
        let mismatch = |message: String, found| {
            Diagnostic::error("type-mismatch", message).at(span, format!("this is {}", a(found)))
        };
        match *error {
            TypeError::Mismatch { value, found, wanted, reason } => {
                let error = mismatch(self.mismatch_message(found, wanted, reason), found);
                self.with_conversion(
                    self.with_reason(error, reason, wanted),
                    value,
                    found,
                    wanted,
                    reason,
                )
            }
            TypeError::WrongKindOfArgument { builtin, found, takes } => {
                let wanted = match takes {
                    Takes::AnyScalar => "a number, a string or a bool",
                    Takes::StringOrArray => "a string or an array",
                    _ => "an array",
                };
                let error = mismatch(
                    format!("`{}` takes {wanted}, not {}", builtin.signature().name, a(found)),
                    found,
                );
                self.with_signature(error, Callee::Builtin(builtin))
            }
            TypeError::ArgumentCount { callee, wanted, found } => {
                self.argument_count(span, callee, wanted, found)
            }
            TypeError::Operands { binary, left, right } => self.operands(binary, left, right),
            TypeError::ChainedComparison { first, second } => {
                self.chained_comparison(first, second)
            }
            TypeError::NotNegatable(found) if found == Type::BOOL => {
                mismatch("`-` takes a number, not a `bool`".to_owned(), found)
                    .help("the opposite of a `bool` is written with `!`")
            }
            TypeError::NotNegatable(found) => {
                mismatch(format!("`-` takes a number, not {}", a(found)), found)
            }
            TypeError::NotIndexable(found) => {
                mismatch(format!("{} cannot be indexed", a(found)), found)
                    .note("only arrays and strings can")
            }
            TypeError::NotAssignable => Diagnostic::error(
                "not-assignable",
                "only a variable or an array element can be assigned to",
            )
            .at(span, "this is a value, not a place")
            .help("to compare two values, write `==`"),
            TypeError::AssignmentAmongTests { target, value } => {
                self.assignment_among_tests(target, value)
            }
            TypeError::AssignedCharacter => {
                Diagnostic::error("not-assignable", "a string cannot be changed")
                    .at(span, "this is a character of a string")
                    .help(
                        "build a new one, as in \
                         `s = substring(s, 0, i) . \"x\" . substring(s, i + 1, strlen(s))`",
                    )
            }
            TypeError::NoValue(callee) => {
                let error = Diagnostic::error(
                    "no-value",
                    format!("`{}` has no result to use", self.callee_name(callee)),
                );
                self.with_signature(error.at(span, "a value is needed here"), callee)
                    .help("call it as a statement of its own")
            }
            TypeError::UndecidedElements => Diagnostic::error(
                "unknown-element-type",
                "nothing tells the element type of this array",
            )
            .at(span, "it has no elements to go by")
            .help("give it a type first, as in `int[] items = [];`"),
        }
    }

    fn mismatch_message(&self, found: Type, wanted: Type, reason: Reason) -> String {
        let (found, wanted) = (a(found), a(wanted));
        match reason {
            Reason::Declared(_) => format!("expected {wanted}, found {found}"),
            Reason::Argument(Callee::Builtin(Builtin::Print), _) => {
                format!("`print` takes only strings, not {found}")
            }
            Reason::Argument(callee, place) => {
                format!(
                    "argument {} of `{}` must be {wanted}, not {found}",
                    place + 1,
                    self.callee_name(callee)
                )
            }
            Reason::Returned(Some(id)) => format!(
                "`{}` must return {wanted}, not {found}",
                self.callee_name(Callee::Function(id))
            ),
            Reason::Returned(None) => {
                format!("the main body can return only {wanted}, not {found}")
            }
            Reason::Condition => format!("a condition must be {wanted}, not {found}"),
            Reason::LogicalOperand | Reason::SecondOperand(_) => {
                format!("an operand of `!`, `&&` or `||` must be {wanted}, not {found}")
            }
            Reason::Index => format!("an index must be {wanted}, not {found}"),
            Reason::ArrayElement => {
                format!("an element of this array must be {wanted}, not {found}")
            }
        }
    }

    fn with_reason(&self, error: Diagnostic, reason: Reason, wanted: Type) -> Diagnostic {
        match reason {
            Reason::Declared(place) => error.at(place, format!("declared as `{wanted}` here")),
            Reason::Argument(Callee::Builtin(Builtin::Print), _) => error,
            Reason::Argument(callee, _) => self.with_signature(error, callee),
            Reason::Returned(Some(id)) => error.at(
                self.ast[id].result.map_or(self.ast[id].header, |result| result.span),
                "promised here",
            ),
            Reason::Returned(None) => error.note("its value is the program's exit status"),
            _ => error,
        }
    }

    fn argument_count(
        &self,
        span: Span,
        callee: Callee,
        wanted: usize,
        found: usize,
    ) -> Diagnostic {
        let count = |count| match count {
            0 => "no arguments".to_owned(),
            1 => "1 argument".to_owned(),
            _ => format!("{count} arguments"),
        };
        let message =
            format!("`{}` takes {}, but is given {found}", self.callee_name(callee), count(wanted));
        let error = Diagnostic::error("argument-count", message)
            .at(span, format!("called with {}", count(found)));
        match callee {
            Callee::Function(id) => {
                self.with_signature(error.at(self.ast[id].header, "defined here"), callee)
            }
            Callee::Builtin(_) => self.with_signature(error, callee),
        }
    }
}
