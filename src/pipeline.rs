//! The stages of a compilation in their order, and the three commands that go through them.

use std::mem;
use std::path::{Path, PathBuf};

use koubp_codegen::{Cpu, Effort, Job, Loaded};
use koubp_diagnostics::Source;
use koubp_ir::{Overflow, Program};
use koubp_sema::{Analysis, Dialect};
use koubp_syntax::ast::Ast;

use crate::cli::{Build, CodeOptions, OutputOptions, ProgramOptions, Run};
use crate::input::{Input, is_dash};
use crate::link::link;
use crate::output::{Destination, FileKind};
use crate::report::{Outcome, Reporter};

/// A program without errors.
pub(crate) struct Checked {
    pub ast: Ast,
    pub analysis: Analysis,
}

/// A program that is ready for Cranelift.
pub(crate) struct Lowered<'a> {
    pub program: Program,
    source: &'a Source,
    effort: Effort,
}

pub(crate) fn check(options: &ProgramOptions, reporter: Reporter) -> Outcome {
    let input = Input::read(&options.file, options.encoding, reporter)?;
    // The process is about to end, which frees the tree faster than dropping it would.
    analyse(&input.source, options, reporter).map(mem::forget)
}

pub(crate) fn load(run: &Run, reporter: Reporter) -> Outcome<Loaded> {
    let input = Input::read(&run.program.file, run.program.encoding, reporter)?;
    let lowered = lower(&input.source, analyse(&input.source, &run.program, reporter)?, &run.code);
    Ok(koubp_codegen::load(lowered.job(Cpu::Native))?)
}

pub(crate) fn build(build: &Build, reporter: Reporter) -> Outcome {
    let Build { program, options } = build;
    let input = Input::read(&program.file, program.encoding, reporter)?;
    let path = options.output.clone().unwrap_or_else(|| default_executable(&program.file));
    let destination = Destination::new(Some(&path), &input)?;
    destination.refuse_terminal("an executable")?;
    let lowered = lower(&input.source, analyse(&input.source, program, reporter)?, &options.code);
    let executable = link(&koubp_codegen::object(lowered.job(options.cpu()))?)?;
    destination.write(FileKind::Executable, |output| output.write_all(&executable))
}

/// For the stages that need only valid syntax.
pub(crate) fn parse(source: &Source, options: &ProgramOptions, reporter: Reporter) -> Outcome<Ast> {
    let mut parse = koubp_syntax::parse(source);
    if options.strict {
        parse.diagnostics.extend(koubp_syntax::reject_extensions(source, &parse.ast));
    }
    reporter.judge(source, parse.diagnostics)?;
    Ok(parse.ast)
}

pub(crate) fn analyse(
    source: &Source,
    options: &ProgramOptions,
    reporter: Reporter,
) -> Outcome<Checked> {
    let parse = koubp_syntax::parse(source);
    let dialect = if options.strict { Dialect::Strict } else { Dialect::Extended };
    let (analysis, mut diagnostics) = koubp_sema::check(source, &parse, dialect);
    diagnostics.splice(..0, parse.diagnostics);
    reporter.judge(source, diagnostics)?;
    Ok(Checked { ast: parse.ast, analysis })
}

pub(crate) fn lower<'a>(
    source: &'a Source,
    checked: Checked,
    options: &CodeOptions,
) -> Lowered<'a> {
    let overflow = if options.check_overflow { Overflow::Fails } else { Overflow::Wraps };
    let mut program = koubp_ir::lower(source, &checked.ast, &checked.analysis, overflow);
    drop(checked);
    start_workers(program.functions.len());
    if options.optimises() {
        koubp_optimiser::optimise(&mut program);
    }
    koubp_ir::count_references(&mut program);
    let effort = if options.optimises() { Effort::Full } else { Effort::Least };
    Lowered { program, source, effort }
}

impl Lowered<'_> {
    pub(crate) fn job(&self, cpu: Cpu) -> Job<'_> {
        Job { program: &self.program, source_name: self.source.name(), effort: self.effort, cpu }
    }
}

impl OutputOptions {
    pub(crate) fn cpu(&self) -> Cpu {
        if self.native { Cpu::Native } else { Cpu::Portable }
    }
}

/// Makes this thread one of the workers, so that a small program starts no others.
fn start_workers(function_count: usize) {
    const FUNCTIONS_PER_WORKER: usize = 4;
    /// The C library reserves address space for each thread, which may be limited.
    const MOST_WORKERS: usize = 16;
    const WORKER_STACK_SIZE: usize = 16 << 20;

    let wanted = function_count.div_ceil(FUNCTIONS_PER_WORKER).min(MOST_WORKERS);
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let count = if wanted > 1 { wanted.min(cores()) } else { 1 };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count).stack_size(WORKER_STACK_SIZE);
    // If the system refuses a thread, this one has joined the pool already and does all the work.
    let _ = pool.use_current_thread().build_global();
}

fn default_executable(source: &Path) -> PathBuf {
    match source.file_stem() {
        Some(stem) if !is_dash(source) => Path::new(".").join(stem),
        _ => "a.out".into(),
    }
}
