//! Foreign imports.

use dictum_lexer::{Kind, Token};
use dictum_source::{Span, Symbol};
use dictum_syntax::{Convention, DeclarationKind, Extension, Foreign, ForeignTarget, Type};

use super::{Builder, Entry, identifier};

const FORM: &str = "write `foreign import ccall unsafe \"sin\" sine :: Double -> Double`";

impl Builder<'_> {
    /// `words` are all that stands between `import` and `::`.
    pub fn foreign_import(&self, words: Vec<Token>, ty: Type) -> Entry {
        self.require(Extension::ForeignFunctionInterface, self.keyword(), "a foreign import");
        match self.foreign(&words, ty) {
            Some(foreign) => self.declare(DeclarationKind::Foreign(foreign)),
            None => self.entry(None),
        }
    }

    pub fn foreign_export(&self) -> Entry {
        self.entry(self.unsupported(self.keyword(), "`foreign export`"))
    }

    fn foreign(&self, words: &[Token], ty: Type) -> Option<Foreign> {
        let malformed = || self.malformed(self.span(), "this foreign import is malformed", FORM);
        let [convention, middle @ .., name] = words else { return malformed() };
        let is_safety =
            |word: &Token| matches!(word.text.as_str(), "safe" | "unsafe" | "interruptible");
        let (entity, span) = match &middle[usize::from(middle.first().is_some_and(is_safety))..] {
            _ if name.kind == Kind::String => return malformed(),
            [] => (String::new(), name.span),
            [entity] if entity.kind == Kind::String => (self.string(*entity), entity.span),
            _ => return malformed(),
        };
        let convention = self.convention(*convention)?;
        let target = match convention {
            Convention::Primitive if entity.is_empty() => ForeignTarget::Function(name.text),
            Convention::Primitive => ForeignTarget::Function(Symbol::new(&entity)),
            Convention::C => self.c_target(&entity, span, name.text)?,
        };
        Some(Foreign { convention, target, name: identifier(*name), ty })
    }

    fn convention(&self, word: Token) -> Option<Convention> {
        match word.text.as_str() {
            "ccall" | "stdcall" => Some(Convention::C),
            "capi" => {
                self.require(Extension::CApiFFI, word.span, "the `capi` convention");
                Some(Convention::C)
            }
            "prim" => Some(Convention::Primitive),
            _ => {
                self.malformed(word.span, "expected the calling convention `ccall` or `capi`", FORM)
            }
        }
    }

    /// Reads `[static] [header.h] [&] [name]`.
    fn c_target(&self, entity: &str, span: Span, default: Symbol) -> Option<ForeignTarget> {
        let spaced = entity.replace('&', " & ");
        let words: Vec<_> = spaced.split_whitespace().collect();
        let after_static = words.strip_prefix(&["static"]).unwrap_or(&words);
        let has_header = after_static.first().is_some_and(|word| word.ends_with(".h"));
        let is_name = |word: &str| word.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
        Some(match after_static[usize::from(has_header)..] {
            ["dynamic"] if words.len() == 1 => ForeignTarget::Dynamic,
            ["wrapper"] if words.len() == 1 => return self.unsupported(span, "a `wrapper` import"),
            ["value", _] => return self.unsupported(span, "a `value` import"),
            [] => ForeignTarget::Function(default),
            ["&"] => ForeignTarget::Address(default),
            [name] if is_name(name) => ForeignTarget::Function(name.into()),
            ["&", name] if is_name(name) => ForeignTarget::Address(name.into()),
            _ => return self.malformed(span, "this does not name a C function or address", FORM),
        })
    }
}
