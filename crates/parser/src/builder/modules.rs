//! Modules, exports and imports.

use dictum_lexer::{Kind, Token};
use dictum_source::{Diagnostic, Span, Symbol};
use dictum_syntax::{
    Export, Extension, Identifier, Import, ImportList, Item, ItemKind, Literal, Members, Module,
    QualifiedName,
};

use super::entries::{EntryKind, Place};
use super::{Builder, Entry, Parsed};
use crate::codes;

pub struct ImportParts {
    /// `qualified`, before the module's name.
    pub before: Option<Token>,
    pub package: Option<Token>,
    pub module: Identifier,
    /// `qualified`, after it.
    pub after: Option<Token>,
    pub alias: Option<Identifier>,
    pub list: Option<ImportList>,
}

impl Builder<'_> {
    pub fn module(
        &self,
        name: Option<Identifier>,
        exports: Option<Vec<Export>>,
        body: Vec<Entry>,
    ) -> Parsed {
        let (mut imports, mut declarations) = (Vec::new(), Vec::new());
        for entry in body {
            let Some(EntryKind::Import(import)) = entry.kind else {
                declarations.extend(self.placed(entry, Place::Module));
                continue;
            };
            if let Some(first) = declarations.first() {
                let error = Diagnostic::error(
                    codes::MISPLACED,
                    import.span,
                    "imports must come before all declarations",
                );
                self.report(error.also(first.span, "move it above this"));
            }
            imports.push(*import);
        }
        let (extensions, span) =
            (self.input.extensions, Span::new(self.file.path, 0, self.file.text().len()));
        Parsed::Module(Box::new(Module { name, exports, imports, declarations, extensions, span }))
    }

    pub fn import(&self, parts: ImportParts) -> Entry {
        let ImportParts { before, package, module, after, alias, mut list } = parts;
        match (before, after) {
            (Some(_), Some(again)) => {
                self.report(Diagnostic::error(
                    codes::MALFORMED,
                    again.span,
                    "this import says `qualified` twice",
                ));
            }
            (None, Some(after)) => {
                self.require(
                    Extension::ImportQualifiedPost,
                    after.span,
                    "`qualified` after the module's name",
                );
            }
            _ => {}
        }
        let package = package.map(|token| {
            self.require(Extension::PackageImports, token.span, "a package name in an import");
            Symbol::new(&self.string(token))
        });
        for item in list.iter_mut().flat_map(|list| &mut list.items) {
            item.name = self.unqualified(item.name).into();
        }
        let qualified = before.or(after).is_some();
        let import = Import { module, qualified, alias, package, list, span: self.span() };
        self.entry(Some(EntryKind::Import(Box::new(import))))
    }

    /// An entry of an export or import list. Among its members, `None` is `..`.
    pub fn entity(
        &self,
        namespace: Option<Token>,
        name: QualifiedName,
        members: Option<Vec<Option<QualifiedName>>>,
    ) -> Item {
        let members = members.map(|members| self.members(members));
        let kind = match namespace {
            Some(keyword) if keyword.kind == Kind::Pattern => ItemKind::Pattern,
            Some(keyword) => {
                self.require(
                    Extension::ExplicitNamespaces,
                    keyword.span,
                    "`type` in a list of names",
                );
                ItemKind::Type(members)
            }
            None if name.is_constructor() || members.is_some() => ItemKind::Type(members),
            None => ItemKind::Value,
        };
        Item { name, kind, span: self.span() }
    }

    fn members(&self, written: Vec<Option<QualifiedName>>) -> Members {
        let all = written.iter().any(Option::is_none);
        if all && written.len() > 1 {
            self.require(Extension::PatternSynonyms, self.span(), "`..` beside other names");
        }
        Members {
            all,
            names: written.into_iter().flatten().map(QualifiedName::identifier).collect(),
        }
    }

    pub(super) fn string(&self, token: Token) -> String {
        match self.literal(token) {
            Literal::String(text) => text.into_iter().filter_map(char::from_u32).collect(),
            _ => String::new(),
        }
    }
}
