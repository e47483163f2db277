//! The `koubpc` command: reads its arguments, and hands over to the one that they name.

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

use clap::Parser;

use crate::cli::{Cli, Command};
use crate::report::{Failure, Outcome, Reporter};

/// The checker and the lowering recurse on nested code, whose depth the parser limits. Only the
/// pages that get used take memory.
const STACK_SIZE: usize = 256 << 20;

fn main() -> ExitCode {
    match thread::Builder::new().stack_size(STACK_SIZE).spawn(run_command_line) {
        Ok(compiler) => compiler.join().unwrap_or(ExitCode::FAILURE),
        Err(error) => {
            Reporter::default().conclude(Err(Failure::cannot("start", "the compiler", &error)))
        }
    }
}

fn run_command_line() -> ExitCode {
    if thesis::is_meant(env::args_os().skip(1)) {
        return thesis::run();
    }
    let cli = Cli::parse();
    match cli.command {
        Some(Command::Build(build)) => {
            with_reporter(&build.program, |reporter| pipeline::build(&build, reporter))
        }
        Some(Command::Run(run)) => {
            with_reporter(&run.program, |reporter| pipeline::run(&run, reporter))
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
    }
}

fn with_reporter(
    program: &cli::ProgramOptions,
    command: impl FnOnce(Reporter) -> Outcome,
) -> ExitCode {
    let reporter = Reporter { format: program.format };
    reporter.conclude(command(reporter))
}
