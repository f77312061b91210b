use dictum_source::{Code, SourceFile};
use dictum_syntax::Extensions;

use crate::{Options, codes, header, parse, parse_type};

fn file(text: &str) -> SourceFile {
    SourceFile::new("Test.hs".into(), text.into())
}

fn run(extensions: &str, text: &str) -> (String, Vec<Code>) {
    let extensions = extensions.split_whitespace().map(String::from).collect();
    let (module, errors) = parse(&file(text), &Options { extensions, ..Options::default() });
    (module.to_string(), errors.iter().map(|error| error.code).collect())
}

/// Checks that layout means what the explicit form does.
fn check_layout(implicit: &str, explicit: &str) {
    let extensions = "MultiWayIf LambdaCase BlockArguments NondecreasingIndentation";
    let expected = run(extensions, explicit);
    assert_eq!(expected.1, [], "in {explicit}");
    assert_eq!(run(extensions, implicit), expected, "in {implicit}");
}

#[test]
fn a_token_closes_as_many_blocks_as_it_needs() {
    check_layout("x = (do do a)", "x = (do { do { a } })");
    check_layout("x = [do a $ do b, c]", "x = [do { a $ do { b } }, c]");
    check_layout(
        "x = let a = case b of C -> do d in a",
        "x = let { a = case b of { C -> do { d } } } in a",
    );
    check_layout("x = let { a = do b } in a", "x = let { a = do { b } } in a");
    check_layout("f x | let y = 1 = y", "f x | let { y = 1 } = y");
    check_layout("x = [case a of B -> 1 | c <- d]", "x = [case a of { B -> 1 } | c <- d]");
    check_layout("x = [do a .. b]", "x = [do { a } .. b]");
    check_layout("x = (case a of, 2)", "x = (case a of {}, 2)");
    check_layout("x = if a then do b else c", "x = if a then do { b } else c");
}

#[test]
fn indentation_makes_blocks() {
    check_layout("x = do\n  a\n  where a = 1", "x = do { a } where { a = 1 }");
    check_layout("x = do\n  a\n  `b` c", "x = do { a } `b` c");
    check_layout("x = do\n  if a\n  then b\n  else c\n  d", "x = do { if a then b else c; d }");
    check_layout("x = do\n  a do\n  b\n  c", "x = do { a (do { b; c }) }");
    check_layout(
        "x = if | a -> if | b -> 1\n       | c -> 2",
        "x = if { | a -> if { | b -> 1 } | c -> 2 }",
    );
    check_layout("x = do\n  A {\nb = 1 }\n  c", "x = do { A { b = 1 }; c }");
    check_layout("class A a where\nx = 1", "{ class A a where {}; x = 1 }");
    check_layout("x = \\cases\n  a b -> 1\n  _ _ -> 2", "x = \\cases { a b -> 1; _ _ -> 2 }");
}

#[test]
fn soft_keywords_are_variables_elsewhere() {
    let words =
        "as hiding qualified family role forall via stock anyclass safe pattern rec mdo cases";
    let (tree, errors) = run("", &format!("x = f {words}"));
    assert_eq!(errors, []);
    assert!(tree.split_whitespace().skip(6).eq(words.split_whitespace()), "{tree}");
}

#[test]
fn each_extension_is_needed_and_is_enough() {
    let uses = [
        ("BangPatterns", "f !x = x"),
        ("BinaryLiterals", "x = 0b1"),
        ("BlockArguments", "x = f \\y -> y"),
        ("CApiFFI", "foreign import capi \"math.h sin\" f :: D"),
        ("CPP", "#define A"),
        ("MagicHash", "x = [f 1#, I# y#]"),
        ("DataKinds", "type T = '[A, 'B, 1]"),
        ("DefaultSignatures", "class C a where default f :: a"),
        ("DerivingStrategies", "data T = T deriving stock Eq"),
        ("DerivingVia", "deriving via A instance C T"),
        ("EmptyCase", "f x = case x of"),
        ("ExistentialQuantification", "data T = forall a. C a => T a"),
        ("ExplicitForAll", "f :: forall a {b}. a"),
        ("ExplicitNamespaces", "import M (type (+))"),
        ("ExtensibleRecords", "f #{ x = a | r } = #{ y := a | r } :: #{ y :: A | r }"),
        ("FunctionalDependencies", "class C a | -> a"),
        ("GADTs", "data T a where { A, B :: !a -> T a; C :: { x :: a } -> T a }"),
        ("ImplicitParams", "x = let ?y = 1 in ?y"),
        ("ImportQualifiedPost", "import M qualified"),
        ("InstanceSigs", "instance C T where f :: T"),
        ("KindSignatures", "data T (a :: *) = T"),
        ("LambdaCase", "f = \\case A -> 1"),
        ("LocalInstances", "x = let instance @o C o where f = 1 in f"),
        ("MultiParamTypeClasses", "class C a b"),
        ("MultiWayIf", "x = if | a -> b"),
        ("NPlusKPatterns", "f (n + 1) = n"),
        ("NamedFieldPuns", "f C { x } = x"),
        ("NumericUnderscores", "x = 1_000"),
        ("PackageImports", "import \"base\" M"),
        ("ParallelListComp", "x = [a | a <- b | c <- d]"),
        ("PatternSynonyms", "pattern P a <- Just a where P a = Just a"),
        ("RecordWildCards", "f C {..} = 1"),
        ("RecursiveDo", "x = mdo\n  a <- b\n  a"),
        ("RoleAnnotations", "type role T nominal _"),
        ("ScopedTypeVariables", "f (x :: a) = x"),
        ("StandaloneKindSignatures", "type T :: K"),
        ("StrictData", "data T = T ~A"),
        ("TupleSections", "x = (, 1)"),
        ("TypeApplications", "x = f @A"),
        ("TypeFamilies", "class C a where { type F a :: K; type F a = A; data D a }"),
        ("TypeFamilies", "type family F a where F A = B"),
        ("TypeOperators", "data a :+: b = a :*: b"),
        ("UnicodeSyntax", "f ∷ a → a"),
        ("ViewPatterns", "f (g -> x) = x"),
    ];
    for (extension, text) in uses {
        let language = "Haskell2010 StandaloneDeriving";
        assert_eq!(run(language, text).1, [dictum_lexer::codes::EXTENSION_OFF], "in {text}");
        assert_eq!(run(&format!("{language} {extension}"), text).1, [], "in {text}");
    }
}

#[test]
fn declarations_between_broken_ones_are_kept() {
    let (tree, errors) = run("", "a = (1\nb = 2\nc = if x then y\nd = 4\ne = 5 +\n");
    assert_eq!(errors, [codes::BRACKET, codes::SYNTAX, codes::SYNTAX]);
    assert_eq!(tree, "module Main\n\nequation b 2\n\nequation d 4\n");
}

#[test]
fn nesting_is_limited() {
    for opener in ["(", "[", "do ", "\\x -> "] {
        assert_eq!(run("", &format!("x = {}", opener.repeat(200_000))).1, [codes::TOO_DEEP]);
    }
}

#[test]
fn no_run_of_tokens_causes_a_panic() {
    let pieces: Vec<_> =
        "x y A M.b 1 \"s\" ' ( ) [ ] { } #{ , ; ` .. :: = \\ | <- -> => @ ! ~ - . : _ \
        case of if then else let in do where data type class instance deriving import module \
        forall pattern family foreign {-#INLINE #-} {- é “ \n \n \n\t \n#if"
            .split(' ')
            .collect();
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    for round in 0..30_000 {
        let prefix = ["", "x = ", "data T = ", "f :: ", "x = do\n  "][below(5)];
        let mut text = prefix.to_owned();
        for _ in 0..below(9) {
            text.extend([pieces[below(pieces.len())], ["", " ", " "][below(3)]]);
        }
        let (tree, errors) = run(["", "CPP PatternSynonyms NegativeLiterals"][round % 2], &text);
        let is_lost = errors.is_empty() && tree == "module Main\n";
        assert!(!is_lost || prefix.is_empty(), "silently dropped: {text}");
    }
}

#[test]
fn the_header_lists_the_imports() {
    let text = "module A.B (module C) where\nimport qualified C as D\nimport safe \"p\" E.F\nx = 1";
    let header = header(&file(text), &Options::default());
    let imports: Vec<_> = header.imports.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!((header.name, imports), (Some("A.B".into()), vec!["C", "E.F", "Prelude"]));
}

#[test]
fn a_constraint_can_be_parsed_alone() {
    assert!(parse_type(&file("Show [(Int, Maybe a)]"), Extensions::default()).is_ok());
    for broken in ["", "Show (", "Show a = b"] {
        let errors = parse_type(&file(broken), Extensions::default()).unwrap_err();
        assert_eq!(errors.len(), 1, "in {broken}");
    }
}
