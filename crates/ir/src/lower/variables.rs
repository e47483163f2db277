//! Where variables live while their function is lowered.

use koubp_sema::VariableId;
use koubp_syntax::ast::ExpressionId;

use super::{Lowering, lower_type};
use crate::{Operation, Slot, Type, Value};

/// In a huge function, a variable with a scope of more bytes than this gets a slot.
const LONGEST_SHORT_SCOPE: usize = 2_000;

#[derive(Clone, Copy)]
pub(super) enum Home {
    /// At this index of the environment. Assigning to it takes no instruction.
    Environment(usize),
    Slot(Slot),
}

impl Lowering<'_> {
    pub(super) fn declare(&mut self, variable: VariableId, value: Value) {
        let symbols = &self.input.analysis.symbols;
        let scope = symbols.scopes[symbols.variables[variable].scope].span;
        let home = if self.function.is_huge && scope.range().len() > LONGEST_SHORT_SCOPE {
            Home::Slot(self.function.slots.push(self.variable_type(variable)))
        } else {
            self.environment.push(value);
            Home::Environment(self.environment.len() - 1)
        };
        self.homes.insert(variable, home);
        self.write(home, value);
    }

    pub(super) fn variable_type(&self, variable: VariableId) -> Type {
        lower_type(self.input.analysis.symbols.variables[variable].declared_type)
    }

    pub(super) fn home_of(&self, variable: ExpressionId) -> Home {
        self.homes[&self.input.analysis.variable(variable).expect("names are resolved")]
    }

    pub(super) fn read(&mut self, home: Home) -> Value {
        match home {
            Home::Environment(index) => self.environment[index],
            Home::Slot(slot) => {
                self.emit(Operation::LoadSlot(slot), &[], self.function.slots[slot])
            }
        }
    }

    pub(super) fn write(&mut self, home: Home, value: Value) {
        match home {
            Home::Environment(index) => self.environment[index] = value,
            Home::Slot(slot) => _ = self.emit(Operation::StoreSlot(slot), &[value], Type::Nothing),
        }
    }

    pub(super) fn in_scope(&mut self, lower: impl FnOnce(&mut Self)) {
        let outer_variables = self.environment.len();
        lower(self);
        self.environment.truncate(outer_variables);
    }
}
