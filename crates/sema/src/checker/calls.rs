//! Checks calls against the signatures of functions and built-ins.

use koubp_diagnostics::Span;
use koubp_syntax::ast::{ExpressionId, FunctionId, Identifier, Name};

use super::Checker;
use crate::builtins::{Gives, Takes};
use crate::problem::{Reason, TypeError};
use crate::{Builtin, Callee, Type};

impl Checker<'_> {
    pub(super) fn call(
        &mut self,
        id: ExpressionId,
        name: Name,
        arguments: &[ExpressionId],
    ) -> Type {
        let span = self.ast[id].span;
        let name_span = Span { end: span.start + self.ast[name].len() as u32, ..span };
        match self.resolve_callee(id, Identifier { name, span: name_span }) {
            Some(Callee::Function(function)) => self.function_call(span, function, arguments),
            Some(Callee::Builtin(builtin)) => self.builtin_call(span, builtin, arguments),
            None => self.unmatched_arguments(arguments),
        }
    }

    fn function_call(&mut self, span: Span, id: FunctionId, arguments: &[ExpressionId]) -> Type {
        let (function, callee) = (&self.ast[id], Callee::Function(id));
        if self.has_argument_count(span, callee, function.parameters.len(), arguments) {
            for (place, (&argument, parameter)) in
                arguments.iter().zip(&function.parameters).enumerate()
            {
                self.expect(argument, parameter.type_name.into(), Reason::Argument(callee, place));
            }
        }
        if self.function == Some(id) {
            self.flow.recurse(span);
        }
        function.result.map_or(Type::NOTHING, Type::from)
    }

    fn builtin_call(&mut self, span: Span, builtin: Builtin, arguments: &[ExpressionId]) -> Type {
        let signature = builtin.signature();
        let is_variadic = matches!(signature.parameters, [(Takes::Strings, _)]);
        let mut element = Type::ERROR;
        if is_variadic
            || self.has_argument_count(
                span,
                Callee::Builtin(builtin),
                signature.parameters.len(),
                arguments,
            )
        {
            for (place, (&argument, &(takes, _))) in
                arguments.iter().zip(signature.parameters.iter().cycle()).enumerate()
            {
                let reason = Reason::Argument(Callee::Builtin(builtin), place);
                match takes {
                    Takes::Exactly(wanted) => self.expect(argument, wanted, reason),
                    Takes::Strings => self.expect(argument, Type::STRING, reason),
                    Takes::Element => self.expect(argument, element, Reason::ArrayElement),
                    Takes::Model => element = self.provisional_value(argument),
                    _ => {
                        element = self
                            .generic_argument(builtin, takes, argument)
                            .element()
                            .unwrap_or(Type::ERROR)
                    }
                }
            }
        }
        match (builtin, arguments) {
            (Builtin::Exit, _) => self.flow.leave_function(span),
            (Builtin::Substring, &[_, start, end]) => self.lint_substring(start, end),
            _ => {}
        }
        match signature.result {
            Gives::Exactly(result) => result,
            Gives::Element => element,
            Gives::ArrayOfModel => element.array(),
        }
    }

    fn generic_argument(&mut self, builtin: Builtin, takes: Takes, argument: ExpressionId) -> Type {
        let found = self.value(argument);
        let fits = match takes {
            Takes::AnyScalar => !found.is_array(),
            Takes::StringOrArray => found.is_array() || found == Type::STRING,
            Takes::AnyArray => found.is_array(),
            _ => true,
        };
        if !fits && found != Type::ERROR {
            self.report(
                self.ast[argument].span,
                TypeError::WrongKindOfArgument { builtin, found, takes },
            );
        }
        found
    }

    fn has_argument_count(
        &mut self,
        span: Span,
        callee: Callee,
        wanted: usize,
        arguments: &[ExpressionId],
    ) -> bool {
        if arguments.len() != wanted {
            self.report(span, TypeError::ArgumentCount { callee, wanted, found: arguments.len() });
            self.unmatched_arguments(arguments);
        }
        arguments.len() == wanted
    }

    /// Arguments that cannot be paired with parameters may still have errors of their own.
    pub(super) fn unmatched_arguments(&mut self, arguments: &[ExpressionId]) -> Type {
        for &argument in arguments {
            self.provisional_value(argument);
        }
        Type::ERROR
    }
}
