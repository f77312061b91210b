//! The `LANGUAGE` and `OPTIONS_GHC` pragmas at the top of a file.

use dictum_source::{Diagnostic, Span, Symbol};
use dictum_syntax::{Extension, Extensions, Language, SwitchError};

use crate::characters::{comment_length, run};
use crate::codes;

pub struct Settings {
    pub extensions: Extensions,
    pub options: Vec<String>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Those of the extensions behind GHC's old flag `-fglasgow-exts` that dictum has.
const GLASGOW_EXTENSIONS: &str = "\
    ConstrainedClassMethods DeriveDataTypeable DeriveGeneric DeriveTraversable EmptyDataDecls \
    ExistentialQuantification FlexibleContexts FlexibleInstances ForeignFunctionInterface \
    FunctionalDependencies GeneralizedNewtypeDeriving ImplicitParams KindSignatures \
    LiberalTypeSynonyms MagicHash ParallelListComp PatternGuards PostfixOperators RankNTypes \
    RecursiveDo ScopedTypeVariables StandaloneDeriving TypeOperators UnicodeSyntax";

/// The error for syntax whose extension is off. `what` is a singular noun phrase.
pub fn needs_extension(extension: Extension, span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(
        codes::EXTENSION_OFF,
        span,
        format!("{what} needs the `{extension}` extension"),
    )
    .hint(format!("add `{{-# LANGUAGE {extension} #-}}` at the top of the file"))
}

pub fn read(path: Symbol, text: &str, switches: &[String]) -> Settings {
    let mut names: Vec<_> = switches.iter().map(|name| (name.as_str(), None)).collect();
    let mut options = Vec::new();
    for (start, pragma) in leading_pragmas(text) {
        let mut words = words(path, start, pragma);
        let keyword = words.next().map_or(String::new(), |(word, _)| word.to_ascii_uppercase());
        match keyword.as_str() {
            "LANGUAGE" => names.extend(words.map(|(word, span)| (word, Some(span)))),
            "OPTIONS_GHC" | "OPTIONS" => {
                for (word, span) in words {
                    let named = switched_by_flag(word).split_whitespace();
                    names.extend(named.map(|name| (name, Some(span))));
                    options.push(word.to_owned());
                }
            }
            _ => {}
        }
    }
    let language = names.iter().rev().find_map(|(name, _)| Language::from_name(name));
    let mut extensions = language.unwrap_or_default().extensions();
    let mut diagnostics = Vec::new();
    for (name, span) in names {
        match extensions.switch(name) {
            Ok(switched) => extensions = switched,
            Err(error) => diagnostics.push(refusal(error, name, span)),
        }
    }
    Settings { extensions, options, diagnostics }
}

/// The names of the extensions that one of GHC's flags stands for.
fn switched_by_flag(flag: &str) -> &str {
    match flag {
        "-cpp" => "CPP",
        "-fglasgow-exts" => GLASGOW_EXTENSIONS,
        _ => flag.strip_prefix("-X").unwrap_or(""),
    }
}

/// The offset and the inside of each pragma before the first token.
fn leading_pragmas(text: &str) -> Vec<(usize, &str)> {
    let mut pragmas = Vec::new();
    let mut offset = 0;
    loop {
        offset += run(&text[offset..], char::is_whitespace);
        let rest = &text[offset..];
        if rest.starts_with("--") || rest.starts_with('#') {
            offset += run(rest, |character| character != '\n');
        } else if let Some(length) = rest.starts_with("{-").then(|| comment_length(rest)).flatten()
        {
            let inside = rest[..length].strip_prefix("{-#").and_then(|it| it.strip_suffix("#-}"));
            pragmas.extend(inside.map(|inside| (offset + "{-#".len(), inside)));
            offset += length;
        } else {
            return pragmas;
        }
    }
}

/// Splits a pragma at spaces and commas, leaving out comments and lines for the preprocessor.
fn words(path: Symbol, start: usize, pragma: &str) -> impl Iterator<Item = (&str, Span)> {
    let is_separator = |character: char| character.is_whitespace() || character == ',';
    let mut offset = 0;
    std::iter::from_fn(move || {
        loop {
            offset += run(&pragma[offset..], is_separator);
            let rest = &pragma[offset..];
            if rest.starts_with("-- ") || rest.starts_with('#') {
                offset += run(rest, |character| character != '\n');
            } else if rest.starts_with("{-") {
                offset += comment_length(rest)?;
            } else {
                let word = &rest[..run(rest, |character| !is_separator(character))];
                let span = Span::new(path, start + offset, start + offset + word.len());
                offset += word.len();
                return (!word.is_empty()).then_some((word, span));
            }
        }
    })
}

fn refusal(error: SwitchError, name: &str, span: Option<Span>) -> Diagnostic {
    let report = |code, message: String| match span {
        Some(span) => Diagnostic::error(code, span, message),
        None => Diagnostic::unplaced(code, message),
    };
    if error == SwitchError::Unsupported {
        return report(codes::UNSUPPORTED, format!("the `{name}` extension is not supported"))
            .hint("if the module does not really use it, remove it");
    }
    let error = report(codes::UNKNOWN_EXTENSION, format!("there is no extension named `{name}`"));
    let distance = |known: &str| strsim::osa_distance(&known.to_lowercase(), &name.to_lowercase());
    let known = Extension::ALL.iter().map(|extension| extension.name());
    match known.chain(Extension::unsupported()).min_by_key(|known| distance(known)) {
        Some(nearest) if distance(nearest) <= name.len() / 4 => {
            error.hint(format!("did you mean `{nearest}`?"))
        }
        _ => error,
    }
}
