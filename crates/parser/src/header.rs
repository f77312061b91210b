//! A module's name and imports, found without parsing it.

use std::path::PathBuf;

use dictum_lexer::{Extent, Kind, Token, Tokens};
use dictum_source::{SourceFile, Span, Symbol};
use dictum_syntax::{Extension, Extensions};

use crate::Options;
use crate::builder::module_name;

#[derive(Clone, Debug)]
pub struct Header {
    pub name: Option<Symbol>,
    /// The implicit import of `Prelude` is last, with an empty span at the start of the file.
    pub imports: Vec<(Symbol, Span)>,
    /// The words of the `OPTIONS_GHC` pragmas.
    pub options: Vec<String>,
    pub extensions: Extensions,
    /// Files named by `#include`. Add them to [`Options::includes`], and ask again.
    pub missing_includes: Vec<PathBuf>,
}

/// Never fails: whatever is wrong here is reported when the module is parsed.
pub fn header(file: &SourceFile, options: &Options) -> Header {
    let (scanned, _) = dictum_lexer::tokenize(file, options, Extent::Header);
    let named_after = |keyword| {
        let tokens = scanned.tokens.iter().enumerate();
        let positions = tokens.filter(move |(_, token)| token.kind == keyword);
        positions.filter_map(|(index, _)| first_module(&scanned.tokens[index + 1..]))
    };
    let name = named_after(Kind::Module).next().map(|(name, _)| name);
    let mut imports: Vec<_> = named_after(Kind::Import).collect();
    let prelude = Symbol::new("Prelude");
    let has_prelude = name == Some(prelude) || imports.iter().any(|(name, _)| *name == prelude);
    if scanned.extensions.has(Extension::ImplicitPrelude) && !has_prelude {
        imports.push((prelude, Span::new(file.path, 0, 0)));
    }
    let Tokens { options, extensions, missing_includes, .. } = scanned;
    Header { name, imports, options, extensions, missing_includes }
}

fn first_module(tokens: &[Token]) -> Option<(Symbol, Span)> {
    let is_modifier = |token: &&Token| {
        token.kind == Kind::String || matches!(token.soft, Some(Kind::Qualified | Kind::Safe))
    };
    let token = tokens.iter().find(|token| !is_modifier(token))?;
    let is_module = matches!(token.kind, Kind::Constructor | Kind::QualifiedConstructor);
    is_module.then(|| (module_name(*token).text, token.span))
}
