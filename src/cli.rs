//! The command line. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use koubp_diagnostics::Encoding;

use crate::grammar_command;
use crate::report::Format;

const AFTER_HELP: &str = "\
Examples:
  koubpc run hello.koubp            Compile and run, leaving no files
  koubpc build hello.koubp          Write the executable ./hello
  koubpc --emit=ast hello.koubp     Show the syntax tree
  koubpc -f hello.koubp [-t] [-d]   Act as the thesis's parser; see `koubpc -f --help`

Exit status: 0 on success, 1 for errors in the program, 2 for wrong usage or a file that
cannot be read or written.";

/// A native compiler for the Koubp language.
#[derive(Parser)]
#[command(version, after_help = AFTER_HELP, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
#[command(
    override_usage = "koubpc <COMMAND> [OPTIONS] <FILE>\n       koubpc --emit=<KIND> [OPTIONS] <FILE>"
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,

    /// Show one stage of the compilation
    #[arg(long, value_name = "KIND", required = true)]
    pub emit: Option<EmitKind>,

    #[command(flatten)]
    pub emit_options: OutputOptions,

    #[command(flatten)]
    pub program: Option<ProgramOptions>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Compile a program to an optimised native executable
    ///
    /// Links with `cc`, or with the command in the variable CC. The executable is named after the
    /// file without its extension, and goes to the current folder.
    Build(Build),
    /// Compile a program in memory and run it
    ///
    /// Needs no linker and leaves no files. The exit status is the program's: 70 after a run-time
    /// error.
    Run(Run),
    /// Report a program's errors and warnings, without compiling it
    Check(ProgramOptions),
    /// Study a grammar: its sets, tables, classes, transformations, parses and sentences
    #[command(subcommand, after_help = grammar_command::AFTER_HELP)]
    Grammar(grammar_command::Verb),
}

#[derive(Args)]
pub(crate) struct Build {
    #[command(flatten)]
    pub options: OutputOptions,

    #[command(flatten)]
    pub program: ProgramOptions,
}

#[derive(Args)]
pub(crate) struct Run {
    #[command(flatten)]
    pub code: CodeOptions,

    #[command(flatten)]
    pub program: ProgramOptions,
}

#[derive(Args)]
pub(crate) struct ProgramOptions {
    /// The Koubp program; `-` reads standard input
    pub file: PathBuf,

    /// Accept only the language of the thesis, and name each extension used
    #[arg(long)]
    pub strict: bool,

    /// The file's encoding, such as windows-1250 [default: UTF-8, or as a byte-order mark says]
    #[arg(long, value_name = "LABEL")]
    pub encoding: Option<Encoding>,

    /// How errors and warnings are written to standard error
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
}

#[derive(Args)]
pub(crate) struct CodeOptions {
    /// -O0 turns the optimiser off; -O1, -O2 and -O3 all leave it on
    #[arg(short = 'O', value_name = "LEVEL", value_parser = clap::value_parser!(u8).range(..=3))]
    #[arg(overrides_with = "level")]
    level: Option<u8>,

    /// Make integer overflow a run-time error instead of wrapping around
    #[arg(long)]
    pub check_overflow: bool,
}

#[derive(Args)]
pub(crate) struct OutputOptions {
    /// The file to write; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,

    #[command(flatten)]
    pub code: CodeOptions,

    /// Use all features of this machine's processor; the code may not run on others
    #[arg(long)]
    pub native: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum EmitKind {
    /// The tokens, with their positions
    Tokens,
    /// The grammar rules in their order of use
    Rules,
    /// Each step of the two parsers, with stack and input
    Trace,
    /// The derivation tree for Graphviz, coloured by component
    Tree,
    /// The abstract syntax tree, indented
    Ast,
    /// The abstract syntax tree for Graphviz
    Dot,
    /// Scopes, names, types and positions
    Symbols,
    /// The three-address code; compare it with and without -O0
    Ir,
    /// Cranelift's IR
    Clif,
    /// Assembly
    Asm,
    /// The object file, without the runtime
    Obj,
}

impl CodeOptions {
    pub(crate) fn optimises(&self) -> bool {
        self.level != Some(0)
    }
}
