//! The syntax tree as labelled nodes with children, for the printers that draw it.

use crate::ast::{
    Ast, Branch, ExpressionId, ExpressionKind, FunctionId, Item, List, Operator, StatementId,
    StatementKind,
};

#[derive(Clone, Copy)]
pub(super) enum Node {
    Program,
    Function(FunctionId),
    Statement(StatementId),
    Expression(ExpressionId),
    Elseif(Branch),
}

/// A node, and its role in its parent where the order alone does not tell.
pub(super) type Child = (Option<&'static str>, Node);

/// A node as the walk meets it.
pub(super) struct Visit {
    pub node: Node,
    pub role: Option<&'static str>,
    pub label: String,
    pub depth: usize,
}

/// Every node, each before its children. The walk keeps its own stack, since a long sum is deep.
pub(super) fn walk(ast: &Ast) -> impl Iterator<Item = Visit> {
    let mut pending = vec![(0, (None, Node::Program))];
    std::iter::from_fn(move || {
        let (depth, (role, node)) = pending.pop()?;
        let (label, children) = describe(ast, node);
        pending.extend(children.into_iter().rev().map(|child| (depth + 1, child)));
        Some(Visit { node, role, label, depth })
    })
}

fn describe(ast: &Ast, node: Node) -> (String, Vec<Child>) {
    match node {
        Node::Program => {
            let item = |item: &Item| match *item {
                Item::Function(id) => (None, Node::Function(id)),
                Item::Statement(id) => (None, Node::Statement(id)),
            };
            ("Program".to_owned(), ast.items.iter().map(item).collect())
        }
        Node::Function(id) => {
            (format!("Function {}", ast.signature(id)), statements(ast, ast[id].body))
        }
        Node::Statement(id) => statement(ast, id),
        Node::Expression(id) => expression(ast, id),
        Node::Elseif(branch) => ("Elseif".to_owned(), branch_children(branch).to_vec()),
    }
}

fn statement(ast: &Ast, id: StatementId) -> (String, Vec<Child>) {
    let condition_of = |id| (Some("condition"), Node::Expression(id));
    let body_of = |id| (Some("body"), Node::Statement(id));
    let (label, children) = match ast[id].kind {
        StatementKind::Declaration { type_name, name, value } => {
            return (format!("Declare {type_name} {}", &ast[name.name]), operands([value]));
        }
        StatementKind::Evaluation(value) => return expression(ast, value),
        StatementKind::Block(list) => ("Block", statements(ast, list)),
        StatementKind::If { branches, otherwise } => {
            let mut children = branch_children(ast[branches][0]).to_vec();
            children.extend(ast[branches][1..].iter().map(|&branch| (None, Node::Elseif(branch))));
            children.extend(otherwise.map(|id| (Some("else"), Node::Statement(id))));
            ("If", children)
        }
        StatementKind::While { condition, body } => {
            ("While", vec![condition_of(condition), body_of(body)])
        }
        StatementKind::For { start, condition, step, body } => {
            let (start, step) =
                ((Some("start"), Node::Statement(start)), (Some("step"), Node::Expression(step)));
            ("For", vec![start, condition_of(condition), step, body_of(body)])
        }
        StatementKind::Return(value) => ("Return", operands(value)),
        StatementKind::Break => ("Break", Vec::new()),
        StatementKind::Continue => ("Continue", Vec::new()),
        StatementKind::Empty => ("Empty", Vec::new()),
    };
    (label.to_owned(), children)
}

/// Parentheses are left out: the shape of the tree says what they said.
fn expression(ast: &Ast, id: ExpressionId) -> (String, Vec<Child>) {
    let list = |list: List<ExpressionId>| operands(ast[list].iter().copied());
    match ast[id].kind {
        ExpressionKind::Parentheses(inner) => expression(ast, ast.without_parentheses(inner)),
        ExpressionKind::Int(value) => (format!("Int {}", value.unsigned_abs()), Vec::new()),
        ExpressionKind::Float(value) => (format!("Float {value:?}"), Vec::new()),
        ExpressionKind::Bool(value) => (format!("Bool {value}"), Vec::new()),
        ExpressionKind::String(text) => (format!("String {:?}", &ast[text]), Vec::new()),
        ExpressionKind::Interpolation(parts) => ("Interpolation".to_owned(), list(parts)),
        ExpressionKind::Variable(name) => (format!("Variable {}", &ast[name]), Vec::new()),
        ExpressionKind::Not(operand) => ("Unary !".to_owned(), operands([operand])),
        ExpressionKind::Negate(operand) => ("Unary -".to_owned(), operands([operand])),
        ExpressionKind::Binary(binary) => {
            let label = match binary.operator {
                Operator::Index => "Index".to_owned(),
                operator => format!("Binary {operator}"),
            };
            (label, operands([binary.left, binary.right]))
        }
        ExpressionKind::Assign { target, value } => {
            ("Assign".to_owned(), operands([target, value]))
        }
        ExpressionKind::Call { callee, arguments } => {
            (format!("Call {}", &ast[callee]), list(arguments))
        }
        ExpressionKind::Array(elements) => ("Array".to_owned(), list(elements)),
        ExpressionKind::Missing => ("Missing".to_owned(), Vec::new()),
    }
}

fn branch_children(branch: Branch) -> [Child; 2] {
    [
        (Some("condition"), Node::Expression(branch.condition)),
        (Some("then"), Node::Statement(branch.body)),
    ]
}

fn statements(ast: &Ast, list: List<StatementId>) -> Vec<Child> {
    ast[list].iter().map(|&id| (None, Node::Statement(id))).collect()
}

fn operands(ids: impl IntoIterator<Item = ExpressionId>) -> Vec<Child> {
    ids.into_iter().map(|id| (None, Node::Expression(id))).collect()
}
