//! Declaring names, and finding what they stand for.

use koubp_diagnostics::{ERROR_LIMIT, Span, nearest_name};
use koubp_syntax::ast::{ExpressionId, Identifier, Name, TypeName};

use super::Checker;
use crate::problem::{NameError, UnknownVariable, Usage};
use crate::{Builtin, Callee, Meaning, Type, VariableId, index};

impl Checker<'_> {
    /// Functions can be called from anywhere, and hide the built-ins.
    pub(super) fn declare_functions(&mut self) {
        for &builtin in Builtin::ALL {
            if let Some(name) = self.ast.find_name(builtin.signature().name) {
                self.callees[name.index()] = Some(Callee::Builtin(builtin));
            }
        }
        for (id, function) in self.ast.functions.iter() {
            match &mut self.callees[function.name.name.index()] {
                Some(Callee::Function(first)) => {
                    let first = self.ast[*first].name;
                    if !self.damage.touches(first.span) {
                        self.report(function.name.span, NameError::RepeatedFunction { first });
                    }
                }
                callee => *callee = Some(Callee::Function(id)),
            }
        }
    }

    pub(super) fn declare(&mut self, name: Identifier, type_name: TypeName) -> VariableId {
        let is_guessed = self.damage.touches(name.span)
            || self.damage.suspects(name.name) && self.table.lookup(name.name).is_some();
        let (id, repeated) =
            self.table.declare(name, if is_guessed { Type::ERROR } else { type_name.into() });
        if let Some(first) = repeated.filter(|_| !is_guessed) {
            self.report(name.span, NameError::RepeatedVariable { first });
        }
        id
    }

    /// The type of the variable that `expression` names.
    #[inline]
    pub(super) fn resolve_variable(
        &mut self,
        expression: ExpressionId,
        name: Name,
        usage: Usage,
    ) -> Type {
        let Some(id) = self.table.lookup(name) else {
            self.report_unknown_variable(expression, name, usage);
            return Type::ERROR;
        };
        self.analysis.meanings[index(expression)] = Some(Meaning::Variable(id));
        let variable = &mut self.table.symbols.variables[id];
        variable.is_read |= !matches!(usage, Usage::Assigned(_));
        self.analysis.types[index(expression)] = variable.declared_type;
        variable.declared_type
    }

    #[cold]
    fn report_unknown_variable(&mut self, expression: ExpressionId, name: Name, usage: Usage) {
        // A declaration that lacks its name was most likely meant for the next unknown one.
        if let Some(nameless) = self.damage.made_up_name().and_then(|none| self.table.lookup(none))
        {
            return self.table.rename(nameless, name);
        }
        if self.damage.suspects(name) || !self.unknown_variables.insert(name) {
            return;
        }
        // Searching the scope for every one of thousands of errors would take quadratic time.
        let is_shown = self.unknown_variables.len() <= ERROR_LIMIT;
        let candidates = self.table.visible_names().take_while(|_| is_shown);
        let similar = nearest_name(&self.ast[name], candidates.map(|name| &self.ast[name]));
        let unknown = UnknownVariable {
            name,
            function: self.function,
            usage,
            similar: similar.and_then(|spelling| self.ast.find_name(spelling)),
            is_function: self.callees[name.index()].is_some(),
        };
        self.report(self.ast[expression].span, NameError::UnknownVariable(unknown));
    }

    /// `None` if the name is unknown, or if its function's header had to be repaired.
    pub(super) fn resolve_callee(
        &mut self,
        call: ExpressionId,
        Identifier { name, span }: Identifier,
    ) -> Option<Callee> {
        let Some(callee) = self.callees[name.index()] else {
            self.report_unknown_function(name, span);
            return None;
        };
        match callee {
            Callee::Function(id) if self.damage.touches(self.ast[id].header) => return None,
            Callee::Function(id) if Some(id) != self.function => {
                _ = self.called_functions.insert(id, ())
            }
            Callee::Builtin(builtin) if !builtin.is_in(self.dialect) => {
                self.report(span, NameError::ExtensionBuiltin(builtin));
            }
            _ => {}
        }
        self.analysis.meanings[index(call)] = Some(Meaning::Callee(callee));
        Some(callee)
    }

    #[cold]
    fn report_unknown_function(&mut self, name: Name, span: Span) {
        if self.damage.suspects(name) {
            return;
        }
        let nameless =
            self.damage.made_up_name().and_then(|none| self.callees[none.index()].take());
        if nameless.is_some() {
            self.callees[name.index()] = nameless;
        } else if self.unknown_functions.insert(name) {
            let is_variable = self.table.lookup(name).is_some();
            self.report(span, NameError::UnknownFunction { name, is_variable });
        }
    }
}
