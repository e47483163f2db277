//! From a checked syntax tree to the IR, in one walk of each function.

mod arrays;
mod builtins;
mod conditions;
mod expressions;
mod jumps;
mod statements;
mod strings;
mod survey;
mod variables;

use cranelift_entity::{EntityRef, PrimaryMap};
use koubp_diagnostics::{Source, Span};
use koubp_sema::{Analysis, VariableId};
use koubp_syntax::ast::{self, Ast, Binary, ExpressionId, Item, ScalarType, StatementId};
use rustc_hash::FxHashMap;

use self::jumps::Jumps;
use self::statements::LoopJumps;
use self::survey::Survey;
use self::variables::Home;
use crate::{
    Block, Comparison, Fault, Function, FunctionId, Instruction, Literals, Operation, Program,
    Scalar, Site, Type, Value,
};

/// What int arithmetic does when its result does not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overflow {
    Wraps,
    Fails,
}

/// The program must have passed the checker without errors.
pub fn lower(source: &Source, ast: &Ast, analysis: &Analysis, overflow: Overflow) -> Program {
    let input = Input { source, ast, analysis, overflow, survey: &Survey::of(ast, analysis) };
    let mut literals = Literals::new();
    let mut functions: PrimaryMap<FunctionId, Function> =
        ast.functions.iter().map(|(id, _)| lower_function(input, &mut literals, id)).collect();
    let main = functions.push(lower_main(input, &mut literals));
    Program { functions, main, literals }
}

fn lower_function(input: Input<'_>, literals: &mut Literals, id: ast::FunctionId) -> Function {
    let Input { ast, analysis, survey, .. } = input;
    let result = ast[id].result.map_or(Type::Nothing, |result| lower_type(result.into()));
    let mut function = Function::new(ast[ast[id].name.name].to_owned(), result);
    function.is_huge = survey.is_huge(Some(id));
    let mut lowering = Lowering::new(input, literals, function);
    for &variable in analysis.parameters(id) {
        let value = lowering.function.add_parameter(Block::ENTRY, lowering.variable_type(variable));
        lowering.declare(variable, value);
    }
    lowering.finish_with(ast[ast[id].body].iter().copied())
}

fn lower_main(input: Input<'_>, literals: &mut Literals) -> Function {
    // No function of the program can have this name.
    let mut function = Function::new("<main>".to_owned(), Type::Int);
    function.is_huge = input.survey.is_huge(None);
    let statements = input.ast.items.iter().filter_map(|item| match *item {
        Item::Statement(statement) => Some(statement),
        Item::Function(_) => None,
    });
    Lowering::new(input, literals, function).finish_with(statements)
}

#[derive(Clone, Copy)]
struct Input<'a> {
    source: &'a Source,
    ast: &'a Ast,
    analysis: &'a Analysis,
    survey: &'a Survey,
    overflow: Overflow,
}

struct Lowering<'a> {
    input: Input<'a>,
    literals: &'a mut Literals,
    function: Function,
    /// Where instructions go. In code that cannot be reached, a block that nothing leads to.
    block: Block,
    is_reachable: bool,
    homes: FxHashMap<VariableId, Home>,
    /// The present value of each variable in scope that has no slot.
    environment: Vec<Value>,
    loops: Vec<LoopJumps>,
    /// A huge function returns in one place, so that it clears its slots once.
    returns: Jumps,
    /// The operations of the chains that are being walked.
    links: Vec<(ExpressionId, Binary)>,
}

impl<'a> Lowering<'a> {
    fn new(input: Input<'a>, literals: &'a mut Literals, function: Function) -> Self {
        let (homes, environment, loops, returns, links) = Default::default();
        let (block, is_reachable) = (Block::ENTRY, true);
        Self {
            input,
            literals,
            function,
            block,
            is_reachable,
            homes,
            environment,
            loops,
            returns,
            links,
        }
    }

    fn finish_with(mut self, body: impl Iterator<Item = StatementId>) -> Function {
        body.for_each(|statement| self.statement(statement));
        self.end_function();
        self.function
    }

    fn emit(&mut self, operation: Operation, operands: &[Value], value_type: Type) -> Value {
        self.function.append(self.block, Instruction::new(operation, operands, value_type))
    }

    fn compare(&mut self, comparison: Comparison, left: Value, right: Value) -> Value {
        self.emit(Operation::Compare(comparison), &[left, right], Type::Bool)
    }

    /// The first operand is the condition that must hold.
    fn check(&mut self, fault: Fault, span: Span, operands: &[Value]) {
        self.emit(Operation::Check(fault, self.site(span)), operands, Type::Nothing);
    }

    fn site(&self, span: Span) -> Site {
        let position = self.input.source.position(span.start);
        Site::new(position.line, position.column)
    }

    fn type_of(&self, expression: ExpressionId) -> Type {
        lower_type(self.input.analysis.type_of(expression))
    }
}

fn lower_type(checked: koubp_sema::Type) -> Type {
    let scalar = match checked.scalar() {
        Some(ScalarType::Int) => Scalar::Int,
        Some(ScalarType::Float) => Scalar::Float,
        Some(ScalarType::Bool) => Scalar::Bool,
        Some(ScalarType::String) => Scalar::String,
        None => return Type::Nothing,
    };
    Type::with_dimensions(scalar, checked.dimensions())
}

/// Functions keep the numbers that they have in the tree.
fn function_id(id: ast::FunctionId) -> FunctionId {
    FunctionId::new(id.into_raw().into_u32() as usize)
}
