//! One module of the graph.

use std::sync::Arc;

use dictum_parser::Header;
use dictum_source::{Diagnostic, ModuleId, SourceFile, Symbol};

use super::{Input, read_source};
use crate::Warnings;
use crate::fingerprint::Fingerprint;

#[derive(Clone)]
pub(crate) struct Unit {
    pub id: ModuleId,
    pub file: Arc<SourceFile>,
    pub parsing: dictum_parser::Options,
    /// Of the file's bytes, and of how it is parsed.
    pub fingerprint: Fingerprint,
    /// What was wrong with the file's encoding.
    pub decoding: Vec<Diagnostic>,
    /// None for a shipped module that the user did not ask about.
    pub warnings: Option<Warnings>,
    /// Those that are written come first, and then the hidden ones.
    pub imports: Vec<usize>,
    /// The units that it imports, directly or not.
    pub visible: UnitSet,
    pub header: Header,
}

#[derive(Clone, Default)]
pub(crate) struct UnitSet(Vec<u64>);

impl Unit {
    /// Reads the header, and the files that it names with `#include`, which are added to `inputs`.
    pub fn new(
        path: Symbol,
        bytes: &[u8],
        extensions: Vec<String>,
        inputs: &mut Vec<Input>,
    ) -> Unit {
        let (file, decoding) = dictum_lexer::decode(path, bytes);
        let mut parsing = dictum_parser::Options { extensions, ..Default::default() };
        let header = loop {
            let header = dictum_parser::header(&file, &parsing);
            let known = parsing.includes.len();
            for included in &header.missing_includes {
                let bytes = read_source(included).ok();
                inputs.push(Input::new(included, bytes.as_deref()));
                let text =
                    bytes.map(|bytes| dictum_lexer::decode(path, &bytes).0.text().to_owned());
                parsing.includes.extend(text.map(|text| (included.clone(), text)));
            }
            if parsing.includes.len() == known {
                break header;
            }
        };
        let settings = (&parsing.extensions, &parsing.includes);
        Unit {
            id: ModuleId::user(header.name.map_or("Main", Symbol::as_str)),
            file: Arc::new(file),
            fingerprint: Fingerprint::of(&(Fingerprint::of_bytes(bytes), settings)),
            parsing,
            decoding,
            warnings: None,
            imports: Vec::new(),
            visible: UnitSet::default(),
            header,
        }
    }
}

impl UnitSet {
    pub fn contains(&self, index: usize) -> bool {
        self.0.get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    /// Adds a unit, and all that it can see.
    pub fn add(&mut self, index: usize, visible: &UnitSet) {
        self.0.resize(self.0.len().max(visible.0.len()).max(index / 64 + 1), 0);
        self.0[index / 64] |= 1 << (index % 64);
        self.0.iter_mut().zip(&visible.0).for_each(|(word, other)| *word |= other);
    }
}
