//! The symbol table: every scope and variable of a program, and which are visible at the moment.

use koubp_diagnostics::Span;
use koubp_syntax::ast::{FunctionId, Identifier, Name};
use la_arena::{Arena, Idx};

use crate::Type;

pub type VariableId = Idx<Variable>;
pub(crate) type ScopeId = Idx<Scope>;

#[derive(Default)]
pub struct Symbols {
    pub variables: Arena<Variable>,
    pub scopes: Arena<Scope>,
}

pub struct Variable {
    pub name: Identifier,
    pub declared_type: Type,
    pub scope: Idx<Scope>,
    pub(crate) is_read: bool,
    /// The variable of the same name that this one hides.
    hidden: Option<VariableId>,
}

pub struct Scope {
    pub span: Span,
    pub(crate) kind: ScopeKind,
    /// `None` in the main body.
    pub(crate) function: Option<FunctionId>,
    /// How many scopes of the same function lie around it.
    pub(crate) depth: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ScopeKind {
    Main,
    Function,
    Block,
    For,
}

/// Builds [`Symbols`] during one walk of the program. Each name leads straight to its innermost
/// variable, so a lookup takes the same time however deep the scopes are.
pub(crate) struct SymbolTable {
    pub symbols: Symbols,
    /// By the index of the name.
    innermost: Vec<Option<VariableId>>,
    /// The variables of the open scopes, in the order of their declaration.
    declared: Vec<VariableId>,
    open_scopes: Vec<ScopeId>,
}

impl SymbolTable {
    pub(crate) fn new(name_count: usize) -> Self {
        let (symbols, declared, open_scopes) = Default::default();
        Self { symbols, innermost: vec![None; name_count], declared, open_scopes }
    }

    pub(crate) fn open_scope(&mut self, kind: ScopeKind, span: Span, function: Option<FunctionId>) {
        let scope = Scope { span, kind, function, depth: self.open_scopes.len() as u32 };
        self.open_scopes.push(self.symbols.scopes.alloc(scope));
    }

    pub(crate) fn close_scope(&mut self) {
        let scope = self.open_scopes.pop();
        while let Some(id) =
            self.declared.pop_if(|id| Some(self.symbols.variables[*id].scope) == scope)
        {
            let variable = &self.symbols.variables[id];
            self.innermost[variable.name.name.index()] = variable.hidden;
        }
    }

    /// Gives the new variable, and the one that it repeats if its scope already had the name.
    pub(crate) fn declare(
        &mut self,
        name: Identifier,
        declared_type: Type,
    ) -> (VariableId, Option<VariableId>) {
        let scope = *self.open_scopes.last().expect("every statement is in a scope");
        let hidden = self.lookup(name.name);
        let id = self.symbols.variables.alloc(Variable {
            name,
            declared_type,
            scope,
            is_read: false,
            hidden,
        });
        self.innermost[name.name.index()] = Some(id);
        self.declared.push(id);
        (id, hidden.filter(|&hidden| self.symbols.variables[hidden].scope == scope))
    }

    /// Gives a visible variable a name that no visible variable has.
    pub(crate) fn rename(&mut self, id: VariableId, name: Name) {
        let variable = &mut self.symbols.variables[id];
        self.innermost[variable.name.name.index()] = variable.hidden.take();
        variable.name.name = name;
        self.innermost[name.index()] = Some(id);
    }

    #[inline]
    pub(crate) fn lookup(&self, name: Name) -> Option<VariableId> {
        self.innermost[name.index()]
    }

    /// The names in scope, the latest first.
    pub(crate) fn visible_names(&self) -> impl Iterator<Item = Name> {
        self.declared.iter().rev().map(|&id| self.symbols.variables[id].name.name)
    }
}
