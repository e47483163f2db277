//! Splits source text into tokens. A mistake becomes a problem and the most likely token.

mod ahead;
mod stray;
mod unclosed;

use koubp_diagnostics::{ERROR_LIMIT, Source, Span};
use logos::Logos;

pub(crate) use self::ahead::tokens_from_thread;
use crate::problem::{Lexical, Problem};
use crate::token::{Token, TokenKind};

pub(crate) struct Lexed {
    /// Without comments, and ending in [`TokenKind::End`].
    pub tokens: Vec<Token>,
    pub problems: Vec<Problem>,
}

pub(crate) fn tokenize(source: &Source) -> Lexed {
    let lexed = Lexer::new(source, None).run();
    match unclosed::earlier_culprit(source, &lexed) {
        Some(quote) => Lexer::new(source, Some(quote)).run(),
        None => lexed,
    }
}

/// The tokens one by one, for a text without mistakes. At a mistake they stop short of the end token.
pub(crate) struct TokensWhileCorrect<'a> {
    lexer: Lexer<'a>,
    has_ended: bool,
}

impl<'a> TokensWhileCorrect<'a> {
    pub(crate) fn new(source: &'a Source) -> Self {
        Self { lexer: Lexer::new(source, None), has_ended: false }
    }
}

impl Iterator for TokensWhileCorrect<'_> {
    type Item = Token;

    #[inline(always)]
    fn next(&mut self) -> Option<Token> {
        let token = self.lexer.next_token().ok()?;
        if self.has_ended || !self.lexer.problems.is_empty() {
            return None;
        }
        self.has_ended = token.kind == TokenKind::End;
        Some(token)
    }
}

/// A character that starts no token.
struct Stray;

struct Lexer<'a> {
    source: &'a Source,
    logos: logos::Lexer<'a, TokenKind>,
    /// The opening quote of a string that is known to lack its closing one.
    unclosed_quote: Option<u32>,
    /// Once the search for a closing quote has failed, it would fail for each later string too.
    has_closing_quotes: bool,
    problems: Vec<Problem>,
}

impl<'a> Lexer<'a> {
    fn new(source: &'a Source, unclosed_quote: Option<u32>) -> Self {
        let logos = TokenKind::lexer(source.text());
        let mut lexer =
            Self { source, logos, unclosed_quote, has_closing_quotes: true, problems: Vec::new() };
        if source.text().starts_with("#!") {
            lexer.skip_line();
        }
        lexer
    }

    fn run(mut self) -> Lexed {
        let mut tokens = Vec::new();
        loop {
            match self.next_token() {
                Ok(Token { kind: TokenKind::End, .. }) => break,
                Ok(token) => tokens.push(token),
                Err(Stray) => self.recover_from_stray(&mut tokens),
            }
        }
        // An error at the end of the file is shown where the code ends, not on a later blank line.
        let end = tokens.last().map_or(0, |last| last.span.end);
        tokens.push(Token { kind: TokenKind::End, span: Span::at(end) });
        Lexed { tokens, problems: self.problems }
    }

    #[inline(always)]
    fn next_token(&mut self) -> Result<Token, Stray> {
        let kind = loop {
            match self.logos.next().unwrap_or(Ok(TokenKind::End)).map_err(|()| Stray)? {
                TokenKind::LineComment => self.skip_line(),
                TokenKind::BlockComment => self.skip_block_comment(),
                TokenKind::StringLiteral => break self.finish_string(),
                kind if kind.is_scalar_type() => break self.finish_type(kind),
                kind => break kind,
            }
        };
        Ok(Token { kind, span: self.span() })
    }

    fn span(&self) -> Span {
        Span::new(self.logos.span())
    }

    fn report(&mut self, span: Span, problem: Lexical) {
        if self.problems.len() <= ERROR_LIMIT {
            self.problems.push(Problem::Lexical(span, problem));
        }
    }

    /// For a problem whose every occurrence has the same cause and the same cure.
    fn report_once(&mut self, span: Span, problem: Lexical) {
        let is_same =
            |earlier: &Problem| matches!(earlier, Problem::Lexical(_, kind) if *kind == problem);
        if !self.problems.iter().any(is_same) {
            self.report(span, problem);
        }
    }

    /// Whether all of `span` was decoded.
    fn check_encoding(&mut self, span: Span) -> bool {
        let is_wrong = self.source.encoding_error_in(span).is_some();
        if is_wrong {
            self.report_once(span, Lexical::Undecodable);
        }
        !is_wrong
    }

    fn rest_of_line(&self) -> &'a str {
        let rest = self.logos.remainder();
        &rest[..memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len())]
    }

    fn skip_line(&mut self) {
        self.logos.bump(self.rest_of_line().len());
    }

    fn skip_block_comment(&mut self) {
        let rest = self.logos.remainder();
        let length = rest.find("*/").map(|end| end + "*/".len());
        if length.is_none() {
            self.report(self.span(), Lexical::UnclosedComment);
        }
        self.logos.bump(length.unwrap_or(rest.len()));
    }

    fn finish_string(&mut self) -> TokenKind {
        let quote = self.span();
        let is_known_unclosed = self.unclosed_quote == Some(quote.start);
        let rest = self.logos.remainder().as_bytes();
        let length = self.has_closing_quotes.then(|| string_length(rest)).flatten();
        self.has_closing_quotes = length.is_some();
        match length {
            Some(length) if !is_known_unclosed => self.logos.bump(length),
            _ => {
                let ends_here = is_known_unclosed || unclosed::ends_like_code(self.rest_of_line());
                let text = if ends_here { self.rest_of_line() } else { self.logos.remainder() };
                // A `{` at the end of the line is left to open its block.
                self.logos.bump(text.trim_end().strip_suffix('{').unwrap_or(text).len());
                self.report_unclosed_string();
            }
        }
        self.check_encoding(self.span());
        TokenKind::StringLiteral
    }

    /// With a quote missing, the text of the line's strings was read as code, and is no mistake.
    fn report_unclosed_string(&mut self) {
        let line = self.source.line_around(self.span().start);
        self.problems.retain(
            |problem| !matches!(problem, Problem::Lexical(at, _) if line.contains(at.start)),
        );
        self.report(self.span(), Lexical::UnclosedString);
    }

    /// `int [ ] []` is one token, so that one token of lookahead tells a declaration.
    fn finish_type(&mut self, scalar: TokenKind) -> TokenKind {
        let after_brackets =
            |text: &'a str| text.trim_start().strip_prefix('[')?.trim_start().strip_prefix(']');
        let mut kind = scalar;
        while let Some(rest) = after_brackets(self.logos.remainder()) {
            self.logos.bump(self.logos.remainder().len() - rest.len());
            kind = TokenKind::ArrayType;
        }
        kind
    }
}

/// The bytes up to and including the first quote that no backslash escapes.
fn string_length(text: &[u8]) -> Option<usize> {
    let mut at = 0;
    loop {
        at += memchr::memchr2(b'"', b'\\', text.get(at..)?)?;
        if text[at] == b'"' {
            return Some(at + 1);
        }
        at += 2;
    }
}
