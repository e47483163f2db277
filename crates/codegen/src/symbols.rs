//! Declares what a program's code refers to: its functions, the runtime's routines, and its data.

use cranelift_codegen::ir::{self as clif, AbiParam, Signature, types};
use cranelift_entity::SecondaryMap;
use cranelift_module::{DataDescription, DataId, FuncId, Linkage, Module};
use koubp_ir::{Function, FunctionId, Literal, Literals, Routine, Scalar, Type};
use koubp_runtime::{MAIN_SYMBOL, Passed, SOURCE_NAME_SYMBOL, layout};

use crate::{Error, Job};

/// The distance between the entries of [`Symbols::short_strings`].
pub(crate) const SHORT_STRING_SIZE: i64 = layout::STRING_CHARACTERS as i64 + 8;

pub(crate) struct Symbols {
    functions: SecondaryMap<FunctionId, Option<FuncId>>,
    routines: Vec<FuncId>,
    /// All the string literals, one after another.
    pub literals: DataId,
    pub literal_offsets: SecondaryMap<Literal, i64>,
    /// The empty string, and then each string of one ASCII character.
    pub short_strings: DataId,
}

impl Symbols {
    pub(crate) fn declare(
        module: &mut dyn Module,
        job: Job<'_>,
        used: &[FunctionId],
    ) -> Result<Self, Error> {
        let mut functions = SecondaryMap::new();
        for &id in used {
            let function = &job.program.functions[id];
            // With a dot in it, the name cannot clash with one of libc or of the runtime.
            let (name, linkage) = if id == job.program.main {
                (MAIN_SYMBOL.to_owned(), Linkage::Export)
            } else {
                (format!("koubp.{}", function.name), Linkage::Local)
            };
            functions[id] =
                Some(module.declare_function(&name, linkage, &signature(module, function))?);
        }
        let mut routines = Vec::new();
        for &routine in Routine::ALL {
            let signature = routine_signature(module, routine);
            routines.push(module.declare_function(
                routine.symbol(),
                Linkage::Import,
                &signature,
            )?);
        }
        let source_name = [job.source_name.as_bytes(), b"\0"].concat();
        define_data(module, SOURCE_NAME_SYMBOL, Linkage::Export, source_name)?;
        let (image, literal_offsets) = lay_out_literals(&job.program.literals);
        let literals = define_data(module, "koubp_literals", Linkage::Local, image)?;
        let short_strings =
            define_data(module, "koubp_short_strings", Linkage::Local, short_strings())?;
        Ok(Self { functions, routines, literals, literal_offsets, short_strings })
    }

    pub(crate) fn function(&self, id: FunctionId) -> FuncId {
        self.functions[id].expect("every function that is called is declared")
    }

    pub(crate) fn routine(&self, routine: Routine) -> FuncId {
        self.routines[routine as usize]
    }
}

/// The type of the register that holds a value.
pub(crate) fn machine_type(value_type: Type) -> clif::Type {
    match value_type {
        Type::Float => types::F64,
        Type::Bool => types::I8,
        Type::Vector(Scalar::Float) => types::F64X2,
        Type::Vector(Scalar::Bool) => types::I8X16,
        Type::Vector(_) => types::I64X2,
        _ => types::I64,
    }
}

fn signature(module: &dyn Module, function: &Function) -> Signature {
    let passed = |value_type| AbiParam::new(machine_type(value_type));
    let mut signature = module.make_signature();
    signature
        .params
        .extend(function.parameters().iter().map(|&value| passed(function.type_of(value))));
    signature.returns.extend((function.result != Type::Nothing).then(|| passed(function.result)));
    signature
}

fn routine_signature(module: &dyn Module, routine: Routine) -> Signature {
    let parameter = |passed| match passed {
        Passed::Word | Passed::Site => Some(AbiParam::new(types::I64)),
        Passed::Float => Some(AbiParam::new(types::F64)),
        Passed::Bool => Some(AbiParam::new(types::I8)),
        Passed::Nothing => None,
    };
    let mut signature = module.make_signature();
    signature.params.extend(routine.parameters().iter().copied().filter_map(parameter));
    signature.returns.extend(parameter(routine.result()));
    signature
}

/// Data is writable, because references to literals are counted like any others.
fn define_data(
    module: &mut dyn Module,
    name: &str,
    linkage: Linkage,
    bytes: Vec<u8>,
) -> Result<DataId, Error> {
    let id = module.declare_data(name, linkage, true, false)?;
    let mut description = DataDescription::new();
    description.define(bytes.into());
    description.set_align(8);
    module.define_data(id, &description)?;
    Ok(id)
}

fn lay_out_literals(literals: &Literals) -> (Vec<u8>, SecondaryMap<Literal, i64>) {
    let (mut image, mut offsets) = (Vec::new(), SecondaryMap::new());
    for (literal, text) in literals.iter() {
        offsets[literal] = image.len() as i64;
        image.extend(layout::string_literal(text));
        image.resize(image.len().next_multiple_of(8), 0);
    }
    (image, offsets)
}

fn short_strings() -> Vec<u8> {
    let texts = [String::new()].into_iter().chain(('\0'..='\x7F').map(String::from));
    let entry = |text: String| {
        let mut entry = layout::string_literal(&text);
        entry.resize(SHORT_STRING_SIZE as usize, 0);
        entry
    };
    texts.flat_map(entry).collect()
}
