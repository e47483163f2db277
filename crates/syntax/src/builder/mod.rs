//! The listener that builds the tree from the parsers' steps.
//!
//! Finished nodes wait on stacks. When a named rule is complete, everything pushed since its
//! expansion is its children. Rules that only make lists have no name, and need no code here.

mod leaves;
mod reductions;

use koubp_diagnostics::{ERROR_LIMIT, Source, Span};
use la_arena::Arena;

pub(crate) use self::leaves::MOST_DIMENSIONS;
use crate::ast::{
    Ast, Branch, Expression, ExpressionId, ExpressionKind, Function, Item, List, Parameter,
    Statement, StatementId, StatementKind,
};
use crate::parser::{Action, Listener, Parser};
use crate::problem::{Lexical, Problem};
use crate::tables::RuleName;
use crate::token::{Token, TokenKind};

/// Bounds the address space that is reserved on a guess.
const LARGEST_EXPECTED_FILE: usize = 16 << 20;

pub(crate) struct TreeBuilder<'a> {
    source: &'a Source,
    ast: Ast,
    problems: Vec<Problem>,
    /// One for each named rule that is expanded but not complete.
    frames: Vec<Frame>,
    statements: Vec<StatementId>,
    expressions: Vec<ExpressionId>,
    /// Tokens whose text or place a node will need.
    tokens: Vec<Token>,
    /// Where the last token taken ends.
    end: u32,
    /// Literals of 2^63 that no `-` has claimed yet.
    unclaimed_minimums: Vec<ExpressionId>,
}

/// Where a rule starts in the text, and on each stack.
#[derive(Clone, Copy)]
struct Frame {
    start: u32,
    statements: usize,
    expressions: usize,
    tokens: usize,
}

impl Listener for TreeBuilder<'_> {
    #[inline(always)]
    fn step(&mut self, action: Action, token: Token, _: &Parser) {
        match action {
            Action::Expand(rule) if rule.name().is_some() => self.frames.push(Frame {
                start: token.span.start,
                statements: self.statements.len(),
                expressions: self.expressions.len(),
                tokens: self.tokens.len(),
            }),
            Action::Match(_) => {
                if token.kind == TokenKind::Identifier || token.kind.is_type() {
                    self.tokens.push(token);
                }
                self.end = token.span.end;
            }
            Action::Shift(..) => {
                self.tokens.push(token);
                self.end = token.span.end;
            }
            Action::Complete(name) => self.complete(name),
            Action::Reduce(rule) => {
                if let Some(name) = rule.name() {
                    self.reduce(name);
                }
            }
            _ => {}
        }
    }
}

impl<'a> TreeBuilder<'a> {
    pub(crate) fn new(source: &'a Source) -> Self {
        // Room that is never touched costs nothing, and growing would copy every node.
        let expected_nodes =
            |bytes_each| source.text().len().min(LARGEST_EXPECTED_FILE) / bytes_each;
        let ast = Ast {
            expressions: Arena::with_capacity(expected_nodes(4)),
            statements: Arena::with_capacity(expected_nodes(20)),
            ..Ast::default()
        };
        let (problems, frames, statements, expressions, tokens, unclaimed_minimums) =
            Default::default();
        Self {
            source,
            ast,
            problems,
            frames,
            statements,
            expressions,
            tokens,
            end: 0,
            unclaimed_minimums,
        }
    }

    pub(crate) fn finish(mut self) -> (Ast, Vec<Problem>) {
        self.move_statements_to_items();
        let too_large =
            |&id: &ExpressionId| Problem::Lexical(self.ast[id].span, Lexical::IntTooLarge);
        self.problems.extend(self.unclaimed_minimums.iter().map(too_large));
        // Only so many can be shown, and one more tells that there are others.
        let (errors, warnings): (Vec<_>, Vec<_>) =
            self.problems.into_iter().partition(Problem::is_lexical_error);
        let shown = |problems: Vec<Problem>| problems.into_iter().take(ERROR_LIMIT + 1);
        (self.ast, shown(errors).chain(shown(warnings)).collect())
    }

    fn complete(&mut self, rule: RuleName) {
        let frame = self.frames.pop().expect("a complete rule was expanded");
        let span = Span::at(frame.start).to(Span::at(self.end));
        let kind = match rule {
            RuleName::Function => return self.complete_function(frame, span),
            // <expression> -> funcName ( <args> )
            RuleName::Call => {
                let (callee, arguments) = (self.pop_identifier().name, self.expression_list(frame));
                return self.push_expression(ExpressionKind::Call { callee, arguments }, span);
            }
            // <expression> -> [ <args> ]
            RuleName::Array => {
                let elements = self.expression_list(frame);
                return self.push_expression(ExpressionKind::Array(elements), span);
            }
            _ => self.statement_kind(rule, frame),
        };
        self.statements.push(self.ast.statements.alloc(Statement { kind, span }));
    }

    /// Children come off the stacks last first.
    #[inline(always)]
    fn statement_kind(&mut self, rule: RuleName, frame: Frame) -> StatementKind {
        match rule {
            // <declOrExpr> -> <type> variable = <expression>
            RuleName::Declaration => {
                let (value, name) = (self.pop_expression(), self.pop_identifier());
                StatementKind::Declaration { type_name: self.pop_type(), name, value }
            }
            // <declOrExpr> -> <expression>
            RuleName::Evaluation => StatementKind::Evaluation(self.pop_expression()),
            // <codeBlock> -> { <statements> }
            RuleName::Block => StatementKind::Block(self.statement_list(frame)),
            RuleName::If => self.if_statement(frame),
            // <statement> -> while ( <expression> ) <codeBlock>
            RuleName::While => StatementKind::While {
                condition: self.pop_expression(),
                body: self.pop_statement(),
            },
            // <statement> -> for ( <declOrExpr> ; <expression> ; <expression> ) <codeBlock>
            RuleName::For => {
                let (body, step) = (self.pop_statement(), self.pop_expression());
                StatementKind::For {
                    condition: self.pop_expression(),
                    start: self.pop_statement(),
                    step,
                    body,
                }
            }
            // <statement> -> return <returnExp> ;
            RuleName::Return => {
                StatementKind::Return(self.expressions.drain(frame.expressions..).next())
            }
            RuleName::Break => StatementKind::Break,
            RuleName::Continue => StatementKind::Continue,
            RuleName::Empty => StatementKind::Empty,
            _ => unreachable!("{rule:?} is reduced, not expanded"),
        }
    }

    /// `<statement> -> if ( <expression> ) <codeBlock> <if2>`. A body without a condition is `else`.
    fn if_statement(&mut self, frame: Frame) -> StatementKind {
        let mut bodies = self.statements.drain(frame.statements..);
        let conditions = self.expressions.drain(frame.expressions..);
        let branches =
            conditions.zip(&mut bodies).map(|(condition, body)| Branch { condition, body });
        let branches = List::append_to(&mut self.ast.branch_lists, branches);
        StatementKind::If { branches, otherwise: bodies.next() }
    }

    /// `<functionDef> -> function funcName ( <params> ) : <voluntaryType> { <statements> }`
    fn complete_function(&mut self, frame: Frame, span: Span) {
        let body = self.statement_list(frame);
        let last_word = self.tokens.last().expect("a function has a name");
        let header = Span::at(span.start).to(last_word.span);
        let result = last_word.kind.is_type().then(|| self.pop_type());
        let mut parameters = Vec::new();
        while self.tokens.len() > frame.tokens + 1 {
            parameters.push(Parameter { name: self.pop_identifier(), type_name: self.pop_type() });
        }
        parameters.reverse();
        let function =
            Function { name: self.pop_identifier(), parameters, result, body, header, span };
        self.move_statements_to_items();
        self.ast.items.push(Item::Function(self.ast.functions.alloc(function)));
    }

    fn move_statements_to_items(&mut self) {
        self.ast.items.extend(self.statements.drain(..).map(Item::Statement));
    }

    #[inline(always)]
    fn push_expression(&mut self, kind: ExpressionKind, span: Span) {
        self.expressions.push(self.ast.expressions.alloc(Expression { kind, span }));
    }

    fn expression_list(&mut self, frame: Frame) -> List<ExpressionId> {
        List::append_to(&mut self.ast.expression_lists, self.expressions.drain(frame.expressions..))
    }

    fn statement_list(&mut self, frame: Frame) -> List<StatementId> {
        List::append_to(&mut self.ast.statement_lists, self.statements.drain(frame.statements..))
    }

    fn pop_statement(&mut self) -> StatementId {
        self.statements.pop().expect("the rule has a statement")
    }

    fn pop_expression(&mut self) -> ExpressionId {
        self.expressions.pop().expect("the rule has an expression")
    }

    fn pop_token(&mut self) -> Token {
        self.tokens.pop().expect("the rule has a terminal")
    }
}
