//! The grammar's actions: they make the tree, and refuse what the grammar was too wide to.
//!
//! # Note: stand-ins
//!
//! Until the `=` in `f x@(Just _) = ..`, nobody knows that `x@(Just _)` is a pattern, so it is
//! parsed as an expression, and there is no such expression. What is not an expression is set aside
//! under a name that nobody could write, and a variable of that name stands in for it. Converting
//! the variable to a pattern claims it back. One that is never claimed was in a real expression,
//! and is an error. Strictness marks and record fields stand in types in the same way.

mod bindings;
mod classes;
mod data;
mod entries;
mod expressions;
mod families;
mod foreign;
mod modules;
mod patterns;
mod types;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use dictum_lexer::{Token, Tokens, needs_extension};
use dictum_source::{Diagnostic, SourceFile, Span, Symbol};
use dictum_syntax::{
    ConstructorField, Extension, Identifier, Literal, Module, Pattern, QualifiedName, Type,
};

use crate::{codes, grammar};
pub use bindings::SynonymHead;
pub use classes::{formula, overlap};
pub use data::{DataItem, FieldGroup};
pub use entries::Entry;
pub use expressions::{Head, Opener, RecordEntry};
pub use families::TypeItem;
pub use modules::ImportParts;

pub enum Parsed {
    Module(Box<Module>),
    Type(Type),
}

pub struct Builder<'a> {
    pub file: &'a SourceFile,
    pub input: &'a Tokens,
    /// Every token shifted, if that is wanted.
    pub trace: RefCell<Option<Vec<Token>>>,
    span: Cell<Span>,
    /// One for each declaration that was abandoned.
    syntax_errors: RefCell<Vec<Diagnostic>>,
    /// Faults found in what the grammar accepted.
    diagnostics: RefCell<Vec<Diagnostic>>,
    /// Uses of extensions that are off. Some are waived once it is known where they stand.
    requirements: RefCell<Vec<(Extension, Span, &'static str)>>,
    stand_ins: RefCell<BTreeMap<Symbol, (StandIn, Span)>>,
    stand_ins_made: Cell<usize>,
}

/// See the note on stand-ins.
enum StandIn {
    Pattern(Pattern),
    MarkedField(ConstructorField),
    Record(Vec<ConstructorField>),
}

const STAND_IN_PREFIX: &str = "stand-in ";

pub fn pushed<T>(mut items: Vec<T>, item: T) -> Vec<T> {
    items.push(item);
    items
}

pub fn identifier(token: Token) -> Identifier {
    Identifier { text: token.text, span: token.span }
}

pub fn module_name(token: Token) -> Identifier {
    let name = QualifiedName { qualifier: token.qualifier, text: token.text, span: token.span };
    Identifier { text: Symbol::new(&name.to_string()), span: token.span }
}

impl<'a> Builder<'a> {
    pub fn new(file: &'a SourceFile, input: &'a Tokens) -> Builder<'a> {
        Builder {
            file,
            input,
            trace: RefCell::default(),
            span: Cell::new(Span::new(file.path, 0, 0)),
            syntax_errors: RefCell::default(),
            diagnostics: RefCell::default(),
            requirements: RefCell::default(),
            stand_ins: RefCell::default(),
            stand_ins_made: Cell::default(),
        }
    }

    pub fn parse(&self) -> Option<Parsed> {
        grammar::StartParser::new().parse(self, std::iter::empty::<(u32, Token, u32)>()).ok()
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        let mut diagnostics = self.diagnostics.into_inner();
        diagnostics.extend(self.syntax_errors.into_inner());
        // What was never meant as a pattern is not faulted for being a bad one.
        let unclaimed: Vec<_> = self.stand_ins.borrow().values().map(|(_, span)| *span).collect();
        diagnostics.retain(|it| {
            it.code != codes::NOT_A_PATTERN
                || !it.span().is_some_and(|inner| unclaimed.iter().any(|span| span.contains(inner)))
        });
        let requirements = self.requirements.into_inner().into_iter();
        diagnostics.extend(
            requirements.map(|(extension, span, what)| needs_extension(extension, span, what)),
        );
        diagnostics.extend(self.stand_ins.into_inner().into_values().map(|(stand_in, span)| {
            match stand_in {
                StandIn::Pattern(pattern) => patterns::not_an_expression(&pattern),
                StandIn::MarkedField(_) => Diagnostic::error(
                    codes::MALFORMED,
                    span,
                    "a strictness mark can stand only on a whole field of a constructor",
                )
                .hint("if the field's type is several words, put it in parentheses: `!(Maybe a)`"),
                StandIn::Record(_) => Diagnostic::error(
                    codes::MALFORMED,
                    span,
                    "fields in braces can stand only after the name of a constructor",
                )
                .hint("declare a record as `data T = T { field :: Int }`"),
            }
        }));
        diagnostics
    }

    /// The span of the rule being reduced.
    pub fn span(&self) -> Span {
        self.span.get()
    }

    pub fn enter(&self, span: Span) {
        self.span.set(span);
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.input.extensions.has(extension)
    }

    /// Gives up on all that has been built from `start` on.
    pub fn abandon(&self, start: u32, error: Option<Diagnostic>) {
        self.forget(Span { start, end: u32::MAX, ..self.span() });
        let mut diagnostics = self.diagnostics.borrow_mut();
        while diagnostics.pop_if(|it| it.span().is_some_and(|span| span.start >= start)).is_some() {
        }
        self.syntax_errors.borrow_mut().extend(error);
    }

    /// A name, whose span takes in any parentheses or backticks.
    pub fn name(&self, token: Token) -> QualifiedName {
        QualifiedName { qualifier: token.qualifier, text: token.text, span: self.span() }
    }

    pub fn literal(&self, token: Token) -> Literal {
        self.input.literals[token.literal as usize].clone()
    }

    fn report(&self, error: Diagnostic) {
        self.diagnostics.borrow_mut().push(error);
    }

    /// Reports something that is left out of the tree, with whatever is inside it.
    fn reject<T>(&self, error: Diagnostic) -> Option<T> {
        self.forget(error.span().map_or(self.span(), |span| span.to(self.span())));
        self.report(error);
        None
    }

    fn malformed<T>(&self, span: Span, message: &str, hint: &str) -> Option<T> {
        self.reject(Diagnostic::error(codes::MALFORMED, span, message).hint(hint))
    }

    fn unsupported<T>(&self, span: Span, what: &str) -> Option<T> {
        let message = format!("{what} is not supported");
        self.reject(Diagnostic::error(dictum_lexer::codes::UNSUPPORTED, span, message))
    }

    fn forget(&self, region: Span) {
        self.stand_ins.borrow_mut().retain(|_, (_, span)| !region.contains(*span));
        let mut requirements = self.requirements.borrow_mut();
        while requirements.pop_if(|(_, span, _)| region.contains(*span)).is_some() {}
    }

    fn require(&self, extension: Extension, span: Span, what: &'static str) {
        if !self.has(extension) {
            self.requirements.borrow_mut().push((extension, span, what));
        }
    }

    /// Withdraws the requirement of an extension for what starts where `span` does.
    fn waive(&self, extension: Extension, span: Span) {
        let mut requirements = self.requirements.borrow_mut();
        let found =
            requirements.iter().rposition(|it| it.0 == extension && it.1.start == span.start);
        if let Some(index) = found {
            requirements.remove(index);
        }
    }

    fn set_aside(&self, stand_in: StandIn) -> Identifier {
        let number = self.stand_ins_made.replace(self.stand_ins_made.get() + 1);
        let text = Symbol::new(&format!("{STAND_IN_PREFIX}{number}"));
        self.stand_ins.borrow_mut().insert(text, (stand_in, self.span()));
        Identifier { text, span: self.span() }
    }

    /// Takes back what a variable stands in for, if it is a stand-in.
    fn claim(&self, name: Symbol) -> Option<StandIn> {
        is_stand_in(name)
            .then(|| self.stand_ins.borrow_mut().remove(&name))
            .flatten()
            .map(|it| it.0)
    }

    /// A name that is being defined.
    fn unqualified(&self, name: QualifiedName) -> Identifier {
        if name.qualifier.is_some() {
            let message = format!("`{name}` cannot have a qualifier here");
            let error = Diagnostic::error(codes::MALFORMED, name.span, message);
            self.report(error.hint(format!("write just `{}`", name.text)));
        }
        name.identifier()
    }

    fn tokens_in(&self, span: Span) -> impl Iterator<Item = &'a Token> {
        let first = self.input.tokens.partition_point(|token| token.span.start < span.start);
        self.input.tokens[first..].iter().take_while(move |token| token.span.start < span.end)
    }

    /// The first token of the rule being reduced.
    fn keyword(&self) -> Span {
        self.tokens_in(self.span()).next().map_or(self.span(), |token| token.span)
    }
}

fn is_stand_in(name: Symbol) -> bool {
    name.as_str().starts_with(STAND_IN_PREFIX)
}
