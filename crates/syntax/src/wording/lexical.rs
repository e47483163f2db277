//! The words for problems within one token.

use koubp_diagnostics::{Diagnostic, Source, Span};

use super::quoted;
use crate::builder::MOST_DIMENSIONS;
use crate::problem::Lexical;
use crate::token::TokenKind;

pub(super) fn describe(problem: Lexical, span: Span, source: &Source) -> Diagnostic {
    let text = source.slice(span);
    match problem {
        Lexical::Undecodable => source.encoding_error_in(span).expect("the lexer found one there"),
        Lexical::Stray(character) => stray(character, span),
        Lexical::UnclosedString => unclosed_string(span.start, source),
        Lexical::UnclosedComment => {
            Diagnostic::error("unclosed-comment", "this comment is never closed")
                .at(span, "opened here")
                .help("end it with `*/`")
        }
        Lexical::WrongQuotes => {
            Diagnostic::error("wrong-quotes", "strings are written in double quotes")
                .at(span, "")
                .help(requoted(text))
        }
        Lexical::CurlyQuotes => {
            Diagnostic::error("wrong-quotes", "curly quotes do not make a string")
                .at(span, "word processors and web pages put these in place of straight quotes")
                .help(requoted(text))
        }
        Lexical::HashComment => {
            Diagnostic::error("stray-character", "`#` does not start a comment")
                .at(span, "")
                .help("write `// to the end of the line` or `/* anywhere */`")
        }
        Lexical::Directive => {
            Diagnostic::error("foreign-statement", "Koubp has no preprocessor").at(span, "").help(
                "remove the line: the built-in functions need no header, and a \
                 variable can stand for a constant",
            )
        }
        Lexical::PhpTag => Diagnostic::error(
            "foreign-statement",
            "a Koubp program has no `<?php` and `?>` around it",
        )
        .at(span, "")
        .help("remove the tags"),
        Lexical::DollarName => {
            Diagnostic::error("dollar-name", "a variable is written without `$`, unlike in PHP")
                .at(span, "")
                .note(format!(r#"`$` is needed only inside a string, as in `"{text}"`"#))
                .help(format!("write `{}`", &text[1..]))
        }
        Lexical::ForeignName => {
            Diagnostic::error("stray-character", format!("`{text}` cannot be a name"))
                .at(span, "")
                .note("a name consists of the English letters, digits and `_`")
        }
        Lexical::MisspeltOperator(meant) => {
            Diagnostic::error("stray-character", format!("`{text}` is not an operator"))
                .at(span, "")
                .help(match meant {
                    TokenKind::Minus => "write a plain `-`".to_owned(),
                    _ => format!(
                        "write {} between bools; there are no bitwise operators and no \
                         references",
                        quoted(meant)
                    ),
                })
        }
        Lexical::IntTooLarge => {
            Diagnostic::error("int-too-large", "this number is too large for an `int`")
                .at(span, "")
                .note(format!("an `int` holds {} to {}", i64::MIN, i64::MAX))
                .help("add `.0` to make it a `float`")
        }
        Lexical::TooManyDimensions => {
            Diagnostic::error("too-deep", "this array type is nested too deeply")
                .at(span, format!("a type may have {MOST_DIMENSIONS} dimensions"))
        }
        Lexical::NoSuchCharacter => {
            Diagnostic::error("no-such-character", format!("`{text}` is not a character"))
                .at(span, "")
                .note("characters have the codes 0 to D7FF and E000 to 10FFFF")
        }
        Lexical::UnknownEscape => {
            Diagnostic::warning("unknown-escape", format!("`{}` is not an escape", text.trim_end()))
                .at(span, "both characters stay in the string")
                .note(r#"the escapes are `\n`, `\t`, `\r`, `\0`, `\\`, `\"`, `\$` and `\u{HEX}`"#)
                .help(r"write `\\` for a backslash")
        }
        Lexical::ExpressionInString => Diagnostic::warning(
            "expression-in-string",
            "only a variable's name can stand in `${...}`",
        )
        .at(span, "this stays in the string as text")
        .help(r#"store the value in a variable, or join it on: `"text" . convert_string(...)`"#),
        Lexical::InfiniteFloat => {
            Diagnostic::warning("infinite-float", "this number is too large for a `float`")
                .at(span, "its value is `inf`")
        }
    }
}

fn unclosed_string(quote: u32, source: &Source) -> Diagnostic {
    let error = Diagnostic::error("unclosed-string", "this string is never closed")
        .at(Span { start: quote, end: quote + 1 }, "opened here")
        .help(r#"end it with `"`; a quote inside a string is written `\"`"#);
    let before = source.slice(Span { end: quote, ..source.line_around(quote) });
    if before.contains('"') || !before.ends_with([' ', '(', '[', ',', '=']) && !before.is_empty() {
        return error.help("if this quote was to end a string, one is missing earlier on the line");
    }
    error
}

fn stray(character: char, span: Span) -> Diagnostic {
    let code = format!("U+{:04X}", u32::from(character));
    let shown = if character.is_ascii_graphic() { format!("`{character}`") } else { code };
    let error =
        Diagnostic::error("stray-character", format!("the character {shown} has no meaning here"))
            .at(span, "");
    match character {
        '?' => error.help("there is no `? :` operator; use `if` and `else`"),
        '^' => {
            error.help("there is no power or exclusive-or operator; multiply, or use `!=` on bools")
        }
        '$' => error.help("`$` inserts a variable, and only inside a string"),
        '\\' => error.help(r#"an escape works only inside a string, as in `"\n"`"#),
        '\'' => error.help("strings are written in double quotes"),
        _ if character.is_ascii_graphic() => error,
        _ => error.help(
            "it may be invisible, or look like another character; delete it and \
             type the line again",
        ),
    }
}

fn requoted(text: &str) -> String {
    let mut content = text.chars();
    content.next();
    content.next_back();
    format!("write `\"{}\"`", content.as_str().replace('"', "\\\""))
}
