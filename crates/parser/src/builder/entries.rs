//! Sorts the entries of a block, once it is known what kind of block it is.

use dictum_source::{Diagnostic, Span};
use dictum_syntax::{Declaration, DeclarationKind, Extension, ImplicitBinding, Import};

use super::{Builder, DataItem, TypeItem};
use crate::codes;

/// Anything that the grammar takes for a declaration.
pub struct Entry {
    /// Absent if an error has been reported.
    pub(super) kind: Option<EntryKind>,
    pub(super) span: Span,
}

pub(super) enum EntryKind {
    Declaration(Declaration),
    Implicit(ImplicitBinding),
    Import(Box<Import>),
    /// `type T a = t` is a synonym, a default or an instance, by where it stands.
    Type(Box<TypeItem>),
    Data(Box<DataItem>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Module,
    Class,
    Instance,
    LocalInstance,
    Local,
}

impl Builder<'_> {
    pub(super) fn entry(&self, kind: Option<EntryKind>) -> Entry {
        Entry { kind, span: self.span() }
    }

    pub(super) fn declare(&self, kind: DeclarationKind) -> Entry {
        self.entry(Some(EntryKind::Declaration(Declaration::new(kind, self.span()))))
    }

    /// The contents of a `let` or a `where`, which binds either variables or implicit parameters.
    pub(super) fn local_bindings(
        &self,
        entries: Vec<Entry>,
    ) -> (Vec<Declaration>, Vec<ImplicitBinding>) {
        let (mut declarations, mut implicit) = (Vec::new(), Vec::new());
        for entry in entries {
            match entry.kind {
                Some(EntryKind::Implicit(binding)) => implicit.push(binding),
                _ => declarations.extend(self.placed(entry, Place::Local)),
            }
        }
        if let (Some(binding), [_, ..]) = (implicit.first(), declarations.as_slice()) {
            let message = "implicit parameters and variables cannot be bound in one block";
            let error = Diagnostic::error(codes::MISPLACED, binding.name.span, message);
            self.report(error.hint("use a separate `let` for each sort"));
        }
        (declarations, implicit)
    }

    pub(super) fn declarations(&self, entries: Vec<Entry>, place: Place) -> Vec<Declaration> {
        entries.into_iter().filter_map(|entry| self.placed(entry, place)).collect()
    }

    pub(super) fn placed(&self, entry: Entry, place: Place) -> Option<Declaration> {
        let outer = self.span.replace(entry.span);
        let declaration = entry.kind.and_then(|kind| self.interpret(kind, place));
        self.span.set(outer);
        declaration
    }

    fn interpret(&self, kind: EntryKind, place: Place) -> Option<Declaration> {
        let holds_types = matches!(place, Place::Module | Place::Class | Place::Instance);
        let kind = match kind {
            EntryKind::Declaration(declaration) => return self.admit(declaration, place),
            EntryKind::Type(item) if holds_types => self.type_declaration(*item, place)?,
            EntryKind::Data(item) if holds_types => self.data_declaration(*item, place)?,
            EntryKind::Type(_) | EntryKind::Data(_) => {
                return self.misplaced("a type declaration", place);
            }
            EntryKind::Implicit(_) => {
                return self.misplaced("the binding of an implicit parameter", place);
            }
            EntryKind::Import(_) => return self.misplaced("an import", place),
        };
        Some(Declaration::new(kind, self.span()))
    }

    fn admit(&self, declaration: Declaration, place: Place) -> Option<Declaration> {
        use DeclarationKind::*;
        let in_instance = matches!(place, Place::Instance | Place::LocalInstance);
        let (is_allowed, what) = match *declaration.kind {
            Signature(..) if in_instance => {
                self.require(
                    Extension::InstanceSigs,
                    declaration.span,
                    "a signature in an instance",
                );
                return Some(declaration);
            }
            Clause(..) | Pattern(..) | Signature(..) | Inline(..) => return Some(declaration),
            Fixity(_) => (!in_instance, "a fixity declaration"),
            DefaultSignature(..) => (place == Place::Class, "a default signature"),
            Minimal(_) => (place == Place::Class, "a `MINIMAL` pragma"),
            Class(_) => (place == Place::Module, "a class"),
            Instance(_) | Deriving(..) => (place == Place::Module, "an instance"),
            PatternSynonym(_) | PatternSignature(..) => {
                (place == Place::Module, "a pattern synonym")
            }
            _ => (place == Place::Module, "this declaration"),
        };
        if is_allowed { Some(declaration) } else { self.misplaced(what, place) }
    }

    pub(super) fn misplaced<T>(&self, what: &str, place: Place) -> Option<T> {
        let block = match place {
            Place::Module => "at the top level",
            Place::Class => "in a class",
            Place::Instance => "in an instance",
            Place::LocalInstance => "in a local instance",
            Place::Local => "in a `let` or a `where`",
        };
        let error = Diagnostic::error(
            codes::MISPLACED,
            self.keyword(),
            format!("{what} cannot stand {block}"),
        );
        self.reject(match place {
            Place::Module => error,
            _ => error.hint("if it belongs at the top level, remove its indentation"),
        })
    }
}
