//! The forms that expressions are made from.
//!
//! A type is written in prefix form, one letter to a constructor: `I`nt, `N` for Integer, `B`ool,
//! `D`ouble, `R`ecord, `L`ist, `M`aybe, `P`air, `F`unction, `S`tate and `A`ction. The variables `a`
//! and `b` stand for any type, and `c` and `d` for plain data, which can be shown and forced.
//!
//! In a form, `<T>` is an expression of type `T`, and `<T x:U y:V>` one that may use those
//! variables too. `$x` is a new variable, and `@T;` spells a type.

/// The type of each form, and its text.
pub const FORMS: &[(&str, &str)] = &[
    // Binding and control.
    ("a", "if <B> then <a> else <a>"),
    ("a", "let { $x :: @b;; $x = <b> } in <a x:b>"),
    ("a", "let { $x :: @c;; $x = <c> } in if <B x:c> then <a x:c> else <a>"),
    ("a", "let { $x :: @c;; !$x = <c> } in <a x:c>"),
    ("a", "let { $f :: @Fba;; $f $x = <a x:b> } in if <B> then $f <b> else $f <b>"),
    ("a", "let { ($x, $y) = <Pcb> } in <a x:c y:b>"),
    ("a", "<Fba> <b>"),
    ("a", "seq <c> <a>"),
    ("a", "case <Lb> of { [] -> <a>; $x : $y -> <a x:b y:Lb> }"),
    ("a", "case <Mb> of { Just $x | <B x:b> -> <a x:b>; _ -> <a> }"),
    ("a", "case <Pcb> of { ($x, $y) -> <a x:c y:b> }"),
    ("a", "case (<B>, <Mc>) of { (True, Just $x) -> <a x:c>; (_, Nothing) -> <a>; _ -> <a> }"),
    ("a", "case <I> of { 0 -> <a>; 3 -> <a>; $x -> <a x:I> }"),
    ("a", "case <R> of { Record $x $y $z _ -> <a x:I y:D z:LI> }"),
    ("a", "fst (<a>, undefined)"),
    ("a", "fst (runState <Sa> <I>)"),
    ("c", "unsafePerformIO (rescue <Ac> (return <c>))"),
    // Loops.
    (
        "a",
        "let { $f :: Int -> @b; -> @a;; $f $n $x = if $n <= 0 then <a x:b> else $f ($n - 1) <b n:I x:b> } in $f (<I> `rem` 4) <b>",
    ),
    (
        "a",
        "let { $f :: Int -> @a;; $f $n = if $n <= 0 then <a> else let { $x = $f ($n - 1) } in <a n:I x:a> } in $f 2",
    ),
    (
        "a",
        "let { $f, $g :: Int -> @c; -> @a;; $f $n $x = if $n <= 0 then <a x:c> else $g ($n - 1) <c x:c>; $g $n !$x = if <B x:c> then <a> else $f $n $x } in $f 3 <c>",
    ),
    ("a", "foldr (\\$x $y -> <a x:b y:a>) <a> (take 3 <Lb>)"),
    ("a", "foldl (\\$y $x -> <a x:b y:a>) <a> (take 3 <Lb>)"),
    ("c", "foldl' (\\$y $x -> <c x:b y:c>) <c> (take 4 <Lb>)"),
    ("a", "iterate (\\$x -> <a x:a>) <a> !! 2"),
    // Numbers.
    ("I", "<I> + <I>"),
    ("I", "<I> * <I> - <I>"),
    ("I", "<I> `mod` 7"),
    ("I", "<I> `div` <I>"),
    ("I", "max <I> (abs <I>)"),
    ("I", "fromInteger <N>"),
    ("I", "length <La>"),
    ("I", "sum <LI>"),
    ("I", "count <R>"),
    ("I", "snd (runState <Sa> <I>)"),
    ("N", "<N> * <N> + toInteger <I>"),
    ("N", "<N> `quot` 3"),
    ("D", "<D> * <D> - fromIntegral <I>"),
    ("D", "weight <R> / 4"),
    // Overloading.
    ("I", "size <c>"),
    ("I", "nest (<I> `rem` 6) <c>"),
    ("I", "case (if <B> then Hidden <c> else Hidden <d>) of { Hidden $x -> size $x + <I> }"),
    ("I", "let { $f :: Sized t => t -> Int; $f $x = size [$x] + <I> } in $f <c> - $f <d>"),
    ("I", "measure IsInt <I> <I> + measure IsPair <I> <PIB>"),
    ("I", "measure IsDouble <I> <D> + measure IsFunction <I> <FII>"),
    ("B", "<c> == <c>"),
    ("B", "<c> `compare` <c> /= GT"),
    ("B", "<B> && <B> || not <B>"),
    ("B", "any <FaB> <La>"),
    ("B", "<c> `elem` <Lc>"),
    ("B", "even <I>"),
    // Data.
    ("R", "Record <I> <D> <LI> <B>"),
    ("R", "<R> { count = <I>, items = <LI> }"),
    ("Pab", "(<a>, <b>)"),
    ("PLaLa", "span <FaB> <La>"),
    ("Ma", "Just <a>"),
    ("Ma", "listToMaybe <La>"),
    ("Ma", "<Mb> >>= <FbMa>"),
    ("Fab", "\\($x :: @a;) -> <b x:a>"),
    ("Fab", "<Fcb> . <Fac>"),
    // Lists.
    ("La", "[<a>, <a>]"),
    ("La", "<a> : <La>"),
    ("La", "<La> ++ <La>"),
    ("La", "map <Fba> <Lb>"),
    ("La", "filter <FaB> <La>"),
    ("La", "takeWhile <FaB> (reverse <La>)"),
    ("La", "take 6 [<a x:b y:c> | $x <- <Lb>, <B x:b>, $y <- <Lc x:b>]"),
    ("La", "take 6 (concatMap <FbLa> <Lb>)"),
    ("La", "zipWith (\\$x $y -> <a x:I y:b>) [<I> ..] <Lb>"),
    ("La", "let { $x = <a> : map <Faa> $x } in take 3 $x"),
    ("Lc", "sort <Lc>"),
    ("LI", "[<I> `rem` 3 .. <I> `rem` 5]"),
    ("LI", "take 3 [<I>, <I> ..]"),
    // Monads.
    ("Sa", "<Sb> >>= \\$x -> <Sa x:b>"),
    ("Sa", "State (\\$x -> (<a x:I>, <I x:I>))"),
    ("Sa", "forM_ <Lb> (\\$x -> <Sc x:b>) >> <Sa>"),
    ("SLa", "mapM <FbSa> <Lb>"),
    ("Aa", "<Ab> >>= \\$x -> <Aa x:b>"),
    ("Aa", "when <B> (throwIO ThreadKilled) >> <Aa>"),
    ("Aa", "rescue <Aa> <Aa>"),
    ("Aa", "evaluate <c> >>= \\$x -> <Aa x:c>"),
    ("Ac", "return $$! <c>"),
    (
        "Aa",
        "newIORef <a> >>= \\$r -> forM_ (take 3 <Lb>) (\\$x -> readIORef $r >>= \\$y -> <Aa x:b y:a> >>= writeIORef $r) >> readIORef $r",
    ),
];
