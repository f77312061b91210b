//! Links a program without a linker, by adding its code and its data to a *host*.
//!
//! A host is the runtime, linked with the C library when the compiler was built. It has a table
//! of the addresses of all that a program may import, and expects the symbol `dictum_program` at a
//! fixed address. So what is left to do is to choose where the program's two sections go, apply its
//! relocations, and add two segments to the file.
//!
//! A program that needs neither big numbers nor Unicode's tables gets a host without them.

use rustc_hash::FxHashMap;

use super::elf::{self, File, Header, Record, Relocation, Section, Segment, Symbol};

/// Each executable, the smaller first, and the name of each row of its table `dictum_imports`.
static HOSTS: [(&[u8], &str); 2] = [
    (
        include_bytes!(concat!(env!("OUT_DIR"), "/lean")),
        include_str!(concat!(env!("OUT_DIR"), "/lean.imports")),
    ),
    (
        include_bytes!(concat!(env!("OUT_DIR"), "/full")),
        include_str!(concat!(env!("OUT_DIR"), "/full.imports")),
    ),
];

const PAGE: u64 = 4096;

/// One of the program's sections, with the address that it is given.
struct Part {
    index: usize,
    name: &'static str,
    address: u64,
    bytes: Vec<u8>,
}

/// None if the object needs more than any host can give.
pub(super) fn splice(object: &[u8]) -> Option<Vec<u8>> {
    let object = File::read(object)?;
    HOSTS.iter().find_map(|&(host, names)| splice_into(&File::read(host)?, names, &object))
}

fn splice_into(host: &File, import_names: &str, object: &File) -> Option<Vec<u8>> {
    let mut parts = place(host, object)?;
    let imports = imports(host, import_names)?;
    let address = |symbol: &Symbol| match parts.iter().find(|p| p.index == symbol.section.into()) {
        Some(part) => Some(part.address + symbol.value),
        None => imports.get(object.name(symbol)).copied(),
    };
    let addresses: Vec<_> = object.symbols.iter().map(address).collect();
    for section in object.sections.iter().filter(|section| section.kind == elf::RELOCATIONS) {
        let part = parts.iter_mut().find(|part| part.index == section.info as usize)?;
        for relocation in Relocation::read_all(section.contents(object.bytes)) {
            part.relocate(relocation, addresses[relocation.symbol as usize]?)?;
        }
    }
    write(host, object, &parts)
}

/// The code goes straight after the host, and the data where the host will look for it.
fn place(host: &File, object: &File) -> Option<[Part; 2]> {
    let part = |flag, name, address| {
        let index = object.sections.iter().position(|section| section.flags & flag != 0)?;
        Some(Part {
            index,
            name,
            address,
            bytes: object.sections[index].contents(object.bytes).into(),
        })
    };
    let host_end = host.sections.iter().map(|section| section.address + section.size).max()?;
    let [wanted, offset] = [host, object].map(|file| Some(file.symbol("dictum_program")?.value));
    let code = part(elf::EXECUTABLE, ".text.program", host_end.next_multiple_of(PAGE))?;
    let data = part(elf::WRITABLE, ".data.program", wanted?.checked_sub(offset?)?)?;
    (code.address + code.bytes.len() as u64 + PAGE <= data.address).then_some([code, data])
}

fn imports<'a>(host: &File, names: &'a str) -> Option<FxHashMap<&'a [u8], u64>> {
    let table = host.symbol("dictum_imports")?;
    let section = host.sections[usize::from(table.section)];
    let (rows, _) =
        section.contents(host.bytes)[(table.value - section.address) as usize..].as_chunks();
    let addresses = rows.iter().map(|&row| u32::from_le_bytes(row).into());
    Some(names.lines().map(str::as_bytes).zip(addresses).collect())
}

impl Part {
    fn relocate(&mut self, relocation: Relocation, target: u64) -> Option<()> {
        const ABSOLUTE_64: u32 = 1;
        const RELATIVE_32: u32 = 2;
        const CALL_32: u32 = 4;
        const ABSOLUTE_32: u32 = 10;
        let value = target.wrapping_add_signed(relocation.addend);
        // Every address is below 2 GiB, so each of these fits.
        let (value, width) = match relocation.kind {
            ABSOLUTE_64 => (value, 8),
            ABSOLUTE_32 => (value, 4),
            RELATIVE_32 | CALL_32 => (value.wrapping_sub(self.address + relocation.offset), 4),
            _ => return None,
        };
        let place = &mut self.bytes[relocation.offset as usize..][..width];
        place.copy_from_slice(&value.to_le_bytes()[..width]);
        Some(())
    }
}

/// The loader needs only the segments. The sections and symbols are for `strip`, `perf` and `gdb`.
fn write(host: &File, object: &File, parts: &[Part]) -> Option<Vec<u8>> {
    let mut segments = host.segments();
    let mut sections = host.sections.clone();
    let names_index = usize::from(host.header.section_names);
    let mut section_names = sections[names_index].contents(host.bytes).to_vec();
    let rewritten = [host.symbol_table, sections[host.symbol_table].link as usize, names_index];
    let kept = (0..sections.len()).filter(|index| !rewritten.contains(index));
    let kept_end = kept
        .map(|index| sections[index])
        .filter(Section::is_in_file)
        .map(|s| s.offset + s.size)
        .max()?;
    let mut file = host.bytes[..kept_end as usize].to_vec();
    let mut symbols = host.symbols.clone();

    for part in parts {
        // The table of segments cannot grow, so each part takes the place of a note.
        segments
            .remove(segments.iter().position(|s| matches!(s.kind, elf::NOTE | elf::GNU_PROPERTY))?);
        let section = Section {
            name: section_names.len() as u32,
            address: part.address,
            offset: append(&mut file, &part.bytes, PAGE, part.address),
            ..object.sections[part.index]
        };
        segments.push(segment(&section));
        symbols.extend(functions(object, part, sections.len() as u16, host.symbol_names.len()));
        section_names.extend(part.name.bytes().chain([0]));
        sections.push(section);
    }

    let symbol_names = [host.symbol_names, object.symbol_names].concat();
    let tables = [Symbol::write_all(&symbols), symbol_names, section_names];
    for (index, bytes) in rewritten.into_iter().zip(tables) {
        sections[index].offset = append(&mut file, &bytes, 8, 0);
        sections[index].size = bytes.len() as u64;
    }
    let section_count = sections.len() as u16;
    let sections = append(&mut file, &Section::write_all(&sections), 8, 0);
    let header = Header::write_all(&[Header { sections, section_count, ..host.header }]);
    for (offset, bytes) in [(0, header), (host.header.segments, Segment::write_all(&segments))] {
        file[offset as usize..][..bytes.len()].copy_from_slice(&bytes);
    }
    Some(file)
}

/// Adds bytes at the next offset that is like `address`, modulo `alignment`, and returns it.
fn append(file: &mut Vec<u8>, bytes: &[u8], alignment: u64, address: u64) -> u64 {
    let end = file.len() as u64;
    let offset = end + address.wrapping_sub(end) % alignment;
    file.resize(offset as usize, 0);
    file.extend(bytes);
    offset
}

fn segment(section: &Section) -> Segment {
    const READ_AND_RUN: u32 = 5;
    const READ_AND_WRITE: u32 = 6;
    let is_code = section.flags & elf::EXECUTABLE != 0;
    Segment {
        kind: elf::LOAD,
        permissions: if is_code { READ_AND_RUN } else { READ_AND_WRITE },
        offset: section.offset,
        address: section.address,
        physical_address: section.address,
        file_size: section.size,
        memory_size: section.size,
        alignment: PAGE,
    }
}

/// The symbols in a part, made global since they follow the host's, whose names also come first.
fn functions(object: &File, part: &Part, section: u16, host_names: usize) -> Vec<Symbol> {
    const GLOBAL: u8 = 0x10;
    let within = |symbol: &&Symbol| usize::from(symbol.section) == part.index && symbol.size > 0;
    let moved = |symbol: &Symbol| Symbol {
        name: symbol.name + host_names as u32,
        info: symbol.info | GLOBAL,
        section,
        value: part.address + symbol.value,
        ..*symbol
    };
    object.symbols.iter().filter(within).map(moved).collect()
}
