//! Lowers joins, interpolation and `print`.
//!
//! Each is first taken apart into a flat list of parts. `"$i: " . name` is then one join, with no
//! string made for `i`, and printing it makes no string at all.

use koubp_sema::{Builtin, Callee};
use koubp_syntax::ast::{ExpressionId, ExpressionKind, Operator};

use super::{Input, Lowering};
use crate::{Constant, Literal, Operation, Routine, Site, Type, Value};

/// Parts wait in registers or on the stack, so a longer list is joined as it goes.
const MOST_PARTS: usize = 16;

impl Input<'_> {
    pub(super) fn is_concatenation(self, id: ExpressionId, operator: Operator) -> bool {
        operator != Operator::Index && self.analysis.type_of(id) == koubp_sema::Type::STRING
    }
}

impl Lowering<'_> {
    pub(super) fn literal(&mut self, text: &str) -> Value {
        self.function.constant(Constant::String(self.literals.intern(text)))
    }

    pub(super) fn is_join(&self, id: ExpressionId) -> bool {
        match self.input.ast[id].kind {
            ExpressionKind::Binary(binary) => self.input.is_concatenation(id, binary.operator),
            ExpressionKind::Parentheses(inner) => self.is_join(inner),
            kind => matches!(kind, ExpressionKind::Interpolation(_)),
        }
    }

    /// The text of an expression of any type.
    pub(super) fn joined(&mut self, id: ExpressionId) -> Value {
        self.joined_after(id, |_| {})
    }

    /// Calls `let_go` between evaluating the parts and joining them. In `a[i] = a[i] . "x"` it
    /// empties the element, so that the old string has one owner and can grow in place.
    pub(super) fn joined_after(
        &mut self,
        id: ExpressionId,
        let_go: impl FnOnce(&mut Self),
    ) -> Value {
        let mut parts = Vec::new();
        self.collect_parts(id, &mut parts);
        let_go(self);
        self.join(&parts)
    }

    pub(super) fn print(&mut self, arguments: &[ExpressionId]) {
        let mut parts = Vec::new();
        arguments.iter().for_each(|&argument| self.collect_parts(argument, &mut parts));
        for part in parts {
            self.emit(Operation::Print, &[part], Type::Nothing);
        }
    }

    fn collect_parts(&mut self, id: ExpressionId, parts: &mut Vec<Value>) {
        let input @ Input { ast, analysis, .. } = self.input;
        let id = ast.without_parentheses(id);
        match ast[id].kind {
            ExpressionKind::Interpolation(pieces) => {
                ast[pieces].iter().for_each(|&piece| self.collect_parts(piece, parts));
            }
            ExpressionKind::Call { arguments, .. }
                if analysis.callee(id) == Some(Callee::Builtin(Builtin::ConvertString)) =>
            {
                self.collect_parts(ast[arguments][0], parts);
            }
            ExpressionKind::Binary(_) if self.is_join(id) => {
                let outer_links = self.links.len();
                let is_link = |id, operator| input.is_concatenation(id, operator);
                let first = ast.unwind_chain(id, &mut self.links, is_link);
                self.collect_parts(first, parts);
                while let Some((_, binary)) = self.next_link(outer_links) {
                    self.collect_parts(binary.right, parts);
                }
            }
            _ => {
                let value = self.expression(id);
                self.add_part(value, parts);
            }
        }
    }

    fn add_part(&mut self, value: Value, parts: &mut Vec<Value>) {
        if self.function.as_constant(value) == Some(Constant::String(Literal::EMPTY)) {
            return;
        }
        let part = match self.function.type_of(value) {
            Type::Bool => {
                let operands = [value, self.literal("true"), self.literal("false")];
                self.emit(Operation::Select, &operands, Type::String)
            }
            // The array may change before the parts are joined.
            Type::Array(_) => {
                let to_string = Operation::CallRoutine(Routine::StringOfArray, Site::UNKNOWN);
                self.emit(to_string, &[value], Type::String)
            }
            _ => value,
        };
        if parts.len() == MOST_PARTS {
            *parts = vec![self.join(parts)];
        }
        parts.push(part);
    }

    fn join(&mut self, parts: &[Value]) -> Value {
        match *parts {
            [] => self.literal(""),
            [only] if self.function.type_of(only) == Type::String => only,
            _ => self.emit(Operation::Join, parts, Type::String),
        }
    }
}
