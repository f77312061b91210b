use dictum_source::{Code, SourceFile};
use dictum_syntax::{Extension, Literal};

use crate::{Extent, Kind, Options, Tokens, codes, decode, tokenize};

fn scan_with(path: &str, text: &str, options: &Options) -> (Tokens, Vec<Code>) {
    let file = SourceFile::new(path.into(), text.into());
    let (tokens, diagnostics) = tokenize(&file, options, Extent::Whole);
    (tokens, diagnostics.iter().map(|diagnostic| diagnostic.code).collect())
}

fn scan(text: &str) -> Tokens {
    let (tokens, errors) = scan_with("Test.hs", text, &Options::default());
    assert_eq!(errors, [], "in {text}");
    tokens
}

fn names(tokens: &Tokens) -> String {
    let names = tokens.tokens.iter().map(|token| token.text.as_str());
    names.filter(|name| !name.is_empty()).collect::<Vec<_>>().join(" ")
}

fn fraction(mantissa: i64, exponent: i64) -> Literal {
    Literal::Fractional { mantissa: mantissa.into(), exponent }
}

#[test]
fn numbers() {
    let integers = [31, 8, 5, 1000, 1, 5].map(|value| Literal::Integer(value.into()));
    assert_eq!(scan("0x1F 0o10 0b101 1_000 [1..5]").literals, integers);
    let fractions = [fraction(15, 2), fraction(2, -3), fraction(1875, -3), fraction(4, 0)];
    assert_eq!(scan("1.5e3 2E-3 0xFp-3 0x1p2").literals, fractions);
    let whole = scan("{-# LANGUAGE NumDecimals, NegativeLiterals #-} 1.5e1 1.5 (-2) x-3").literals;
    let integer = |value: i32| Literal::Integer(value.into());
    assert_eq!(whole, [integer(15), fraction(15, -1), integer(-2), integer(3)]);
}

#[test]
fn escapes() {
    let literals = scan("\"\\SOH\\SO\\&H\\^A\\x41\\1234\\ \n \\\\DEL\\55296\" '\\'' 'é'").literals;
    let text = Literal::String(vec![1, 14, 72, 1, 65, 1234, 127, 0xD800]);
    assert_eq!(literals, [text, Literal::Char(39), Literal::Char(0xE9)]);
}

#[test]
fn comments_and_operators_made_of_dashes() {
    assert_eq!(
        names(&scan("a --> b --- c\nd {- e {- f -} -} |-- g {-# SCC h #-}")),
        "a --> b d |-- g"
    );
}

#[test]
fn qualified_names() {
    use Kind::*;
    let tokens = scan("A.B.c A.B A.. A.:+ a.b Größe.λ").tokens;
    let kinds: Vec<_> = tokens.iter().map(|token| token.kind).collect();
    let qualified =
        [QualifiedVariable, QualifiedConstructor, QualifiedOperator, QualifiedConstructorOperator];
    assert_eq!(
        kinds,
        [&qualified[..], &[Variable, Operator, Variable, QualifiedVariable, End]].concat()
    );
    assert_eq!(tokens[0].qualifier, Some("A.B".into()));
}

#[test]
fn columns_count_characters_and_tab_stops() {
    let tokens = scan("é a\tb\n\u{A0}\tc").tokens;
    assert_eq!(tokens[..4].iter().map(|token| token.column).collect::<Vec<_>>(), [1, 3, 9, 9]);
}

#[test]
fn the_language_is_chosen_before_its_extensions() {
    let extensions =
        scan("{-# language GADTs #-}\n-- a\n{-# OPTIONS_GHC -XHaskell98 #-}").extensions;
    assert!(extensions.has(Extension::MonoLocalBinds) && extensions.has(Extension::NPlusKPatterns));
    assert!(!extensions.has(Extension::BangPatterns));
}

#[test]
fn literate_code_keeps_its_offsets() {
    let text = "Prosé\n\n> a\n\n\\begin{code}\nb\n\\end{code}\nc";
    let (tokens, errors) = scan_with("Test.lhs", text, &Options::default());
    assert_eq!((names(&tokens).as_str(), errors), ("a b", vec![]));
    assert_eq!(tokens.tokens[0].span.start as usize, text.find("> a").unwrap() + 2);
}

#[test]
fn macros_expand_and_spans_point_at_their_use() {
    let text = "{-# LANGUAGE CPP #-}\n#define PASTE(a, b) a/**/b \\\n  c\n#define LOOP LOOP\n\
        #if defined(NONE) || !MIN_VERSION_base(4,9,0)\nno\n\
        #elif 1 + 2 * 3 == 7\nPASTE(x,y) LOOP z\n\
        #else\n#error no\n#endif\n";
    let tokens = scan(text);
    assert_eq!(names(&tokens), "xy c LOOP z");
    let under = |index: usize| tokens.tokens[index].span;
    let slice = |index| &text[under(index).start as usize..under(index).end as usize];
    assert_eq!([slice(1), slice(3)], ["PASTE(x,y)", "z"]);
}

#[test]
fn macros_that_double_are_cut_short() {
    let doubling: String = (0..60).map(|n| format!("#define M{} M{n} M{n}\n", n + 1)).collect();
    let text = format!("{{-# LANGUAGE CPP #-}}\n{doubling}M60");
    assert_eq!(scan_with("Test.hs", &text, &Options::default()).1, [codes::PREPROCESSOR]);
}

#[test]
fn included_files_are_asked_for_and_then_used() {
    let text = "#include \"names.h\"\nNAME";
    let mut options = Options { extensions: vec!["CPP".into()], ..Options::default() };
    let (tokens, errors) = scan_with("src/Test.hs", text, &options);
    assert_eq!(
        (tokens.missing_includes, errors),
        (vec!["src/names.h".into()], vec![codes::PREPROCESSOR])
    );
    options.includes.insert("src/names.h".into(), "#define NAME b\na\n".into());
    assert_eq!(names(&scan_with("src/Test.hs", text, &options).0), "a b");
    options.includes.insert("src/names.h".into(), "#include \"names.h\"".into());
    assert_eq!(scan_with("src/Test.hs", text, &options).1, [codes::PREPROCESSOR]);
}

#[test]
fn every_encoding_gives_the_same_text() {
    let clean = "-- é\nx = 1\n";
    let wide = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{clean}").encode_utf16().flat_map(unit).collect()
    };
    let forms: [Vec<u8>; 7] = [
        format!("\u{FEFF}{clean}").into(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        format!("{clean}\x1A").into(),
        b"-- \xE9\nx = 1\n".into(),
        wide(u16::to_le_bytes),
        wide(u16::to_be_bytes),
    ];
    for bytes in forms {
        let (file, errors) = decode("Test.hs".into(), &bytes);
        assert_eq!((file.text(), errors), (clean, vec![]));
    }
}

#[test]
fn bytes_that_would_be_a_guess_are_refused() {
    for bytes in [&b"x = \"caf\xE9\""[..], b"caf\xE9 = 1", b"\x7FELF\0\0\0", b"\xFF\xFEa"] {
        let errors = decode("Test.hs".into(), bytes).1;
        assert_eq!(errors.iter().map(|error| error.code).collect::<Vec<_>>(), [codes::ENCODING]);
    }
}
