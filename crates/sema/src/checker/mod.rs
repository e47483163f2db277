//! One walk over the tree that resolves names, gives types and follows control flow.

mod calls;
mod expressions;
mod flow;
mod lints;
mod members;
mod names;
mod operators;
mod statements;

use koubp_diagnostics::Span;
use koubp_syntax::ast::{Ast, Binary, ExpressionId, FunctionId, Item, Name};
use koubp_syntax::{Damage, Parse};
use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

use self::flow::Flow;
use crate::problem::{FlowError, Lint, NameError, Problem};
use crate::symbols::{ScopeKind, SymbolTable};
use crate::{Analysis, Callee, Dialect, Symbols, Type};

/// Cranelift counts a function's parameters in 16 bits.
pub(crate) const MOST_PARAMETERS: usize = 10_000;

pub(crate) fn check_program(parse: &Parse, dialect: Dialect) -> (Analysis, Vec<(Span, Problem)>) {
    let mut checker = Checker::new(parse, dialect);
    checker.declare_functions();
    checker.main_body();
    for (function, _) in parse.ast.functions.iter() {
        checker.function(function);
    }
    checker.lint_unused();
    (Analysis { symbols: checker.table.symbols, ..checker.analysis }, checker.problems)
}

struct Checker<'a> {
    ast: &'a Ast,
    damage: &'a Damage,
    dialect: Dialect,
    analysis: Analysis,
    table: SymbolTable,
    /// By the index of the name: functions have a name space of their own.
    callees: Vec<Option<Callee>>,
    called_functions: ArenaMap<FunctionId, ()>,
    /// The function being checked, or `None` for the main body.
    function: Option<FunctionId>,
    flow: Flow,
    /// The unknown variables already reported in this function.
    unknown_variables: FxHashSet<Name>,
    /// The same for functions.
    unknown_functions: FxHashSet<Name>,
    /// Shared by all chains of operators, so that none has to allocate.
    links: Vec<(ExpressionId, Binary)>,
    problems: Vec<(Span, Problem)>,
}

impl<'a> Checker<'a> {
    fn new(Parse { ast, damage, .. }: &'a Parse, dialect: Dialect) -> Self {
        let analysis = Analysis {
            symbols: Symbols::default(),
            types: vec![Type::ERROR; ast.expressions.len()],
            meanings: vec![None; ast.expressions.len()],
            parameters: ArenaMap::default(),
            declared: ArenaMap::with_capacity(ast.statements.len()),
        };
        Self {
            ast,
            damage,
            dialect,
            analysis,
            table: SymbolTable::new(ast.name_count()),
            callees: vec![None; ast.name_count()],
            called_functions: ArenaMap::default(),
            function: None,
            flow: Flow::default(),
            unknown_variables: FxHashSet::default(),
            unknown_functions: FxHashSet::default(),
            links: Vec::new(),
            problems: Vec::new(),
        }
    }

    fn main_body(&mut self) {
        let statements = self.ast.items.iter().filter_map(|item| match *item {
            Item::Statement(statement) => Some(statement),
            Item::Function(_) => None,
        });
        self.table.open_scope(ScopeKind::Main, Span { start: 0, end: u32::MAX }, None);
        self.statements(statements);
        self.table.close_scope();
    }

    fn function(&mut self, id: FunctionId) {
        let (ast, function) = (self.ast, &self.ast[id]);
        self.function = Some(id);
        self.flow = Flow::default();
        // Clearing would take time for all the room that an earlier function has needed.
        (self.unknown_variables, self.unknown_functions) = Default::default();
        if function.parameters.len() > MOST_PARAMETERS {
            self.report(function.name.span, NameError::TooManyParameters);
        }
        self.table.open_scope(ScopeKind::Function, function.span, Some(id));
        let parameters = function
            .parameters
            .iter()
            .map(|parameter| self.declare(parameter.name, parameter.type_name));
        let parameters = parameters.collect();
        self.analysis.parameters.insert(id, parameters);
        self.statements(ast[function.body].iter().copied());
        self.table.close_scope();

        let is_intact = !self.damage.touches(function.span) && !self.damage.has_doubtful_blocks();
        if self.flow.path.is_reachable() && function.result.is_some() && is_intact {
            self.report(function.name.span, FlowError::MissingReturn(id));
        }
        self.flow.leave_function(function.span);
        if let Some(call) = self.flow.unavoidable_recursion() {
            self.report(function.name.span, Lint::AlwaysRecurses { call });
        }
    }

    /// What lies in a repaired statement is the parser's guess, and not the user's mistake.
    #[cold]
    fn report(&mut self, span: Span, problem: impl Into<Problem>) {
        if !self.damage.touches(span) {
            self.problems.push((span, problem.into()));
        }
    }
}
