//! As much of the 64-bit, little-endian ELF format as splicing needs.

pub const LOAD: u32 = 1;
pub const NOTE: u32 = 4;
pub const GNU_PROPERTY: u32 = 0x6474_e553;

pub const SYMBOL_TABLE: u32 = 2;
pub const RELOCATIONS: u32 = 4;
const ZEROES: u32 = 8;

pub const WRITABLE: u64 = 1;
pub const EXECUTABLE: u64 = 4;

/// A structure that lies in a file as its fields, one after another.
pub trait Record: Sized {
    const SIZE: usize;

    fn read(bytes: &[u8]) -> Self;

    fn write(&self, bytes: &mut Vec<u8>);

    fn read_all(bytes: &[u8]) -> Vec<Self> {
        bytes.chunks_exact(Self::SIZE).map(Self::read).collect()
    }

    fn write_all(records: &[Self]) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(records.len() * Self::SIZE);
        records.iter().for_each(|record| record.write(&mut bytes));
        bytes
    }
}

macro_rules! records {
    ($($name:ident { $($field:ident: $number:ty),* $(,)? })*) => {$(
        #[derive(Clone, Copy, Default)]
        pub struct $name { $(pub $field: $number),* }

        impl Record for $name {
            const SIZE: usize = 0 $(+ size_of::<$number>())*;

            fn read(mut bytes: &[u8]) -> $name {
                $name { $($field: <$number>::from_le_bytes(take(&mut bytes))),* }
            }

            fn write(&self, bytes: &mut Vec<u8>) {
                $(bytes.extend(self.$field.to_le_bytes());)*
            }
        }
    )*};
}

records! {
    Header {
        identity: u128, kind: u16, machine: u16, version: u32, entry: u64,
        segments: u64, sections: u64, flags: u32, size: u16,
        segment_size: u16, segment_count: u16, section_size: u16, section_count: u16,
        section_names: u16,
    }
    Segment {
        kind: u32, permissions: u32, offset: u64, address: u64, physical_address: u64,
        file_size: u64, memory_size: u64, alignment: u64,
    }
    Section {
        name: u32, kind: u32, flags: u64, address: u64, offset: u64, size: u64,
        link: u32, info: u32, alignment: u64, entry_size: u64,
    }
    Symbol { name: u32, info: u8, visibility: u8, section: u16, value: u64, size: u64 }
    Relocation { offset: u64, kind: u32, symbol: u32, addend: i64 }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let (taken, rest) = bytes.split_first_chunk().expect("the file is not cut short");
    *bytes = rest;
    *taken
}

pub struct File<'a> {
    pub bytes: &'a [u8],
    pub header: Header,
    pub sections: Vec<Section>,
    /// The index of the section that holds the symbols.
    pub symbol_table: usize,
    pub symbols: Vec<Symbol>,
    pub symbol_names: &'a [u8],
}

impl<'a> File<'a> {
    pub fn read(bytes: &'a [u8]) -> Option<File<'a>> {
        let header = Header::read(bytes);
        let sections: Vec<Section> = table(bytes, header.sections, header.section_count);
        let symbol_table = sections.iter().position(|section| section.kind == SYMBOL_TABLE)?;
        let symbols = Symbol::read_all(sections[symbol_table].contents(bytes));
        let symbol_names = sections[sections[symbol_table].link as usize].contents(bytes);
        Some(File { bytes, header, sections, symbol_table, symbols, symbol_names })
    }

    pub fn segments(&self) -> Vec<Segment> {
        table(self.bytes, self.header.segments, self.header.segment_count)
    }

    pub fn name(&self, symbol: &Symbol) -> &'a [u8] {
        let rest = &self.symbol_names[symbol.name as usize..];
        rest.split(|&byte| byte == 0).next().unwrap_or(rest)
    }

    /// Global symbols come last, so the search starts there.
    pub fn symbol(&self, name: &str) -> Option<&Symbol> {
        self.symbols.iter().rfind(|symbol| self.name(symbol) == name.as_bytes())
    }
}

impl Section {
    pub fn is_in_file(&self) -> bool {
        self.kind != ZEROES
    }

    pub fn contents<'a>(&self, file: &'a [u8]) -> &'a [u8] {
        &file[self.offset as usize..][..self.size as usize]
    }
}

fn table<T: Record>(bytes: &[u8], offset: u64, count: u16) -> Vec<T> {
    T::read_all(&bytes[offset as usize..][..usize::from(count) * T::SIZE])
}
