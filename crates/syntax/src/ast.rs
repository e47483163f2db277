//! The abstract syntax tree. Nodes live in arenas and refer to each other by typed ids, so later
//! phases can keep what they learn in side tables.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Index;

use koubp_diagnostics::Span;
use la_arena::{Arena, Idx};
use lasso::{Key, Rodeo, Spur};
use rustc_hash::FxBuildHasher;

pub type ExpressionId = Idx<Expression>;
pub type StatementId = Idx<Statement>;
pub type FunctionId = Idx<Function>;

#[derive(Default)]
pub struct Ast {
    /// The statements and function definitions of the top level, in order.
    pub items: Vec<Item>,
    pub functions: Arena<Function>,
    pub statements: Arena<Statement>,
    pub expressions: Arena<Expression>,
    pub(crate) expression_lists: Vec<ExpressionId>,
    pub(crate) statement_lists: Vec<StatementId>,
    pub(crate) branch_lists: Vec<Branch>,
    pub(crate) names: Interner,
    pub(crate) texts: Interner,
}

pub(crate) struct Interner(pub Rodeo<Spur, FxBuildHasher>);

/// An interned identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(pub(crate) Spur);

/// The interned value of a string literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Text(pub(crate) Spur);

/// The children of a node, stored side by side in the [`Ast`].
#[derive(Clone, Copy, Debug)]
pub struct List<T> {
    start: u32,
    end: u32,
    item: PhantomData<T>,
}

#[derive(Clone, Copy, Debug)]
pub enum Item {
    Function(FunctionId),
    Statement(StatementId),
}

#[derive(Clone, Copy, Debug)]
pub struct Identifier {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ScalarType {
    Int,
    Float,
    String,
    Bool,
}

/// A type as it is written.
#[derive(Clone, Copy, Debug)]
pub struct TypeName {
    pub scalar: ScalarType,
    /// How many `[]` follow.
    pub dimensions: u16,
    pub span: Span,
}

#[derive(Debug)]
pub struct Function {
    pub name: Identifier,
    pub parameters: Vec<Parameter>,
    pub result: Option<TypeName>,
    pub body: List<StatementId>,
    /// From `function` to the last name or type before the body.
    pub header: Span,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub type_name: TypeName,
    pub name: Identifier,
}

#[derive(Clone, Copy, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum StatementKind {
    Declaration {
        type_name: TypeName,
        name: Identifier,
        value: ExpressionId,
    },
    Evaluation(ExpressionId),
    Block(List<StatementId>),
    /// The branches are `if` and each `elseif`. An `else if` is another `If` in `otherwise`.
    If {
        branches: List<Branch>,
        otherwise: Option<StatementId>,
    },
    While {
        condition: ExpressionId,
        body: StatementId,
    },
    For {
        start: StatementId,
        condition: ExpressionId,
        step: ExpressionId,
        body: StatementId,
    },
    Return(Option<ExpressionId>),
    Break,
    Continue,
    Empty,
}

#[derive(Clone, Copy, Debug)]
pub struct Branch {
    pub condition: ExpressionId,
    pub body: StatementId,
}

#[derive(Clone, Copy, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

// Much of the time to check a large file goes to touching the memory of its tree.
const _: () = assert!(size_of::<Expression>() == 24);

#[derive(Clone, Copy, Debug)]
pub enum ExpressionKind {
    /// The literal of `-9223372036854775808` is the smallest int already, and negating keeps it so.
    Int(i64),
    Float(f64),
    Bool(bool),
    String(Text),
    /// A string with `$name` in it, as its `String` and `Variable` parts.
    Interpolation(List<ExpressionId>),
    Variable(Name),
    Parentheses(ExpressionId),
    Not(ExpressionId),
    Negate(ExpressionId),
    Binary(Binary),
    Assign {
        target: ExpressionId,
        value: ExpressionId,
    },
    /// The expression starts with the name.
    Call {
        callee: Name,
        arguments: List<ExpressionId>,
    },
    Array(List<ExpressionId>),
    /// Stands where error recovery had to make an expression up.
    Missing,
}

/// An operation that groups to the left, indexing included.
///
/// A chain of these is flat text but a deep tree, with no limit on its depth. Walk it with
/// [`Ast::unwind_chain`], not by recursion on `left`.
#[derive(Clone, Copy, Debug)]
pub struct Binary {
    pub operator: Operator,
    pub left: ExpressionId,
    pub right: ExpressionId,
    // A whole span here would make every expression a third larger.
    operator_start: u32,
    operator_length: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Join,
    And,
    Or,
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    Index,
}

impl Ast {
    /// The name with this spelling, if the program uses it anywhere.
    pub fn find_name(&self, spelling: &str) -> Option<Name> {
        self.names.0.get(spelling).map(Name)
    }

    /// One more than the highest [`Name::index`].
    pub fn name_count(&self) -> usize {
        self.names.0.len()
    }

    /// As in `twice(int n): int`.
    pub fn signature(&self, id: FunctionId) -> String {
        let Function { name, parameters, result, .. } = &self[id];
        let describe = |parameter: &Parameter| {
            format!("{} {}", parameter.type_name, &self[parameter.name.name])
        };
        let parameters = parameters.iter().map(describe).collect::<Vec<_>>().join(", ");
        let result = result.map(|result| format!(": {result}")).unwrap_or_default();
        format!("{}({parameters}){result}", &self[name.name])
    }

    pub fn without_parentheses(&self, mut id: ExpressionId) -> ExpressionId {
        while let ExpressionKind::Parentheses(inner) = self[id].kind {
            id = inner;
        }
        id
    }

    /// Descends from `id` along left operands for as long as `is_link` holds, and gives the operand
    /// at the bottom. The operations passed go on `links`, so popping them is source order.
    #[inline]
    pub fn unwind_chain(
        &self,
        mut id: ExpressionId,
        links: &mut Vec<(ExpressionId, Binary)>,
        is_link: impl Fn(ExpressionId, Operator) -> bool,
    ) -> ExpressionId {
        while let ExpressionKind::Binary(binary) = self[id].kind
            && is_link(id, binary.operator)
        {
            links.push((id, binary));
            id = binary.left;
        }
        id
    }
}

impl Name {
    /// Names are numbered densely, so a table of them can be a vector.
    #[inline]
    pub fn index(self) -> usize {
        self.0.into_usize()
    }
}

impl<T> List<T> {
    pub(crate) fn append_to(store: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Self {
        let start = store.len() as u32;
        store.extend(items);
        Self { start, end: store.len() as u32, item: PhantomData }
    }
}

impl Binary {
    pub(crate) fn new(
        operator: Operator,
        span: Span,
        left: ExpressionId,
        right: ExpressionId,
    ) -> Self {
        let operator_length = u8::try_from(span.end - span.start).unwrap_or(u8::MAX);
        Self { operator, left, right, operator_start: span.start, operator_length }
    }

    pub fn operator_span(self) -> Span {
        Span {
            start: self.operator_start,
            end: self.operator_start + u32::from(self.operator_length),
        }
    }
}

impl Operator {
    pub fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Or)
    }

    pub fn is_comparison(self) -> bool {
        use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        matches!(self, Equal | NotEqual | Less | Greater | LessOrEqual | GreaterOrEqual)
    }
}

impl Default for Interner {
    fn default() -> Self {
        Self(Rodeo::with_hasher(FxBuildHasher))
    }
}

macro_rules! index_ast {
    ($($key:ty => $output:ty, |$ast:ident, $id:ident| $place:expr;)*) => {
        $(impl Index<$key> for Ast {
            type Output = $output;

            #[inline]
            fn index(&self, $id: $key) -> &$output {
                let $ast = self;
                &$place
            }
        })*
    };
}

index_ast! {
    ExpressionId => Expression, |ast, id| ast.expressions[id];
    StatementId => Statement, |ast, id| ast.statements[id];
    FunctionId => Function, |ast, id| ast.functions[id];
    Name => str, |ast, name| ast.names.0[name.0];
    Text => str, |ast, text| ast.texts.0[text.0];
    List<ExpressionId> => [ExpressionId], |ast, list| ast.expression_lists[list.start as usize..list.end as usize];
    List<StatementId> => [StatementId], |ast, list| ast.statement_lists[list.start as usize..list.end as usize];
    List<Branch> => [Branch], |ast, list| ast.branch_lists[list.start as usize..list.end as usize];
}

impl fmt::Display for ScalarType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Int => "int",
            Self::Float => "float",
            Self::String => "string",
            Self::Bool => "bool",
        })
    }
}

impl fmt::Display for TypeName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.scalar, "[]".repeat(self.dimensions.into()))
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::Join => ".",
            Self::And => "&&",
            Self::Or => "||",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::Greater => ">",
            Self::LessOrEqual => "<=",
            Self::GreaterOrEqual => ">=",
            Self::Index => "[]",
        })
    }
}
