//! The nodes that are made of one token: names, types and constants.

use koubp_diagnostics::Span;

use super::TreeBuilder;
use crate::ast::{Expression, ExpressionKind, Identifier, List, Name, ScalarType, Text, TypeName};
use crate::literal::{self, Piece};
use crate::problem::{Lexical, Problem};
use crate::token::TokenKind;

/// With the array literals that can be nested around such a type, its dimensions still fit a `u16`.
pub(crate) const MOST_DIMENSIONS: u16 = 10_000;

impl TreeBuilder<'_> {
    #[inline]
    pub(super) fn pop_identifier(&mut self) -> Identifier {
        let span = self.pop_token().span;
        Identifier { name: self.name(self.source.slice(span)), span }
    }

    pub(super) fn pop_type(&mut self) -> TypeName {
        let token = self.pop_token();
        let text = self.source.slice(token.span);
        let scalar = match (token.kind, text.as_bytes()) {
            (TokenKind::Float, _) | (TokenKind::ArrayType, [b'f', ..]) => ScalarType::Float,
            (TokenKind::String, _) | (TokenKind::ArrayType, [b's', ..]) => ScalarType::String,
            (TokenKind::Bool, _) | (TokenKind::ArrayType, [b'b', ..]) => ScalarType::Bool,
            _ => ScalarType::Int,
        };
        let dimensions = text.bytes().filter(|&byte| byte == b'[').count();
        if dimensions > MOST_DIMENSIONS.into() {
            self.report(token.span, Lexical::TooManyDimensions);
        }
        TypeName {
            scalar,
            dimensions: dimensions.min(MOST_DIMENSIONS.into()) as u16,
            span: token.span,
        }
    }

    /// `<expression> -> variable`
    #[inline]
    pub(super) fn reduce_variable(&mut self) {
        let Identifier { name, span } = self.pop_identifier();
        let kind =
            if span.is_empty() { ExpressionKind::Missing } else { ExpressionKind::Variable(name) };
        self.push_expression(kind, span);
    }

    /// `<expression> -> constant`
    pub(super) fn reduce_constant(&mut self) {
        let token = self.pop_token();
        let kind = match token.kind {
            TokenKind::IntLiteral => return self.reduce_int(token.span),
            TokenKind::FloatLiteral => self.float(token.span),
            TokenKind::StringLiteral => self.string(token.span),
            kind => ExpressionKind::Bool(kind == TokenKind::True),
        };
        self.push_expression(kind, token.span);
    }

    fn reduce_int(&mut self, span: Span) {
        let value = self.source.slice(span).parse::<u64>().ok().filter(|&value| value <= 1 << 63);
        self.push_expression(ExpressionKind::Int(value.unwrap_or(1) as i64), span);
        match value.map(i64::try_from) {
            Some(Ok(_)) => {}
            Some(Err(_)) => self.unclaimed_minimums.extend(self.expressions.last()),
            None => self.report(span, Lexical::IntTooLarge),
        }
    }

    fn float(&mut self, span: Span) -> ExpressionKind {
        let value: f64 =
            self.source.slice(span).parse().expect("the lexer's floats are Rust's too");
        if value.is_infinite() {
            self.report(span, Lexical::InfiniteFloat);
        }
        ExpressionKind::Float(value)
    }

    fn string(&mut self, span: Span) -> ExpressionKind {
        let quoted = self.source.slice(span);
        // The lexer has reported a string without its two plain quotes.
        let content =
            quoted.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or_default();
        if memchr::memchr2(b'\\', b'$', content.as_bytes()).is_none() {
            return ExpressionKind::String(self.text(content));
        }
        let pieces = literal::pieces(content, span.start + 1, &mut self.problems);
        if let [(Piece::Text(text), _)] = &pieces[..] {
            return ExpressionKind::String(self.text(text));
        }
        let mut parts = Vec::with_capacity(pieces.len());
        for (piece, span) in pieces {
            let kind = match piece {
                Piece::Text(text) => ExpressionKind::String(self.text(&text)),
                Piece::Name(name) => ExpressionKind::Variable(self.name(name)),
            };
            parts.push(self.ast.expressions.alloc(Expression { kind, span }));
        }
        ExpressionKind::Interpolation(List::append_to(&mut self.ast.expression_lists, parts))
    }

    #[inline]
    fn name(&mut self, spelling: &str) -> Name {
        Name(self.ast.names.0.get_or_intern(spelling))
    }

    fn text(&mut self, text: &str) -> Text {
        Text(self.ast.texts.0.get_or_intern(text))
    }

    fn report(&mut self, span: Span, problem: Lexical) {
        self.problems.push(Problem::Lexical(span, problem));
    }
}
