//! How commands fail, and how errors and warnings reach standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;
use koubp_diagnostics::{Colour, Diagnostic, ERROR_LIMIT, Source, render, render_json};

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

pub(crate) enum Failure {
    /// The input has errors, which have been shown.
    Rejected,
    /// The command could not be carried out, whatever the input says.
    Trouble(Box<Diagnostic>),
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// With source lines and marks
    #[default]
    Text,
    /// One JSON object a line
    Json,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Reporter {
    pub format: Format,
}

impl Failure {
    /// As in "cannot read a.koubp: permission denied".
    pub(crate) fn cannot(verb: &str, object: impl Display, error: &io::Error) -> Self {
        Diagnostic::error("io", format!("cannot {verb} {object}: {}", reason(error))).into()
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Trouble(Box::new(diagnostic))
    }
}

impl From<koubp_codegen::Error> for Failure {
    fn from(error: koubp_codegen::Error) -> Self {
        Diagnostic::error("code-generation", format!("cannot generate code: {error}")).into()
    }
}

/// The system's words for an error, without its number.
pub(crate) fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}

impl Reporter {
    /// Shows the errors in source order and fails; or, if there are none, shows the warnings.
    /// Warnings about a broken program would be noise, and often wrong.
    pub(crate) fn judge(self, source: &Source, mut diagnostics: Vec<Diagnostic>) -> Outcome {
        let has_errors = diagnostics.iter().any(Diagnostic::is_error);
        diagnostics.retain(|diagnostic| diagnostic.is_error() == has_errors);
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().map(|span| span.start));
        for diagnostic in diagnostics.iter().take(ERROR_LIMIT) {
            self.show(diagnostic, Some(source));
        }
        if diagnostics.len() > ERROR_LIMIT && self.format == Format::Text {
            let kind = if has_errors { "errors" } else { "warnings" };
            write_to_standard_error(&format!("note: stopped after {ERROR_LIMIT} {kind}\n"));
        }
        if has_errors { Err(Failure::Rejected) } else { Ok(()) }
    }

    pub(crate) fn show(self, diagnostic: &Diagnostic, source: Option<&Source>) {
        let colour = match AutoStream::choice(&io::stderr()) {
            ColorChoice::Never => Colour::Plain,
            _ => Colour::Ansi,
        };
        let gap = if source.is_some() { "\n" } else { "" };
        write_to_standard_error(&match self.format {
            Format::Text => format!("{}\n{gap}", render(diagnostic, source, colour)),
            Format::Json => format!("{}\n", render_json(diagnostic, source)),
        });
    }

    /// Shows what is still to be shown, and gives the exit status.
    pub(crate) fn conclude(self, outcome: Outcome) -> ExitCode {
        match outcome {
            Ok(()) => ExitCode::SUCCESS,
            Err(Failure::Rejected) => ExitCode::from(1),
            Err(Failure::Trouble(diagnostic)) => {
                self.show(&diagnostic, None);
                ExitCode::from(2)
            }
        }
    }
}

fn write_to_standard_error(text: &str) {
    // If this fails, there is nowhere left to say so. The exit status still tells.
    let _ = io::stderr().write_all(text.as_bytes());
}
