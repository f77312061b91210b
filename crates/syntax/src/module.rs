//! Modules, with their exports and imports.

use dictum_source::{Span, Symbol};

use crate::{Declaration, Extensions, Identifier, QualifiedName};

#[derive(Clone, Debug)]
pub struct Module {
    /// Absent when the file has no `module` line, which stands for `module Main (main) where`.
    pub name: Option<Identifier>,
    pub exports: Option<Vec<Export>>,
    /// Only those that are written: the implicit import of `Prelude` is not among them.
    pub imports: Vec<Import>,
    /// A declaration with a syntax error is left out.
    pub declarations: Vec<Declaration>,
    pub extensions: Extensions,
    /// The whole file.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Export {
    Item(Item),
    /// `module M`
    Module(Identifier),
}

#[derive(Clone, Debug)]
pub struct Import {
    pub module: Identifier,
    pub qualified: bool,
    pub alias: Option<Identifier>,
    /// `import "containers" Data.Map`
    pub package: Option<Symbol>,
    pub list: Option<ImportList>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ImportList {
    pub hiding: bool,
    pub items: Vec<Item>,
}

/// An entry in an export or import list. In an import list the name has no qualifier.
#[derive(Clone, Debug)]
pub struct Item {
    pub name: QualifiedName,
    pub kind: ItemKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ItemKind {
    /// `x` or `(+)`
    Value,
    /// `pattern P`
    Pattern,
    /// A type or class: `T`, `type (+)`, or with members `T(..)`, `T(A, b)`.
    Type(Option<Members>),
}

/// What stands in the parentheses after a type or class. `T(.., P)` has both parts.
#[derive(Clone, Debug)]
pub struct Members {
    pub all: bool,
    pub names: Vec<Identifier>,
}
