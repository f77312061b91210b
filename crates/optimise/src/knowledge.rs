//! What the optimiser knows about a name, whether it is local, of this module or imported.

use std::cell::RefCell;
use std::rc::Rc;

use dictum_core::{Expr, Inline};
use dictum_interface::{Imports, Section};
use dictum_source::{ModuleId, Name, Symbol};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::arity::Arity;
use crate::term::{for_each_global, is_worker};
use crate::unfolding::Unfolding;

/// For a global, this is its entry in [`Section::Unfolding`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Knowledge {
    pub arity: Arity,
    pub is_worker: bool,
    /// A full call never returns, and has no effect first.
    pub diverges: bool,
    /// The value, if it is trivial or a constructor with trivial fields.
    pub value: Option<Expr>,
    pub unfolding: Option<Unfolding>,
    /// A lambda that calls the function's worker.
    pub wrapper: Option<Expr>,
    /// What specialisation copies: the definition as it was before any optimisation.
    pub template: Option<Template>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Template {
    pub body: Rc<Expr>,
    pub inline: Inline,
}

impl Knowledge {
    /// What the outermost lambdas of a definition show.
    pub fn set_manifest(&mut self, body: &Expr) {
        self.arity = Arity::manifest(body);
        self.is_worker = matches!(body, Expr::Lambda(lambda) if is_worker(lambda));
    }

    /// The globals that come into view wherever this is used.
    pub fn for_each_global(&self, visit: &mut impl FnMut(Name)) {
        let unfolding = self.unfolding.iter().map(|unfolding| &unfolding.body);
        let template = self.template.iter().map(|template| &*template.body);
        for expr in unfolding.chain(template).chain(&self.value).chain(&self.wrapper) {
            for_each_global(expr, visit);
        }
    }
}

pub struct Globals<'a> {
    pub module: ModuleId,
    pub imports: &'a dyn Imports,
    known: RefCell<FxHashMap<Name, Rc<Knowledge>>>,
    /// How often each text has been given to a definition of this module.
    texts: FxHashMap<Symbol, u32>,
}

impl<'a> Globals<'a> {
    pub fn new(
        module: ModuleId,
        imports: &'a dyn Imports,
        defined: impl Iterator<Item = Name>,
    ) -> Globals<'a> {
        let texts = defined.map(|name| (name.text(), 1)).collect();
        Globals { module, imports, known: RefCell::default(), texts }
    }

    pub fn get(&self, name: Name) -> Rc<Knowledge> {
        let load = || {
            let is_imported = name.module() != self.module;
            let entry = is_imported.then(|| self.imports.get(Section::Unfolding, name));
            Rc::new(entry.flatten().unwrap_or_default())
        };
        self.known.borrow_mut().entry(name).or_insert_with(load).clone()
    }

    pub fn learn(&mut self, name: Name) -> &mut Knowledge {
        Rc::make_mut(self.known.get_mut().entry(name).or_default())
    }

    /// Reserves the name of a definition that another pass has added.
    pub fn reserve(&mut self, name: Name) {
        self.texts.entry(name.text()).or_insert(1);
    }

    /// A name in this module that nothing else has.
    pub fn fresh_name(&mut self, text: &str) -> Name {
        let symbol = Symbol::new(text);
        let count = self.texts.entry(symbol).or_default();
        *count += 1;
        match *count {
            1 => Name::new(self.module, symbol),
            count => self.fresh_name(&format!("{text}#{count}")),
        }
    }
}
