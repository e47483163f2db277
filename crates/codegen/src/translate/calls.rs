//! Calls, checks, and references to the module's symbols.

use cranelift_codegen::ir::{
    self as clif, ExtFuncData, ExternalName, GlobalValueData, InstBuilder, MemFlagsData,
    UserExternalName, types,
};
use cranelift_module::{DataId, FuncId, Linkage};
use koubp_ir::{Fault, Literal, Routine, Site, Type, Value};
use koubp_runtime::Passed;

use super::{Translator, UNREACHABLE, Values, words};
use crate::target::Destination;

/// How `cranelift-module` tells its two kinds of symbol apart.
const FUNCTION_NAMESPACE: u32 = 0;
pub(crate) const DATA_NAMESPACE: u32 = 1;

impl Translator<'_> {
    pub(super) fn call(
        &mut self,
        callee: FuncId,
        arguments: &[clif::Value],
    ) -> Option<clif::Value> {
        let callee = self.import_function(callee);
        let call = self.builder.ins().call(callee, arguments);
        self.builder.inst_results(call).first().copied()
    }

    pub(super) fn call_routine(
        &mut self,
        routine: Routine,
        arguments: &[clif::Value],
    ) -> Option<clif::Value> {
        self.call(self.surroundings.symbols.routine(routine), arguments)
    }

    /// Calls a routine that has a result.
    pub(super) fn ask_routine(
        &mut self,
        routine: Routine,
        arguments: &[clif::Value],
    ) -> clif::Value {
        self.call_routine(routine, arguments).expect("the routine has a result")
    }

    /// Passes the site too, if the routine can fail.
    pub(super) fn call_routine_at(
        &mut self,
        routine: Routine,
        mut arguments: Values,
        site: Site,
    ) -> Option<clif::Value> {
        if routine.parameters().contains(&Passed::Site) {
            arguments.push(self.int(site.to_bits()));
        }
        self.call_routine(routine, &arguments)
    }

    pub(super) fn check(&mut self, fault: Fault, site: Site, operands: &[Value]) {
        let (passed, failed) = (self.builder.create_block(), self.builder.create_block());
        let condition = self.value(operands[0]);
        self.builder.ins().brif(condition, passed, &[], failed, &[]);
        self.builder.set_cold_block(failed);
        self.builder.switch_to_block(failed);
        // As arguments, the numbers would be tied to certain registers, even in the code around.
        let quoted =
            *self.quoted.get_or_insert_with(|| self.builder.create_sized_stack_slot(words(2)));
        for (&number, offset) in operands[1..].iter().zip([0, 8]) {
            let (number, address) =
                (self.value(number), self.builder.ins().stack_addr(types::I64, quoted, offset));
            self.store(number, address, 0);
        }
        let arguments = Values::from_slice(&[
            self.builder.ins().stack_addr(types::I64, quoted, 0),
            self.int(fault as i64),
        ]);
        self.call_routine_at(Routine::Fail, arguments, site);
        self.builder.ins().trap(UNREACHABLE);
        self.builder.switch_to_block(passed);
    }

    /// A value of any type as one word.
    pub(super) fn bits(&mut self, value: Value) -> clif::Value {
        let translated = self.value(value);
        match self.function.type_of(value) {
            Type::Float => self.builder.ins().bitcast(types::I64, MemFlagsData::new(), translated),
            Type::Bool => self.builder.ins().uextend(types::I64, translated),
            _ => translated,
        }
    }

    pub(super) fn literal(&mut self, literal: Literal) -> clif::Value {
        let symbols = self.surroundings.symbols;
        self.data_address(symbols.literals, symbols.literal_offsets[literal])
    }

    pub(super) fn data_address(&mut self, data: DataId, offset: i64) -> clif::Value {
        let function = &mut *self.builder.func;
        let symbol = *self.imported_data.entry((data, offset)).or_insert_with(|| {
            let name = external_name(function, DATA_NAMESPACE, data.as_u32());
            let offset = offset.into();
            function.create_global_value(GlobalValueData::Symbol {
                name,
                offset,
                colocated: true,
                tls: false,
            })
        });
        self.builder.ins().symbol_value(types::I64, symbol)
    }

    fn import_function(&mut self, callee: FuncId) -> clif::FuncRef {
        let function = &mut *self.builder.func;
        *self.imported_functions.entry(callee).or_insert_with(|| {
            let declaration = self.surroundings.declarations.get_function_decl(callee);
            // The runtime is linked into an executable, but may be far from the JIT's memory.
            let colocated = declaration.linkage != Linkage::Import
                || self.surroundings.target.destination == Destination::Object;
            let name = external_name(function, FUNCTION_NAMESPACE, callee.as_u32());
            let signature = function.import_signature(declaration.signature.clone());
            function.import_function(ExtFuncData { name, signature, colocated, patchable: false })
        })
    }
}

fn external_name(function: &mut clif::Function, namespace: u32, index: u32) -> ExternalName {
    ExternalName::user(
        function.declare_imported_user_function(UserExternalName::new(namespace, index)),
    )
}
