//! The `tokens` dump: each token as the grammar received it, with those that layout added.
//!
//! ```text
//! 1:1     {           layout
//! 1:1     main        variable
//! 1:6     =           punctuation
//! ```

use dictum_lexer::{Extent, Kind};
use dictum_source::SourceFile;

use crate::Options;
use crate::builder::Builder;

pub fn dump_tokens(file: &SourceFile, options: &Options) -> String {
    let (tokens, _) = dictum_lexer::tokenize(file, options, Extent::Whole);
    let builder = Builder::new(file, &tokens);
    builder.trace.replace(Some(Vec::new()));
    builder.parse();
    let shifted = builder.trace.take().unwrap_or_default();
    let lines = shifted.iter().filter(|token| token.kind != Kind::End).map(|token| {
        let position = file.position(token.span.start);
        let text = match token.kind {
            Kind::OpenBlock => "{",
            Kind::NextItem => ";",
            Kind::CloseBlock => "}",
            _ => file.slice(token.span),
        };
        let place = format!("{}:{}", position.line, position.column);
        let text = text.replace(char::is_control, " ");
        format!("{place:<7} {text:<19} {}\n", class(token.kind))
    });
    lines.collect()
}

#[rustfmt::skip]
fn class(kind: Kind) -> &'static str {
    use Kind::*;
    match kind {
        Variable | QualifiedVariable => "variable",
        Constructor | QualifiedConstructor => "constructor",
        Operator | QualifiedOperator => "operator",
        ConstructorOperator | QualifiedConstructorOperator => "constructor operator",
        ImplicitParameter => "implicit parameter",
        Integer => "integer",
        Fractional => "fraction",
        Char => "character",
        String => "string",
        Case | Class | Data | Default | Deriving | Do | Else | Foreign | If | Import | In | Infix
        | Infixl | Infixr | Instance | Let | Mdo | Module | Newtype | Of | Then | Type | Where
        | Anyclass | As | Cases | Family | Forall | Hiding | Pattern | Qualified | Rec | Role | Safe
        | Stock | Via => "keyword",
        InlinePragma | MinimalPragma | CompletePragma | OverlapPragma | ClosePragma => "pragma",
        OpenBlock | NextItem | CloseBlock => "layout",
        _ => "punctuation",
    }
}
