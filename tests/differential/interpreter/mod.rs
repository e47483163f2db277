//! The reference interpreter: the language's rules applied straight to the tree.
//!
//! It shares the parser and the checker with the compiler, and nothing that comes after them.

mod builtins;
mod conversions;
mod expressions;
mod files;
mod operators;
mod statements;
mod value;

use koubp_diagnostics::Span;
use koubp_sema::VariableId;
use koubp_syntax::ast::{Item, StatementId};

use self::files::{Files, Lines};
use self::statements::Flow;
use self::value::Value;
use crate::behaviour::{Behaviour, Ending, INPUT, Overflow};
use crate::program::Program;

const MOST_STEPS: usize = 100_000;
/// Bytes of text and elements of arrays that a run may make in all, freed or not.
const MOST_MEMORY: usize = 400_000;
const MOST_NESTED_CALLS: usize = 400;

pub(crate) struct Run {
    /// `None` if the program went over its budget.
    pub behaviour: Option<Behaviour>,
    /// The statements under way when the program was cut short, innermost first.
    pub interrupted: Vec<StatementId>,
}

/// Why a program does not get to its end.
enum Stop {
    Exit(i64),
    Error(Span),
    OverBudget,
}

type Outcome<T> = Result<T, Stop>;

struct Interpreter<'a> {
    program: &'a Program,
    overflow: Overflow,
    /// The latest value of each variable, whichever call it belongs to.
    variables: Vec<Value>,
    /// The values that declarations displaced. A call puts them back when it returns.
    displaced: Vec<(VariableId, Value)>,
    input: Lines,
    output: String,
    files: Files,
    steps: usize,
    memory: usize,
    nested_calls: usize,
    interrupted: Vec<StatementId>,
}

pub(crate) fn interpret(program: &Program, overflow: Overflow) -> Run {
    let mut interpreter = Interpreter::new(program, overflow);
    let ending = match interpreter.main_body() {
        Ok(status) | Err(Stop::Exit(status)) => Some(Ending::Status(status.rem_euclid(256) as u8)),
        Err(Stop::Error(span)) => Some(Ending::RuntimeError(program.source.position(span.start))),
        Err(Stop::OverBudget) => None,
    };
    let Interpreter { output, files, interrupted, .. } = interpreter;
    let behaviour = ending.map(|ending| Behaviour { output, files: files.into_contents(), ending });
    Run { behaviour, interrupted }
}

impl<'a> Interpreter<'a> {
    fn new(program: &'a Program, overflow: Overflow) -> Self {
        Self {
            program,
            overflow,
            variables: vec![Value::Nothing; program.analysis.symbols.variables.len()],
            displaced: Vec::new(),
            input: Lines::new(INPUT),
            output: String::new(),
            files: Files::default(),
            steps: 0,
            memory: 0,
            nested_calls: 0,
            interrupted: Vec::new(),
        }
    }

    fn main_body(&mut self) -> Outcome<i64> {
        let statement = |item: &Item| match *item {
            Item::Statement(statement) => Some(statement),
            Item::Function(_) => None,
        };
        let body: Vec<_> = self.program.ast.items.iter().filter_map(statement).collect();
        match self.block(&body)? {
            Flow::Return(Value::Int(status)) => Ok(status),
            _ => Ok(0),
        }
    }

    fn variable(&mut self, id: VariableId) -> &mut Value {
        &mut self.variables[id.into_raw().into_u32() as usize]
    }

    fn declare(&mut self, id: VariableId, value: Value) {
        let value = value.converted(self.program.analysis.symbols.variables[id].declared_type);
        let old = std::mem::replace(self.variable(id), value);
        self.displaced.push((id, old));
    }

    fn count_step(&mut self) -> Outcome<()> {
        self.steps += 1;
        if self.steps > MOST_STEPS { Err(Stop::OverBudget) } else { Ok(()) }
    }

    fn count_memory(&mut self, size: usize) -> Outcome<()> {
        self.memory = self.memory.saturating_add(size);
        if self.memory > MOST_MEMORY { Err(Stop::OverBudget) } else { Ok(()) }
    }
}
