//! The top-level scope: everything that is imported or defined, filed by its bare text.
//!
//! An entity has one candidate for each way in which it came into scope. Qualifiers and ambiguity
//! are looked at only when a name is used.

use std::rc::Rc;

use dictum_source::{ModuleId, Span, Symbol};
use dictum_syntax as syntax;
use rustc_hash::FxHashMap;

use crate::dependencies::Node;
use crate::entity::{Entity, Namespace};

/// Names that only some versions of these library modules have. Programs that were written for the
/// other versions define them, or import others of the same text, so the library's own give way to
/// any rival.
///
/// A module's name that ends in a dot stands for the modules beneath it.
const YIELDING_NAMES: &[(&str, &[&str])] = &[
    ("Prelude", &["liftA2", "foldl'", "~"]),
    ("Control.Applicative", &["asum"]),
    ("Control.Monad.", &["tryError", "withError", "handleError", "mapError", "modifyError"]),
    ("Control.Monad.RWS", MONOID_WRAPPERS),
    ("Control.Monad.RWS.", MONOID_WRAPPERS),
    ("Control.Monad.Trans.", &["hoistMaybe", "handleE", "tryE", "finallyE"]),
    ("Control.Monad.Trans.State", &["modifyM"]),
    ("Control.Monad.Trans.State.", &["modifyM"]),
    ("Control.Monad.Writer", MONOID_WRAPPERS),
    ("Control.Monad.Writer.", MONOID_WRAPPERS),
    ("Data.Array.", &["genArray", "!?", "newGenArray", "modifyArray", "modifyArray'"]),
    ("Data.Bits", BIT_OPERATORS),
    ("Data.ByteString", BYTE_STRING_NAMES),
    ("Data.ByteString.Char8", BYTE_STRING_NAMES),
    ("Data.ByteString.", &["!?", "readInt64", "readWord", "readWord64", "readNatural"]),
    ("Data.Function", &["applyWhen"]),
    ("Data.Functor", &["unzip"]),
    ("Data.IntMap", CONTAINER_NAMES),
    ("Data.IntMap.", CONTAINER_NAMES),
    ("Data.IntSet", CONTAINER_NAMES),
    ("Data.List", &["singleton", "unsnoc", "!?"]),
    ("Data.List.NonEmpty", &["permutations", "permutations1", "sortOn"]),
    ("Data.Map", CONTAINER_NAMES),
    ("Data.Map.", CONTAINER_NAMES),
    ("Data.Ord", &["clamp"]),
    ("Data.Semigroup", &["Option", "option"]),
    ("Data.Set", CONTAINER_NAMES),
    ("Data.Text", &["show", "isAscii", "foldr'", "Empty", ":<", ":>"]),
    ("Data.Traversable", &["mapAccumM", "forAccumM"]),
    ("Data.Tree", &["leaves"]),
    ("Data.Vector", &["maximumOn", "minimumOn"]),
    ("Data.Vector.", &["maximumOn", "minimumOn", "readMaybe", "prevPermutation"]),
    ("Debug.Trace", &["traceWith", "traceShowWith"]),
    ("Foreign", BIT_OPERATORS),
    ("GHC.Generics", &["Generically"]),
    ("Numeric", &["showBin", "readBin"]),
];
const BYTE_STRING_NAMES: &[&str] = &["!?", "fromStrict", "toStrict"];
const CONTAINER_NAMES: &[&str] = &["filterKeys", "symmetricDifference", "fromRange"];
const MONOID_WRAPPERS: &[&str] =
    &["All", "Alt", "Any", "Ap", "Dual", "Endo", "First", "Last", "Product", "Sum"];
const BIT_OPERATORS: &[&str] = &["oneBits", ".^.", ".<<.", ".>>.", "!<<.", "!>>."];

pub struct Globals<'a> {
    /// The qualifier of the module's own definitions.
    pub own_qualifier: Symbol,
    pub routes: Vec<Route<'a>>,
    pub definitions: Vec<Definition>,
    pub candidates: Vec<Candidate>,
    newest: FxHashMap<(Namespace, Symbol), usize>,
}

/// An import.
pub struct Route<'a> {
    pub module: ModuleId,
    pub qualifier: Symbol,
    /// Absent for the implicit import of the Prelude.
    pub written: Option<&'a syntax::Import>,
    /// All that the module offers, whether imported or not.
    pub exports: Rc<[Entity]>,
}

/// Something that this module defines.
pub struct Definition {
    pub entity: Entity,
    pub span: Span,
    /// The binding that defines a variable or a pattern synonym.
    pub node: Option<Node>,
    /// The place, among the module's type declarations, of the one that introduces it.
    pub declaration: Option<usize>,
}

pub struct Candidate {
    pub entity: Entity,
    pub origin: Origin,
    pub used: bool,
    /// The previous candidate with the same text.
    older: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Defined(usize),
    /// Through a route, and perhaps by an item of its import list.
    Imported {
        route: usize,
        item: Option<usize>,
    },
}

impl Route<'_> {
    pub fn is_qualified_only(&self) -> bool {
        self.written.is_some_and(|import| import.qualified)
    }
}

impl<'a> Globals<'a> {
    pub fn new(own_qualifier: Symbol) -> Globals<'a> {
        Globals {
            own_qualifier,
            routes: Vec::new(),
            definitions: Vec::new(),
            candidates: Vec::new(),
            newest: FxHashMap::default(),
        }
    }

    pub fn reserve(&mut self, more: usize) {
        self.candidates.reserve(more);
        self.newest.reserve(more);
    }

    pub fn add(&mut self, entity: Entity, origin: Origin) {
        let older = self.newest.insert((entity.namespace(), entity.text()), self.candidates.len());
        self.candidates.push(Candidate { entity, origin, used: false, older });
    }

    /// The candidates with this text, under any qualifier or none, newest first.
    pub fn named(&self, namespace: Namespace, text: Symbol) -> impl Iterator<Item = usize> + Clone {
        let newest = self.newest.get(&(namespace, text)).copied();
        std::iter::successors(newest, |&index| self.candidates[index].older)
    }

    /// The module's own definitions with this text.
    pub fn defined(&self, namespace: Namespace, text: Symbol) -> impl Iterator<Item = usize> {
        self.named(namespace, text).filter_map(|index| match self.candidates[index].origin {
            Origin::Defined(definition) => Some(definition),
            Origin::Imported { .. } => None,
        })
    }

    pub fn entity(&self, candidate: usize) -> Entity {
        self.candidates[candidate].entity
    }

    pub fn route(&self, candidate: usize) -> Option<&Route<'a>> {
        match self.candidates[candidate].origin {
            Origin::Defined(_) => None,
            Origin::Imported { route, .. } => Some(&self.routes[route]),
        }
    }

    pub fn qualifier(&self, candidate: usize) -> Symbol {
        self.route(candidate).map_or(self.own_qualifier, |route| route.qualifier)
    }

    /// Whether the candidate can be named with this qualifier, or with none.
    pub fn answers_to(&self, candidate: usize, qualifier: Option<Symbol>) -> bool {
        match qualifier {
            Some(qualifier) => self.qualifier(candidate) == qualifier,
            None => !self.route(candidate).is_some_and(Route::is_qualified_only),
        }
    }

    pub fn gives_way(&self, candidate: usize) -> bool {
        self.route(candidate).is_some_and(|route| {
            let name = self.entity(candidate).name.as_str();
            let module = route.module.as_str();
            let covers =
                |home: &str| home == module || home.ends_with('.') && module.starts_with(home);
            YIELDING_NAMES.iter().any(|(home, names)| covers(home) && names.contains(&name))
        })
    }

    /// Chooses among the candidates for one name. If they mean different things, the error has one
    /// for each meaning, oldest first; it is empty if there is no candidate.
    ///
    /// Of several routes to one entity, an import of everything gets the credit before an import
    /// list does, and then the earliest. That decides which imports count as unused.
    pub fn choose(&self, found: impl Iterator<Item = usize> + Clone) -> Result<usize, Vec<usize>> {
        let is_listed = |index: usize| {
            matches!(self.candidates[index].origin, Origin::Imported { item: Some(_), .. })
        };
        let best = found.clone().min_by_key(|&i| (self.gives_way(i), is_listed(i), i));
        let best = best.ok_or_else(Vec::new)?;
        let name = |index: usize| self.entity(index).name;
        let mut rivals = found.filter(|&i| name(i) != name(best) && !self.gives_way(i)).peekable();
        if rivals.peek().is_none() {
            return Ok(best);
        }
        let mut meanings: Vec<usize> = rivals.chain([best]).collect();
        meanings.sort_by_key(|&index| (name(index), index));
        meanings.dedup_by_key(|index| name(*index));
        meanings.sort_unstable();
        Err(meanings)
    }
}
