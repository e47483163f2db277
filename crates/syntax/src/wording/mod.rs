//! The words of every lexical and syntax error.

mod expected;
mod habits;
mod lexical;

use koubp_diagnostics::{Diagnostic, Source, Span};

use crate::parser::STACK_LIMIT;
use crate::problem::{Cure, Problem};
use crate::token::{Token, TokenKind};

pub(crate) fn describe(problem: &Problem, source: &Source) -> Diagnostic {
    match *problem {
        Problem::Lexical(span, problem) => lexical::describe(problem, span, source),
        Problem::Habit(span, habit) => habits::describe(habit, span, source),
        Problem::Unexpected { found, is_call, expected, cure } => {
            let expected = format!("expected {}", expected::in_words(expected));
            let message = format!("{expected}, found {}", token_in_words(found, is_call, source));
            with_cure(Diagnostic::error("syntax", message).at(found.span, expected), cure, source)
        }
        Problem::MissingSemicolon { after } => missing_semicolon(after.end, source),
        Problem::Unclosed { opener, closer, expected_at } => Diagnostic::error(
            "unclosed-bracket",
            format!("this {} is never closed", quoted(opener.kind)),
        )
        .at(opener.span, "opened here")
        .at(expected_at, format!("expected {} here", quoted(closer))),
        Problem::Unopened { found, cure } => {
            let error = Diagnostic::error(
                "unopened-bracket",
                format!("this {} closes nothing", quoted(found.kind)),
            );
            let opener = found.kind.opener().unwrap_or(found.kind);
            with_cure(
                error.at(found.span, format!("no {} is open here", quoted(opener))),
                cure,
                source,
            )
        }
        Problem::NoStatement => {
            Diagnostic::error("empty-program", "the file is empty: it has no statement")
                .at(Span::at(0), "expected a statement or a function")
                .help(r#"a first program could be `print("Hello!\n");`"#)
        }
        Problem::TooDeep(span) => Diagnostic::error("too-deep", "the program is nested too deeply")
            .at(span, "the limit is reached here")
            .note(format!(
                "the parser's stacks hold {STACK_LIMIT} symbols, enough for over \
                 1,000 levels of any kind"
            ))
            .help("move inner parts into functions or variables"),
        Problem::Abandoned(span) => {
            Diagnostic::error("abandoned", "the rest of the file was not checked")
                .at(span, "no way was found to go on from here")
                .help("mend the errors up to this point, and compile again")
        }
    }
}

fn missing_semicolon(offset: u32, source: &Source) -> Diagnostic {
    let error = Diagnostic::error("missing-semicolon", "expected `;` at the end of this statement")
        .at(Span::at(offset), "add `;` here");
    let rest_of_line = source.slice(Span { start: offset, ..source.line_around(offset) }).trim();
    if rest_of_line.starts_with("//") && rest_of_line.ends_with(';') {
        return error.note("`//` starts a comment; `/` already divides ints without a fraction");
    }
    error
}

fn with_cure(error: Diagnostic, cure: Option<Cure>, source: &Source) -> Diagnostic {
    match cure {
        Some(Cure::Insert(token))
            if error.span().is_some_and(|found| found.start == token.span.start) =>
        {
            error.help(format!("{} seems to be missing before it", stand_in(token.kind)))
        }
        Some(Cure::Insert(token)) => {
            error.at(token.span, format!("{} seems to be missing here", stand_in(token.kind)))
        }
        Some(Cure::Replace(span, kind)) => {
            error.help(format!("try {} in place of `{}`", stand_in(kind), source.slice(span)))
        }
        Some(Cure::Remove(span)) if error.span() == Some(span) => {
            error.help(format!("remove `{}`", source.slice(span)))
        }
        Some(Cure::Remove(span)) => error.at(span, "this seems to be one too many"),
        Some(Cure::Swap(first, second)) => error.help(format!(
            "`{}` and `{}` seem to be in the wrong order",
            source.slice(first),
            source.slice(second)
        )),
        None => error,
    }
}

/// Recovery tries one token for all that the parser treats alike.
fn stand_in(kind: TokenKind) -> String {
    match kind {
        TokenKind::Identifier => "a name or a value".to_owned(),
        TokenKind::Int => "a type".to_owned(),
        TokenKind::Plus => "an operator".to_owned(),
        TokenKind::If => "`if` or `while`".to_owned(),
        kind => quoted(kind),
    }
}

fn quoted(kind: TokenKind) -> String {
    format!("`{}`", kind.terminal().name())
}

fn token_in_words(token: Token, is_call: bool, source: &Source) -> String {
    match token.kind {
        TokenKind::End => "the end of the file".to_owned(),
        TokenKind::StringLiteral => "a string".to_owned(),
        _ if is_call => format!("a call of `{}`", source.slice(token.span)),
        _ => format!("`{}`", source.slice(token.span)),
    }
}
