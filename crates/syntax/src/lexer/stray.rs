//! Characters that start no token, and what their writer probably meant.

use koubp_diagnostics::Span;

use super::Lexer;
use crate::problem::{Lexical, Problem};
use crate::token::{Token, TokenKind};

const CURLY_QUOTES: [char; 8] = ['“', '”', '„', '‘', '’', '‚', '«', '»'];
const DIRECTIVES: [&str; 2] = ["include", "define"];
/// Looking further for a closing quote would make a long line of opening ones quadratic.
const LONGEST_MISQUOTED_TEXT: usize = 1000;

impl Lexer<'_> {
    #[cold]
    pub(super) fn recover_from_stray(&mut self, tokens: &mut Vec<Token>) {
        let stray = self.logos.slice().chars().next().unwrap_or_default();
        let next = self.logos.remainder().chars().next().unwrap_or_default();
        match stray {
            '$' if next.is_alphabetic() || next == '_' => self.dollar_name(tokens),
            '\'' | '`' => self.misquoted_text(tokens, &[stray], Lexical::WrongQuotes),
            _ if CURLY_QUOTES.contains(&stray) => {
                let closers = [&CURLY_QUOTES[..], &['"']].concat();
                self.misquoted_text(tokens, &closers, Lexical::CurlyQuotes);
            }
            '#' => self.hash_line(),
            '?' if self.logos.remainder().starts_with("php") => {
                let angle = tokens.pop_if(|last| last.kind == TokenKind::Less);
                self.php_tag(angle.map_or(self.span(), |angle| angle.span), "php");
            }
            '?' if next == '>' => self.php_tag(self.span(), ">"),
            '&' => self.misspelt_operator(tokens, TokenKind::And),
            '|' => self.misspelt_operator(tokens, TokenKind::Or),
            '−' | '–' | '—' => self.misspelt_operator(tokens, TokenKind::Minus),
            _ if stray.is_alphabetic() || stray == char::REPLACEMENT_CHARACTER => {
                self.foreign_name(tokens)
            }
            _ => self.report_stray(stray),
        }
    }

    fn hash_line(&mut self) {
        let is_directive =
            DIRECTIVES.iter().any(|directive| self.logos.remainder().starts_with(directive));
        self.report(
            self.span(),
            if is_directive { Lexical::Directive } else { Lexical::HashComment },
        );
        self.skip_line();
    }

    fn php_tag(&mut self, start: Span, rest: &str) {
        self.logos.bump(rest.len());
        self.report_once(start.to(self.span()), Lexical::PhpTag);
    }

    fn dollar_name(&mut self, tokens: &mut Vec<Token>) {
        self.skip_name();
        let span = self.span();
        self.report_once_per_text(span, Lexical::DollarName);
        tokens.push(Token {
            kind: TokenKind::Identifier,
            span: Span { start: span.start + 1, ..span },
        });
    }

    fn foreign_name(&mut self, tokens: &mut Vec<Token>) {
        self.skip_name();
        let mut span = self.span();
        let is_word =
            |token: &Token| token.kind == TokenKind::Identifier || token.kind.is_keyword();
        if let Some(start) = tokens.pop_if(|last| last.span.end == span.start && is_word(last)) {
            span = start.span.to(span);
        }
        if self.check_encoding(span) {
            self.report_once_per_text(span, Lexical::ForeignName);
        }
        tokens.push(Token { kind: TokenKind::Identifier, span });
    }

    fn misquoted_text(&mut self, tokens: &mut Vec<Token>, closers: &[char], problem: Lexical) {
        let rest = self.logos.remainder();
        // The apostrophe of `'it's'` closes nothing.
        let closes = |&(at, next): &(usize, char)| {
            closers.contains(&next)
                && !rest[at + next.len_utf8()..].starts_with(char::is_alphanumeric)
        };
        let nearby = rest.char_indices().take(LONGEST_MISQUOTED_TEXT);
        let closer = nearby.take_while(|&(_, next)| next != '\n').find(closes);
        let Some((at, closer)) = closer else {
            return self.report_stray(self.logos.slice().chars().next().unwrap_or_default());
        };
        self.logos.bump(at + closer.len_utf8());
        self.report(self.span(), problem);
        tokens.push(Token { kind: TokenKind::StringLiteral, span: self.span() });
    }

    fn misspelt_operator(&mut self, tokens: &mut Vec<Token>, kind: TokenKind) {
        self.report(self.span(), Lexical::MisspeltOperator(kind));
        tokens.push(Token { kind, span: self.span() });
    }

    /// A run of stray characters is one mistake.
    fn report_stray(&mut self, stray: char) {
        let span = self.span();
        match self.problems.last_mut() {
            Some(Problem::Lexical(run, Lexical::Stray(_))) if run.end == span.start => {
                run.end = span.end
            }
            _ => self.report(span, Lexical::Stray(stray)),
        }
    }

    /// A wrong name is one mistake, however often it is used.
    fn report_once_per_text(&mut self, span: Span, problem: Lexical) {
        let text = self.source.slice(span);
        let is_same = |earlier: &Problem| matches!(earlier, Problem::Lexical(at, _) if self.source.slice(*at) == text);
        if !self.problems.iter().any(is_same) {
            self.report(span, problem);
        }
    }

    fn skip_name(&mut self) {
        let rest = self.logos.remainder();
        let is_in_name = |next: char| {
            next.is_alphanumeric() || ['_', char::REPLACEMENT_CHARACTER].contains(&next)
        };
        self.logos.bump(rest.len() - rest.trim_start_matches(is_in_name).len());
    }
}
