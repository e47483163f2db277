//! The `koubpc` command: reads its arguments, and hands over to the one that they name.

mod arguments;
mod cli;
mod emit;
mod grammar_command;
mod input;
mod link;
mod output;
mod pipeline;
mod report;
mod thesis;

use std::process::ExitCode;
use std::{env, thread};

use koubp_codegen::Loaded;

use crate::cli::Command;
use crate::report::{Failure, Outcome, Reporter};

/// The checker and the lowering recurse on nested code, whose depth the parser limits. Only the
/// pages that get used take memory.
const STACK_SIZE: usize = 256 << 20;

/// What is left to do once the compiler's thread has ended.
enum Ending {
    Exit(ExitCode),
    /// On the first thread, whose heap grows fastest.
    Run(Loaded),
}

fn main() -> ExitCode {
    let compiler = thread::Builder::new().stack_size(STACK_SIZE).spawn(run_command_line);
    match compiler.map(|compiler| compiler.join()) {
        Ok(Ok(Ending::Exit(status))) => status,
        Ok(Ok(Ending::Run(program))) => program.run(),
        Ok(Err(_panic)) => ExitCode::FAILURE,
        Err(error) => {
            Reporter::default().conclude(Err(Failure::cannot("start", "the compiler", &error)))
        }
    }
}

fn run_command_line() -> Ending {
    if thesis::is_meant(env::args_os().skip(1)) {
        return Ending::Exit(thesis::run());
    }
    let cli = arguments::parse();
    Ending::Exit(match cli.command {
        Some(Command::Build(build)) => {
            with_reporter(&build.program, |reporter| pipeline::build(&build, reporter))
        }
        Some(Command::Run(run)) => {
            let reporter = Reporter { format: run.program.format };
            match pipeline::load(&run, reporter) {
                Ok(program) => return Ending::Run(program),
                Err(failure) => reporter.conclude(Err(failure)),
            }
        }
        Some(Command::Check(program)) => {
            with_reporter(&program, |reporter| pipeline::check(&program, reporter))
        }
        Some(Command::Grammar(verb)) => grammar_command::run(&verb),
        None => {
            let (kind, program) =
                cli.emit.zip(cli.program).expect("clap requires both without a command");
            with_reporter(&program, |reporter| {
                emit::emit(kind, &program, &cli.emit_options, reporter)
            })
        }
    })
}

fn with_reporter(
    program: &cli::ProgramOptions,
    command: impl FnOnce(Reporter) -> Outcome,
) -> ExitCode {
    let reporter = Reporter { format: program.format };
    reporter.conclude(command(reporter))
}
