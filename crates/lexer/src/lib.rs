//! Text to tokens.
//!
//! A file goes through [`decode`], then through [`tokenize`], which blanks the prose of a literate
//! file, reads the `LANGUAGE` pragmas, runs the C preprocessor if they ask for it, and scans what
//! is left. Spans always refer to the decoded file. Layout is the parser's job: each token only
//! records its column, and whether it is the first on its line.

mod characters;
pub mod codes;
mod cpp;
mod decode;
mod literate;
mod number;
mod pragmas;
mod scan;
#[cfg(test)]
mod tests;
mod text;
mod token;

use std::collections::BTreeMap;
use std::path::PathBuf;

use dictum_source::{Diagnostic, SourceFile};
use dictum_syntax::{Extension, Extensions, Literal};

pub use decode::{decode, is_wide};
pub use pragmas::needs_extension;
pub use token::{Kind, Token};

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The names given with `-X`, which a file's own pragmas override.
    pub extensions: Vec<String>,
    /// The text of the files that `#include` may name. The lexer reads no file itself: it lists
    /// those that it lacks in [`Tokens::missing_includes`].
    pub includes: BTreeMap<PathBuf, String>,
}

/// A file's tokens, and the language that they are in.
pub struct Tokens {
    /// The last is always [`Kind::End`].
    pub tokens: Vec<Token>,
    /// The values that [`Token::literal`] refers to.
    pub literals: Vec<Literal>,
    pub extensions: Extensions,
    /// The words of the `OPTIONS_GHC` pragmas.
    pub options: Vec<String>,
    pub missing_includes: Vec<PathBuf>,
}

/// How much of a file to scan.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Whole,
    /// At least the `module` line and the imports.
    Header,
}

pub fn tokenize(file: &SourceFile, options: &Options, extent: Extent) -> (Tokens, Vec<Diagnostic>) {
    let mut diagnostics = Vec::new();
    let text = literate::code(file, &mut diagnostics);
    let mut settings = pragmas::read(file.path, &text, &options.extensions);
    let expansion = settings.extensions.has(Extension::CPP).then(|| {
        cpp::preprocess(file, &text, &settings.options, &options.includes, &mut diagnostics)
    });
    if let Some(expansion) = &expansion {
        settings = pragmas::read(file.path, &expansion.text, &options.extensions);
    }
    let text = expansion.as_ref().map_or(&*text, |expansion| &expansion.text);
    let mut scanned = scan::scan(file.path, text, settings.extensions, extent);
    settings.diagnostics.append(&mut scanned.diagnostics);
    if let Some(expansion) = &expansion {
        expansion.restore_spans(&mut scanned.tokens, &mut settings.diagnostics);
    }
    diagnostics.append(&mut settings.diagnostics);
    let tokens = Tokens {
        tokens: scanned.tokens,
        literals: scanned.literals,
        extensions: settings.extensions,
        options: settings.options,
        missing_includes: expansion.map(|it| it.missing_includes).unwrap_or_default(),
    };
    (tokens, diagnostics)
}

/// Scans a piece of Haskell that is not a file, such as a constraint on the command line.
pub fn tokenize_fragment(file: &SourceFile, extensions: Extensions) -> (Tokens, Vec<Diagnostic>) {
    let scan::Scanned { tokens, literals, diagnostics } =
        scan::scan(file.path, file.text(), extensions, Extent::Whole);
    (
        Tokens { tokens, literals, extensions, options: Vec::new(), missing_includes: Vec::new() },
        diagnostics,
    )
}
