"""Programs that grow along one dimension, for `scaling.py`. Each knows what it must print."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Program:
    main: str
    prints: object
    modules: dict[str, str] = field(default_factory=dict)


Shape = Callable[[int], Program]
SHAPES: dict[str, Shape] = {}

TYPE_LEVEL = """\
{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, ScopedTypeVariables, TypeApplications #-}
{-# LANGUAGE PolyKinds, TypeFamilies, TypeOperators, UndecidableInstances #-}
{-# OPTIONS_GHC -freduction-depth=0 #-}
import Data.Proxy
import GHC.TypeLits"""

# Zero, though no compiler can know it.
UNKNOWN = "import System.Environment\nzero :: IO Int\nzero = length <$> getArgs"


def shape(generate: Shape) -> Shape:
    SHAPES[generate.__name__] = generate
    return generate


def lines(*parts: str | Iterable[str]) -> str:
    groups = ([part] if isinstance(part, str) else part for part in parts)
    return "".join(f"{line}\n" for group in groups for line in group)


def commas(items: Iterable[object]) -> str:
    return ",\n    ".join(map(str, items))


def naturals(size: int) -> str:
    return f"type Naturals = '[ {commas(range(size))} ]"


@shape
def heterogeneous_list(size: int) -> Program:
    """Heterogeneous list"""
    source = lines(
        TYPE_LEVEL,
        "infixr 5 :>",
        "data List ts where { Nil :: List '[]; (:>) :: t -> List ts -> List (t ': ts) }",
        "class Total ts where total :: List ts -> Int",
        "instance Total '[] where total _ = 0",
        "instance (Enum t, Total ts) => Total (t ': ts) where",
        "  total (x :> rest) = fromEnum x + total rest",
        "main = print $ total $",
        (("  True :>", "  () :>", "  GT :>")[n % 3] for n in range(size)),
        "  Nil",
    )
    return Program(source, sum((1, 0, 2)[n % 3] for n in range(size)))


@shape
def induction(size: int) -> Program:
    """Induction over a type-level list"""
    source = lines(
        TYPE_LEVEL,
        naturals(size),
        "class Sum (ns :: [Nat]) where added :: Integer",
        "instance Sum '[] where added = 0",
        "instance (KnownNat n, Sum ns) => Sum (n ': ns) where",
        "  added = natVal (Proxy @n) + added @ns",
        "main = print (added @Naturals)",
    )
    return Program(source, sum(range(size)))


@shape
def type_family(size: int) -> Program:
    """Type families over a list"""
    source = lines(
        TYPE_LEVEL,
        naturals(size),
        "type family Onto (xs :: [Nat]) (done :: [Nat]) :: [Nat] where",
        "  Onto '[] done = done",
        "  Onto (x ': xs) done = Onto xs (x ': done)",
        "type family Sum (xs :: [Nat]) :: Nat where { Sum '[] = 0; Sum (x ': xs) = x + Sum xs }",
        "main = print (natVal (Proxy @(Sum (Onto Naturals '[]))))",
    )
    return Program(source, sum(range(size)))


@shape
def record(size: int) -> Program:
    """Record deriving Eq, Ord, Show, Read"""
    source = lines(
        f"data R = R {{ {commas(f'f{n} :: Int' for n in range(size))} }}",
        "  deriving (Eq, Ord, Show, Read)",
        f"r = R {{ {commas(f'f{n} = {n}' for n in range(size))} }}",
        f"main = print (read (show r) == r, r < r {{ f{size - 1} = {size} }})",
    )
    return Program(source, "(True,True)")


@shape
def enumeration(size: int) -> Program:
    """Enumeration deriving seven classes"""
    source = lines(
        "import Data.Ix",
        "data E = E0",
        (f"  | E{n}" for n in range(1, size)),
        "  deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)",
        "every = [minBound ..] :: [E]",
        "main = print (index (minBound, maximum every) (read (show (last every))))",
    )
    return Program(source, size - 1)


@shape
def instances(size: int) -> Program:
    """Instances of one class"""
    source = lines(
        "class Code a where code :: a -> Int",
        (f"data T{n} = T{n}\ninstance Code T{n} where code _ = {n}" for n in range(size)),
        f"main = print (sum [ {commas(f'code T{n}' for n in range(size))} ])",
    )
    return Program(source, sum(range(size)))


@shape
def sum_type(size: int) -> Program:
    """Constructors with fields, deriving seven classes"""
    source = lines(
        "{-# LANGUAGE DeriveTraversable #-}",
        "data S a = S0 Int a",
        (f"  | S{n} Int a" for n in range(1, size)),
        "  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)",
        f"s = S{size - 1} 1 (2 :: Int)",
        "main = print (read (show s) == s && s >= S0 0 0, sum <$> traverse Just (succ <$> s))",
    )
    return Program(source, "(True,Just 3)")


GENERIC = """\
{-# LANGUAGE DeriveDataTypeable, DeriveGeneric, FlexibleInstances, TypeOperators #-}
import Data.Data
import GHC.Generics hiding (R, S)
class Fields f where fields :: f p -> Int
instance Fields U1 where fields _ = 0
instance Fields (K1 i c) where fields _ = 1
instance Fields f => Fields (M1 i c f) where fields (M1 x) = fields x
instance (Fields f, Fields g) => Fields (f :*: g) where fields (x :*: y) = fields x + fields y
instance (Fields f, Fields g) => Fields (f :+: g) where
  fields (L1 x) = fields x
  fields (R1 y) = fields y"""


@shape
def generic_record(size: int) -> Program:
    """Record deriving Generic and Data"""
    source = lines(
        GENERIC,
        f"data R = R {{ {commas(f'f{n} :: Int' for n in range(size))} }} deriving (Generic, Data)",
        f"r = R {' '.join(map(str, range(size)))}",
        "main = print (fields (from (to (from r) :: R)) + length (gmapQ (const ()) r))",
    )
    return Program(source, 2 * size)


@shape
def generic_sum(size: int) -> Program:
    """Constructors deriving Generic and Data"""
    source = lines(
        GENERIC,
        "data S = S0 Int",
        (f"  | S{n} Int" for n in range(1, size)),
        "  deriving (Generic, Data)",
        f"s = S{size - 1} 0",
        "main = print (fields (from (to (from s) :: S)) + constrIndex (toConstr s))",
    )
    return Program(source, 1 + size)


@shape
def wildcard(size: int) -> Program:
    """Record of strict fields, taken apart and rebuilt"""
    source = lines(
        "{-# LANGUAGE RecordWildCards #-}",
        UNKNOWN,
        f"data R = R {{ {commas(f'f{n} :: !Int' for n in range(size))} }}",
        f"make x = R {{ {commas(f'f{n} = x + {n}' for n in range(size))} }}",
        f"total R {{..}} = {' + '.join(f'f{n}' for n in range(size))}",
        "main = zero >>= print . sum . map total . take 2 . map make . enumFrom",
    )
    return Program(source, 2 * sum(range(size)) + size)


@shape
def methods(size: int) -> Program:
    """Methods of one class"""
    source = lines(
        "class Wide a where",
        (f"  m{n} :: a -> Int\n  m{n} x = {f'1 + m{n - 1} x' if n else 1}" for n in range(size)),
        "instance Wide ()",
        "instance Wide a => Wide [a] where",
        (f"  m{n} = sum . map m{n}" for n in range(size)),
        f"main = print (m{size - 1} [()])",
    )
    return Program(source, size)


@shape
def superclasses(size: int) -> Program:
    """Chain of superclasses"""
    source = lines(
        "class C0 a where m0 :: a -> Int",
        (f"class C{n - 1} a => C{n} a where m{n} :: a -> Int" for n in range(1, size)),
        (f"instance C{n} () where m{n} _ = {n}" for n in range(size)),
        f"both :: C{size - 1} a => a -> Int",
        f"both x = m0 x + m{size - 1} x",
        "main = print (both ())",
    )
    return Program(source, size - 1)


@shape
def imports(size: int) -> Program:
    """Imports of one module"""
    body = "module M{0} where\nimport Code\ndata T{0} = T{0}\ninstance Code T{0} where code _ = {0}"
    source = lines(
        "import Code",
        (f"import M{n}" for n in range(size)),
        f"main = print (sum [ {commas(f'code T{n}' for n in range(size))} ])",
    )
    modules = {f"M{n}": body.format(n) for n in range(size)}
    modules["Code"] = "module Code where\nclass Code a where code :: a -> Int\n"
    return Program(source, sum(range(size)), modules)


@shape
def bindings(size: int) -> Program:
    """Overloaded functions without signatures"""
    source = lines(
        "f0 x = x",
        (
            f"f{n} x = if x < 0 then f{n // 2} (negate x) else f{n - 1} (x + 1)"
            for n in range(1, size)
        ),
        f"main = print (f{size - 1} (1 :: Int))",
    )
    return Program(source, size)


@shape
def mutual_recursion(size: int) -> Program:
    """Overloaded functions in one cycle"""
    source = lines(
        (
            f"f{n} x total = if x == 0 then total else f{(n + 1) % size} (x - 1) (total + {n})"
            for n in range(size)
        ),
        f"main = print (f0 ({size} :: Int) (0 :: Int))",
    )
    return Program(source, sum(range(size)))


@shape
def where_clause(size: int) -> Program:
    """Bindings in one where clause"""
    source = lines(
        UNKNOWN,
        f"f :: Int -> Int\nf x0 = x{size}\n  where",
        (
            f"    x{n + 1} = g{n} x{n}\n    g{n} y = if y < x0 then g{n} (y + 2) else y + 1"
            for n in range(size)
        ),
        "main = zero >>= print . f",
    )
    return Program(source, size)


@shape
def do_block(size: int) -> Program:
    """Statements in one do block"""
    source = lines(
        "import Data.IORef",
        "import Control.Monad",
        "main = do",
        "  total <- newIORef (0 :: Int)",
        (
            f"  x{n} <- readIORef total\n  when (x{n} < 0) (print x{n})\n"
            f"  writeIORef total $! x{n} + {n}"
            for n in range(size)
        ),
        "  readIORef total >>= print",
    )
    return Program(source, sum(range(size)))


@shape
def live_variables(size: int) -> Program:
    """Results of one do block, all used at its end"""
    source = lines(
        UNKNOWN,
        "main = do",
        (f"  x{n} <- zero" for n in range(size)),
        f"  print (length (filter (== 0) [ {commas(f'x{n}' for n in range(size))} ]))",
    )
    return Program(source, size)


@shape
def applicative(size: int) -> Program:
    """Record built by applicative operators"""
    source = lines(
        "import Text.Read",
        f"data R = R {{ {commas(f'f{n} :: Int' for n in range(size))} }}",
        "parse text = pure R",
        (f"  <*> readMaybe (text ++ \"{n}\")" for n in range(size)),
        f"main = mapM_ (print . f{size - 1}) (parse \"0\")",
    )
    return Program(source, size - 1)


@shape
def state_block(size: int) -> Program:
    """Statements in a stack of three monads"""
    source = lines(
        "{-# LANGUAGE FlexibleContexts #-}",
        (f"import Control.Monad{name}" for name in ("", ".Except", ".Reader", ".State")),
        "work :: (MonadState Int m, MonadReader Int m, MonadError String m) => m ()",
        "work = do",
        (
            f"  x <- get\n  when (x < 0) (throwError \"{n}\")\n  ask >>= put . (x +)"
            for n in range(size)
        ),
        "main = runExceptT (execStateT (runReaderT work 1) 0) >>= either putStrLn print",
    )
    return Program(source, size)


@shape
def transformers(size: int) -> Program:
    """Layers in a transformer stack, a tenth as many"""
    depth = max(size // 10, 1)
    source = lines(
        "{-# OPTIONS_GHC -freduction-depth=0 #-}",
        (f"import Control.Monad{name}" for name in ("", ".Reader", ".State")),
        "type M0 = StateT Int IO",
        (f"type M{n + 1} = ReaderT Int M{n}" for n in range(depth)),
        f"work :: M{depth} ()",
        "work = forM_ [1 .. 3] (\\n -> modify (+ n)) >> get >>= liftIO . print",
        "main = flip evalStateT 0 $",
        (f"  flip runReaderT {n} $" for n in range(depth)),
        "  work",
    )
    return Program(source, 6)


@shape
def case_expression(size: int) -> Program:
    """Alternatives for numbers, strings and pairs"""
    source = lines(
        UNKNOWN,
        "number :: Int -> String",
        "number n = case n of",
        (f"  {3 * n} -> \"w{n}\"" for n in range(size)),
        "word :: String -> (Int, Bool)",
        (f"word \"w{n}\" = ({n}, True)" for n in range(size)),
        "pair :: (Int, Bool) -> Int",
        (f"pair ({n}, True) = {n + 1}" for n in range(size)),
        f"main = zero >>= print . pair . word . number . (+ {3 * (size - 1)})",
    )
    return Program(source, size)


@shape
def diagonal(size: int) -> Program:
    """Clauses that match two equal constructors"""
    source = lines(
        "data E = E0",
        (f"  | E{n}" for n in range(1, size + 1)),
        "  deriving Enum",
        (f"same E{n} E{n} = True" for n in range(size)),
        "same _ _ = False",
        "main = print (length (filter id (zipWith same [E0 ..] [E0 ..])))",
    )
    return Program(source, size)


@shape
def guards(size: int) -> Program:
    """Guards of one function"""
    source = lines(
        UNKNOWN,
        "f :: Int -> Int\nf x",
        (f"  | x > {size - n} && even x = {n}" for n in range(size)),
        "  | otherwise = x",
        "main = zero >>= print . f",
    )
    return Program(source, 0)


@shape
def list_literal(size: int) -> Program:
    """Elements of a list literal"""
    rows = (f"({n}, \"row {n}\", Just {n}.5, [{n}, 1])" for n in range(size))
    source = lines(f"table = [ {commas(rows)} ]", "main = print (sum [n | (n, _, _, _) <- table])")
    return Program(source, sum(range(size)))


@shape
def operators(size: int) -> Program:
    """Operands of one expression"""
    source = lines(
        UNKNOWN,
        f"added x = {' + '.join(f'{n} * x' for n in range(size))}",
        f"joined x = {' ++ '.join(f'show (x + {n % 9})' for n in range(size))}",
        f"composed = {' . '.join(f'max {n}' for n in range(size))}",
        "main = zero >>= \\x -> print (added x + length (joined x) + composed x)",
    )
    return Program(source, 2 * size - 1)


@shape
def constants(size: int) -> Program:
    """Numbers without signatures, left to defaulting"""
    source = lines(
        (f"x{n} = {n}\ny{n} = x{n} + y{n - 1}" if n else "y0 = 0" for n in range(size)),
        (f"z{n} = {n} / 2" for n in range(size)),
        f"main = print y{size - 1}",
    )
    return Program(source, sum(range(size)))


@shape
def dependencies(size: int) -> Program:
    """Instances with a functional dependency"""
    source = lines(
        "{-# LANGUAGE FunctionalDependencies #-}",
        "class Next a b | a -> b, b -> a where next :: a -> b",
        (f"data T{n} = T{n} Int" for n in range(size + 1)),
        (
            f"instance Next T{n} T{n + 1} where next (T{n} x) = T{n + 1} (x + 1)"
            for n in range(size)
        ),
        f"main = case {'next $ ' * size}T0 0 of T{size} x -> print x",
    )
    return Program(source, size)


@shape
def equations(size: int) -> Program:
    """Equations of an open family and of a closed one"""
    source = lines(
        TYPE_LEVEL,
        "type family Open a :: Nat",
        (f"data T{n}\ntype instance Open T{n} = {n}" for n in range(size)),
        "type family Closed (n :: Nat) where",
        (f"  Closed {n} = T{n}" for n in range(size)),
        f"each = [ {commas(f'natVal (Proxy @(Open (Closed {n})))' for n in range(size))} ]",
        "main = print (sum each)",
    )
    return Program(source, sum(range(size)))


@shape
def generalised_type(size: int) -> Program:
    """Constructors of a GADT"""
    source = lines(
        "{-# LANGUAGE GADTs #-}",
        "data Term a where",
        "  Done :: a -> Term a",
        (f"  T{n} :: Show b => b -> Term Int -> Term Int" for n in range(size)),
        "run :: Term a -> a",
        "run (Done x) = x",
        (f"run (T{n} x rest) = length (show x) + run rest" for n in range(size)),
        f"main = print (run (T{size - 1} () (Done 1)))",
    )
    return Program(source, 3)


@shape
def nested_types(size: int) -> Program:
    """Types in one cycle, each deriving three classes"""
    source = lines(
        (
            f"data T{n} a = A{n} a | B{n} (T{(n + 1) % size} a) deriving (Eq, Ord, Show)"
            for n in range(size)
        ),
        "main = print (A0 1 < A0 2, A0 ())",
    )
    return Program(source, "(True,A0 ())")


@shape
def context(size: int) -> Program:
    """Constraints in one signature"""
    source = lines(
        (
            f"class C{n} a where m{n} :: a -> Int\ninstance C{n} () where m{n} _ = {n}"
            for n in range(size)
        ),
        f"f :: {' '.join(f'C{n} a =>' for n in range(size))} a -> Int",
        f"f x = sum [ {commas(f'm{n} x' for n in range(size))} ]",
        "main = print (f ())",
    )
    return Program(source, sum(range(size)))


@shape
def updates(size: int) -> Program:
    """Updates, one for each field of a record"""
    source = lines(
        f"data R = R {{ {commas(f'f{n} :: Int' for n in range(size))} }}",
        (f"add{n} r = r {{ f{n} = f{n} r + 1 }}" for n in range(size)),
        f"every = [ {commas(f'add{n}' for n in range(size))} ]",
        f"main = print (f{size - 1} (foldr ($) (R {'0 ' * size}) every))",
    )
    return Program(source, 1)


@shape
def module_chain(size: int) -> Program:
    """Modules that each import the last, a tenth as many"""
    count = max(size // 10, 1)
    body = (
        "module M{0} (module M{0}, module M{1}) where\nimport M{1}\n"
        "data T{0} = T{0} deriving Show\nx{0} :: Int\nx{0} = x{1} + length (show T{0})\n"
    )
    modules = {f"M{n + 1}": body.format(n + 1, n) for n in range(count)}
    modules["M0"] = "module M0 where\nx0 :: Int\nx0 = 0\n"
    total = sum(len(f"T{n + 1}") for n in range(count))
    return Program(f"import M{count}\nmain = print x{count}\n", total, modules)


@shape
def warnings(size: int) -> Program:
    """Definitions with several warnings each"""
    source = lines(
        "{-# OPTIONS_GHC -Wall #-}",
        "data E = E",
        (f"  | E{n}" for n in range(size)),
        (f"f{n} E{n} f{n} = {n}" for n in range(size)),
        "main = print (f0 E0 ())",
    )
    return Program(source, 0)
