//! Writes the image as an ELF object, with a symbol for each function for debuggers and profilers.

use cranelift_codegen::ir::Signature;
use cranelift_codegen::isa::CallConv;
use cranelift_module::{DataDescription, Linkage, Module, default_libcall_names};
use cranelift_object::object::write::{Object, Relocation, Symbol, SymbolId, SymbolSection};
use cranelift_object::object::{RelocationFlags, SymbolFlags, SymbolKind, SymbolScope, elf};
use cranelift_object::{ObjectBuilder, ObjectModule};
use dictum_heap::WORD;
use rustc_hash::FxHashMap;

use super::{Base, Fixup, Image};
use crate::archive::Width;
use crate::x86_64::{self, ALIGNMENT};

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

pub fn write(image: Image<'_>) -> Vec<u8> {
    try_to_write(image).expect("the image is well formed")
}

fn try_to_write(image: Image<'_>) -> Outcome<Vec<u8>> {
    let (mut object, code, data) = sections(&image.code, image.data)?;
    let (in_code, in_data) = (object.symbol(code).section, object.symbol(data).section);
    for (label, offset, size) in image.functions {
        let function = symbol(label, SymbolKind::Text, in_code, offset);
        object.add_symbol(Symbol {
            size: size as u64,
            scope: SymbolScope::Compilation,
            ..function
        });
    }
    object.add_symbol(symbol("dictum_program", SymbolKind::Data, in_data, image.description));
    let mut symbols = FxHashMap::from_iter([(Base::Code, code), (Base::Data, data)]);
    for Fixup { at, width, to: (base, addend) } in image.fixups {
        if let Base::Foreign(name) = base {
            let undefined =
                || symbol(name.as_str(), SymbolKind::Unknown, SymbolSection::Undefined, 0);
            symbols.entry(base).or_insert_with(|| object.add_symbol(undefined()));
        }
        let r_type = match width {
            Width::Absolute64 => elf::R_X86_64_64,
            Width::Absolute32 => elf::R_X86_64_32,
            Width::Relative32 => elf::R_X86_64_PC32,
            Width::Call32 => elf::R_X86_64_PLT32,
        };
        let section = if at.0 == Base::Code { in_code } else { in_data };
        let (symbol, flags) = (symbols[&base], RelocationFlags::Elf { r_type });
        let relocation = Relocation { offset: at.1 as u64, symbol, addend, flags };
        object.add_relocation(section.id().ok_or("no section")?, relocation)?;
    }
    Ok(object.write()?)
}

/// An object with the code and the data in it, and the symbol at the start of each.
fn sections(code: &[u8], data: Vec<u8>) -> Outcome<(Object<'static>, SymbolId, SymbolId)> {
    let builder = ObjectBuilder::new(x86_64::isa(), "program", default_libcall_names())?;
    let mut module = ObjectModule::new(builder);
    let signature = Signature::new(CallConv::Tail);
    let code_id = module.declare_function("dictum_code", Linkage::Local, &signature)?;
    module.define_function_bytes(code_id, ALIGNMENT as u64, code, &[])?;
    let data_id = module.declare_data("dictum_data", Linkage::Local, true, false)?;
    let mut description = DataDescription::new();
    description.define(data.into_boxed_slice());
    description.set_align(WORD as u64);
    module.define_data(data_id, &description)?;
    let mut product = module.finish();
    let (code, data) = (product.function_symbol(code_id), product.data_symbol(data_id));
    // Otherwise it would hide the functions within it.
    product.object.symbol_mut(code).size = 0;
    Ok((product.object, code, data))
}

fn symbol(name: &str, kind: SymbolKind, section: SymbolSection, offset: usize) -> Symbol {
    Symbol {
        name: name.into(),
        value: offset as u64,
        size: 0,
        kind,
        scope: SymbolScope::Dynamic,
        weak: false,
        section,
        flags: SymbolFlags::None,
    }
}
