//! `--emit`: stops the compilation at one stage, and shows what it has there.

use std::io::{self, Write};

use koubp_codegen::Listing;
use koubp_syntax::print::{self, RuleLabels};

use crate::cli::{EmitKind, OutputOptions, ProgramOptions};
use crate::input::Input;
use crate::output::{Destination, FileKind};
use crate::pipeline::{analyse, lower, parse};
use crate::report::{Outcome, Reporter};

pub(crate) fn emit(
    kind: EmitKind,
    program: &ProgramOptions,
    options: &OutputOptions,
    reporter: Reporter,
) -> Outcome {
    let input = Input::read(&program.file, program.encoding, reporter)?;
    let destination = Destination::new(options.output.as_deref(), &input)?;
    if kind == EmitKind::Obj {
        destination.refuse_terminal("an object file")?;
    }
    let source = &input.source;
    let write =
        |fill: &dyn Fn(&mut dyn Write) -> io::Result<()>| destination.write(FileKind::Data, fill);
    let parsed = || parse(source, program, reporter);
    let checked = || analyse(source, program, reporter);
    let lowered = || checked().map(|checked| lower(source, checked, &options.code));
    let list = |listing| {
        let text = koubp_codegen::listing(lowered()?.job(options.cpu()), listing)?;
        write(&|output| output.write_all(text.as_bytes()))
    };
    match kind {
        EmitKind::Tokens => parsed().and_then(|_| write(&|output| print::tokens(source, output))),
        EmitKind::Rules => {
            parsed().and_then(|_| write(&|output| print::rules(source, RuleLabels::Shown, output)))
        }
        EmitKind::Trace => parsed().and_then(|_| write(&|output| print::trace(source, output))),
        EmitKind::Tree => {
            parsed().and_then(|_| write(&|output| print::derivation_tree(source, output)))
        }
        EmitKind::Ast => parsed().and_then(|ast| write(&|output| print::ast(&ast, output))),
        EmitKind::Dot => parsed().and_then(|ast| write(&|output| print::ast_graph(&ast, output))),
        EmitKind::Symbols => {
            let checked = checked()?;
            write(&|output| {
                koubp_sema::print_symbols(source, &checked.ast, &checked.analysis, output)
            })
        }
        EmitKind::Ir => {
            lowered().and_then(|lowered| write(&|output| write!(output, "{}", lowered.program)))
        }
        EmitKind::Clif => list(Listing::Clif),
        EmitKind::Asm => list(Listing::Assembly),
        EmitKind::Obj => {
            let object = koubp_codegen::object(lowered()?.job(options.cpu()))?;
            write(&|output| output.write_all(&object))
        }
    }
}
