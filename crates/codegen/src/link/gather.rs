//! Finds and decodes the items that a program reaches.

use dictum_source::{ModuleId, Name, Symbol};
use rustc_hash::FxHashMap;

use crate::archive::{self, Archive, Compiled};
use crate::flow::{ItemId, Target};
use crate::{Program, Undefined};

pub struct Linked<'a> {
    pub compiled: Compiled<'a>,
    /// For each of the item's targets.
    pub targets: Vec<Resolved>,
}

#[derive(Clone, Copy)]
pub enum Resolved {
    /// An index into the gathered items.
    Item(usize),
    Foreign(Symbol),
}

struct Module<'a> {
    archive: Archive<'a>,
    /// For each of its items that has been gathered, where.
    indices: Vec<Option<usize>>,
}

pub struct Gatherer<'a> {
    code: &'a dyn Fn(ModuleId) -> Option<&'a [u8]>,
    modules: Vec<Module<'a>>,
    numbers: FxHashMap<ModuleId, usize>,
    items: Vec<Linked<'a>>,
    /// The items whose targets are still to find, each with the number of its module.
    unresolved: Vec<(usize, usize)>,
}

impl<'a> Gatherer<'a> {
    pub fn new(program: &Program<'a>) -> Gatherer<'a> {
        let (modules, numbers) = (Vec::new(), FxHashMap::default());
        Gatherer { code: program.code, modules, numbers, items: Vec::new(), unresolved: Vec::new() }
    }

    /// Gathers a named target and all that it reaches. Going depth first keeps callers and
    /// callees close.
    pub fn root(&mut self, target: Target) -> Result<Resolved, Undefined> {
        let root = self.resolve(0, target)?;
        while let Some((index, module)) = self.unresolved.pop() {
            let targets = std::mem::take(&mut self.items[index].compiled.targets);
            let resolved = targets.into_iter().map(|target| self.resolve(module, target));
            self.items[index].targets = resolved.collect::<Result<_, _>>()?;
        }
        Ok(root)
    }

    pub fn finish(self) -> Vec<Linked<'a>> {
        self.items
    }

    fn resolve(&mut self, from: usize, target: Target) -> Result<Resolved, Undefined> {
        let (number, ItemId(item)) = match target {
            Target::Foreign(symbol) => return Ok(Resolved::Foreign(symbol)),
            Target::Item(item) => (from, item),
            Target::Closure(name) => self.find(name, false).ok_or(Undefined(name))?,
            Target::Code(name) => self.find(name, true).ok_or(Undefined(name))?,
        };
        let module = &mut self.modules[number];
        let index = *module.indices[item as usize].get_or_insert_with(|| {
            let compiled = archive::decode(module.archive.items[item as usize]);
            self.unresolved.push((self.items.len(), number));
            self.items.push(Linked { compiled, targets: Vec::new() });
            self.items.len() - 1
        });
        Ok(Resolved::Item(index))
    }

    fn find(&mut self, name: Name, wants_code: bool) -> Option<(usize, ItemId)> {
        let number = self.open(name.module())?;
        let directory = &self.modules[number].archive.directory;
        let found = directory.binary_search_by_key(&name.as_str(), |&(text, ..)| text).ok()?;
        let (_, closure, code) = directory[found];
        Some((number, if wants_code { code? } else { closure? }))
    }

    fn open(&mut self, id: ModuleId) -> Option<usize> {
        if !self.numbers.contains_key(&id) {
            let archive: Archive<'a> = archive::decode((self.code)(id)?);
            self.numbers.insert(id, self.modules.len());
            self.modules.push(Module { indices: vec![None; archive.items.len()], archive });
        }
        Some(self.numbers[&id])
    }
}
