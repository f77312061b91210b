//! The state of the walk over one module.

use std::rc::Rc;

use dictum_interface::Imports;
use dictum_named::Extension;
use dictum_source::{Code, Diagnostic, ModuleId, Name, Span, Symbol};
use dictum_syntax::{self as syntax, Identifier};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::dependencies::Graph;
use crate::fixity::Fixity;
use crate::globals::Globals;
use crate::knots::Segments;
use crate::locals::Locals;
use crate::records::Record;
use crate::types::TypeContext;
use crate::unknown::Unbound;

pub struct Resolver<'a> {
    pub source: &'a syntax::Module,
    pub id: ModuleId,
    pub imports: &'a dyn Imports,
    pub globals: Globals<'a>,
    pub locals: Locals,
    pub types: TypeContext,
    /// The fixities of the module's own names, and of those imported that were asked for.
    pub fixities: FxHashMap<Name, Fixity>,
    /// The fields of constructors, likewise.
    pub records: FxHashMap<Name, Rc<Record>>,
    /// For an update that stands where a signature gives its type, the head of that type.
    pub update_types: FxHashMap<Span, Name>,
    /// One for each block of bindings.
    pub graphs: Vec<Graph>,
    pub segments: FxHashMap<Span, Segments>,
    /// The top-level definition that is being resolved, if it is one that could go unused.
    pub user: Option<usize>,
    /// Each use of a top-level definition, after its user.
    pub references: Vec<(Option<usize>, usize)>,
    /// The types with derived instances, which use all of their constructors.
    pub derived: FxHashSet<Name>,
    /// The top-level declaration that is being resolved.
    pub enclosing: Span,
    /// Names that an earlier error has kept out of scope. Their uses are not reported.
    pub excused: FxHashSet<Symbol>,
    pub unbound: Vec<Unbound>,
    /// How many more errors may search the scope for a suggestion.
    pub searches_left: u32,
    pub has_hole: bool,
    pub diagnostics: Vec<Diagnostic>,
}

impl<'a> Resolver<'a> {
    pub fn new(source: &'a syntax::Module, id: ModuleId, imports: &'a dyn Imports) -> Resolver<'a> {
        Resolver {
            source,
            id,
            imports,
            globals: Globals::new(source.name.map_or_else(|| "Main".into(), |name| name.text)),
            locals: Locals::default(),
            types: TypeContext::default(),
            fixities: FxHashMap::default(),
            records: FxHashMap::default(),
            update_types: FxHashMap::default(),
            graphs: Vec::new(),
            segments: FxHashMap::default(),
            user: None,
            references: Vec::new(),
            derived: FxHashSet::default(),
            enclosing: source.span,
            excused: FxHashSet::default(),
            unbound: Vec::new(),
            searches_left: 100,
            has_hole: false,
            diagnostics: Vec::new(),
        }
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.source.extensions.has(extension)
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn error(&mut self, code: Code, span: Span, message: String) {
        self.report(Diagnostic::error(code, span, message));
    }

    /// The error stands on the later of the two.
    pub fn duplicate_definition(&mut self, name: Identifier, other: Span) {
        let (first, second) = (name.span.min(other), name.span.max(other));
        let message = format!("`{name}` is defined more than once");
        let error = Diagnostic::error(codes::DUPLICATE_DEFINITION, second, message);
        self.report(error.label("defined again here").also(first, "first defined here"));
    }

    /// `what` is a plural, such as "type signatures".
    pub fn duplicate_annotation(&mut self, name: Identifier, first: Span, what: &str) {
        let message = format!("`{name}` has two {what}");
        let error = Diagnostic::error(codes::DUPLICATE_ANNOTATION, name.span, message);
        self.report(error.also(first, "the first is here").hint("remove one of them"));
    }

    /// `what` is such as "type signature", and `defined` holds the names that it could be for.
    pub fn missing_definition(
        &mut self,
        name: Identifier,
        what: &str,
        defined: impl Iterator<Item = Symbol>,
    ) {
        if self.excused.contains(&name.text) {
            return;
        }
        let message = format!("the {what} for `{name}` has no definition beside it");
        let error = Diagnostic::error(codes::MISSING_DEFINITION, name.span, message);
        let hint = self
            .spelling_hint(name.text, defined)
            .unwrap_or_else(|| format!("define `{name}` in the same block, or remove the {what}"));
        self.report(error.hint(hint));
    }
}
