//! The command line of the thesis's parser, `koubpc -f FILE [-t] [-d]`, with its own statuses.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use koubp_diagnostics::Encoding;
use koubp_syntax::print::{self, RuleLabels};

use crate::cli::Cli;
use crate::input::Input;
use crate::output::{Destination, FileKind};
use crate::report::{Failure, Outcome, Reporter};

/// Check a program's syntax as the thesis's parser does, and write the rules used to output.log.
///
/// Only the language of the thesis is accepted. Exit status: 0 on success, 1 for a syntax error,
/// 2 for a lexical error, 3 for wrong usage or a missing file.
#[derive(Parser)]
#[command(name = "koubpc")]
struct Options {
    /// The Koubp program; `-` reads standard input
    #[arg(short)]
    file: PathBuf,

    /// Also write the syntax tree to tree.dot
    #[arg(short)]
    tree: bool,

    /// List the tokens
    #[arg(short)]
    debug: bool,

    /// The file's encoding, such as windows-1250 [default: UTF-8, or as a byte-order mark says]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<Encoding>,
}

#[derive(Clone, Copy)]
enum Status {
    Success = 0,
    SyntaxError = 1,
    LexicalError = 2,
    Usage = 3,
}

/// Whether the arguments have one of this command line's flags, and name none of our commands.
pub(crate) fn is_meant(arguments: impl Iterator<Item = OsString>) -> bool {
    let arguments: Vec<_> =
        arguments.map(|argument| argument.to_string_lossy().into_owned()).collect();
    let is_flag =
        |argument: &String| ["-f", "-t", "-d"].iter().any(|flag| argument.starts_with(flag));
    arguments.iter().take_while(|argument| *argument != "--").any(is_flag)
        && Cli::command().find_subcommand(&arguments[0]).is_none()
}

pub(crate) fn run() -> ExitCode {
    // Otherwise `-f --help` would be an error: `-f` has no file.
    let wants_help = env::args_os().any(|argument| argument == "--help" || argument == "-h");
    let options = if wants_help {
        Options::try_parse_from(["koubpc", "--help"])
    } else {
        Options::try_parse()
    };
    let status = match options.map(|options| parse(&options)) {
        Ok(Ok(status)) => status,
        // The file is no text at all.
        Ok(Err(Failure::Rejected)) => Status::LexicalError,
        Ok(Err(Failure::Trouble(diagnostic))) => {
            Reporter::default().show(&diagnostic, None);
            Status::Usage
        }
        Err(message) => {
            let is_shown = message.print().is_ok();
            if is_shown && !message.use_stderr() { Status::Success } else { Status::Usage }
        }
    };
    ExitCode::from(status as u8)
}

fn parse(options: &Options) -> Outcome<Status> {
    let reporter = Reporter::default();
    let input = Input::read(&options.file, options.encoding, reporter)?;
    let file = |name| Destination::new(Some(Path::new(name)), &input);
    let (log, tree) = (file("output.log")?, options.tree.then(|| file("tree.dot")).transpose()?);
    let source = &input.source;
    let mut parse = koubp_syntax::parse(source);
    parse.diagnostics.extend(koubp_syntax::reject_extensions(source, &parse.ast));
    if reporter.judge(source, parse.diagnostics).is_err() {
        return Ok(if parse.has_lexical_error {
            Status::LexicalError
        } else {
            Status::SyntaxError
        });
    }
    log.write(FileKind::Data, |output| print::rules(source, RuleLabels::Hidden, output))?;
    if let Some(tree) = tree {
        tree.write(FileKind::Data, |output| print::ast_graph(&parse.ast, output))?;
    }
    Destination::STANDARD_OUTPUT.write(FileKind::Data, |output| {
        if options.debug {
            print::tokens(source, output)?;
        }
        writeln!(output, "Parsing successful.")
    })?;
    Ok(Status::Success)
}
