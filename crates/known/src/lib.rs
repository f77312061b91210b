//! The library names that the compiler must know, in one table.
//!
//! Generated code and typing rules refer to these whatever the user's imports are. Types are
//! spelled as in Haskell, values in capitals.

use std::sync::{LazyLock, OnceLock};

use dictum_source::{ModuleId, Name};

/// The text of the action that a program starts with, in its main module.
pub const ENTRY: &str = "$main";

/// A name that is interned on first use.
pub struct Known {
    module: &'static str,
    text: &'static str,
    name: OnceLock<Name>,
}

impl Known {
    pub fn name(&self) -> Name {
        *self.name.get_or_init(|| Name::new(ModuleId::library(self.module), self.text))
    }
}

impl PartialEq<Known> for Name {
    fn eq(&self, known: &Known) -> bool {
        *self == known.name()
    }
}

/// The home of lists, tuples and the function arrow, which have syntax but no declaration.
const BUILTIN: &str = "Dictum.Builtin";

pub fn is_builtin(name: Name) -> bool {
    name.module().as_str() == BUILTIN && name.module().is_library()
}

/// The tuple type or constructor of this size; size 0 is the unit.
pub fn tuple(size: usize) -> Name {
    fn spell(size: usize) -> Name {
        Name::new(ModuleId::library(BUILTIN), &*format!("({})", ",".repeat(size.saturating_sub(1))))
    }
    static SMALL: LazyLock<[Name; 8]> = LazyLock::new(|| std::array::from_fn(spell));
    SMALL.get(size).copied().unwrap_or_else(|| spell(size))
}

pub fn tuple_size(name: Name) -> Option<usize> {
    let commas = name.as_str().strip_prefix('(')?.strip_suffix(')')?;
    let is_tuple = commas.bytes().all(|byte| byte == b',');
    is_tuple.then(|| if commas.is_empty() { 0 } else { commas.len() + 1 })
}

macro_rules! known {
    ($($module:literal { $($(#[$doc:meta])* $id:ident = $text:literal,)* })*) => {
        $($($(#[$doc])* pub static $id: Known =
            Known { module: $module, text: $text, name: OnceLock::new() };)*)*

        /// Every known name, so that a test can check that the library defines them.
        pub static ALL: &[&Known] = &[$($(&$id,)*)*];
    };
}

known! {
    "Dictum.Builtin" {
        ARROW = "->",
        /// The list type, and the empty list.
        LIST = "[]",
        CONS = ":",
        UNIT = "()",
    }
    "Dictum.Types" {
        TYPE = "Type", CONSTRAINT = "Constraint", SYMBOL = "Symbol", ROW = "Row",
        EQUALITY = "~", HETEROGENEOUS_EQUALITY = "~~", COERCIBLE = "Coercible",
        /// The anonymous record type: `#{ x :: Int }` is this applied to a row.
        RECORD = "Record",
        /// Stands for a type that nothing determines.
        ANY = "Any",
        INT = "Int", INT8 = "Int8", INT16 = "Int16", INT32 = "Int32", INT64 = "Int64",
        WORD = "Word", WORD8 = "Word8", WORD16 = "Word16", WORD32 = "Word32", WORD64 = "Word64",
        CHAR = "Char", DOUBLE = "Double", FLOAT = "Float", PTR = "Ptr", FUN_PTR = "FunPtr",
        BYTES = "Bytes", IO = "IO", STRING = "String",
        BOOL = "Bool", FALSE = "False", TRUE = "True",
        ORDERING = "Ordering", LT = "LT", EQ = "EQ", GT = "GT",
        MAYBE = "Maybe", NOTHING = "Nothing", JUST = "Just",
        /// `data Integer = Small !Int | Positive !Bytes | Negative !Bytes`.
        INTEGER = "Integer", SMALL_INTEGER = "Small",
        /// A newtype of `Integer`, and the kind of type-level numbers.
        NATURAL = "Natural",
        /// `data Ratio a = !a :% !a`.
        RATIO = "Ratio", MAKE_RATIO = ":%",
        /// A class with the one method `callStack :: CallStack`.
        HAS_CALL_STACK = "HasCallStack",
        EMPTY_CALL_STACK = "emptyCallStack",
        /// `String -> String -> String -> Int -> Int -> Int -> Int -> CallStack -> CallStack`:
        /// the function, module and file, the line and column of the start and of the end.
        PUSH_CALL_SITE = "pushCallSite",
        /// `class IP (name :: Symbol) a | name -> a where ip :: a`.
        IMPLICIT_PARAMETER = "IP", IMPLICIT_VALUE = "ip",
    }
    "Dictum.Classes" {
        EQ_CLASS = "Eq", EQUAL = "==",
        ORD = "Ord", COMPARE = "compare", LESS = "<", LESS_OR_EQUAL = "<=", GREATER = ">",
        GREATER_OR_EQUAL = ">=",
        AND = "&&", NOT = "not",
    }
    "Dictum.Monoid" {
        SEMIGROUP = "Semigroup", COMBINE = "<>", MONOID = "Monoid", MEMPTY = "mempty",
    }
    "Dictum.Monad" {
        FUNCTOR = "Functor", FMAP = "fmap",
        APPLICATIVE = "Applicative", PURE = "pure", APPLY = "<*>", LIFT_A2 = "liftA2",
        MONAD = "Monad", BIND = ">>=", THEN = ">>", RETURN = "return",
        MONAD_FAIL = "MonadFail", FAIL = "fail",
        MONAD_FIX = "MonadFix", MFIX = "mfix",
    }
    "Dictum.Base" {
        DOLLAR = "$", COMPOSE = ".", OTHERWISE = "otherwise", SEQ = "seq", COERCE = "coerce",
        APPEND = "++", MAP = "map", FOLDR = "foldr", BUILD = "build", ZIP = "zip",
        /// `Bytes -> String`, from UTF-8.
        UNPACK_STRING = "unpackString",
        /// `Bytes -> String -> String`.
        UNPACK_APPEND = "unpackAppend",
        ONE_SHOT = "oneShot",
        EQUAL_STRINGS = "equalStrings",
        IS_STRING = "IsString", FROM_STRING = "fromString",
        ERROR = "errorWithoutStackTrace",
    }
    "Dictum.Integer" {
        /// `Bool -> Bytes -> Integer`: whether it is negative, and its little-endian 64-bit digits.
        INTEGER_FROM_DIGITS = "integerFromDigits",
        EQUAL_INTEGERS = "equalIntegers",
    }
    "Dictum.Num" {
        NUM = "Num", FROM_INTEGER = "fromInteger", NEGATE = "negate", MINUS = "-",
    }
    "Dictum.Enum" {
        BOUNDED = "Bounded", MIN_BOUND = "minBound", MAX_BOUND = "maxBound",
        ENUM = "Enum", ENUM_FROM = "enumFrom", ENUM_FROM_THEN = "enumFromThen",
        ENUM_FROM_TO = "enumFromTo", ENUM_FROM_THEN_TO = "enumFromThenTo",
        SUCC = "succ", PRED = "pred", TO_ENUM = "toEnum", FROM_ENUM = "fromEnum",
        CHECKED_TAG = "checkedTag", NEXT_TAG = "nextTag", PREVIOUS_TAG = "previousTag",
    }
    "Dictum.Show" {
        SHOW = "Show", SHOWS_PREC = "showsPrec",
        SHOWS_ABOVE = "showsAbove", SHOWS_AFTER = "showsAfter",
    }
    "Dictum.Read" {
        READ = "Read", READ_PREC = "readPrec", READ_LIST_PREC = "readListPrec",
        READ_LIST_PREC_DEFAULT = "readListPrecDefault",
        READ_CONSTRUCTORS = "readConstructors", READ_OPERANDS = "readOperands",
        READ_PREFIX = "readPrefix", THEN_ARGUMENT = "thenArgument",
        READ_RECORD = "readRecord", THEN_FIELD = "thenField",
    }
    "Dictum.Ix" {
        IX = "Ix", RANGE = "range", UNSAFE_INDEX = "unsafeIndex", IN_RANGE = "inRange",
        INNER_INDEX = "innerIndex",
    }
    "Dictum.Real" {
        REAL = "Real", INTEGRAL = "Integral", REAL_FRAC = "RealFrac",
        FRACTIONAL = "Fractional", FROM_RATIONAL = "fromRational",
        /// `Integer -> Int -> Rational`: a mantissa times a power of ten.
        DECIMAL_RATIONAL = "decimalRational",
    }
    "Dictum.Float" { FLOATING = "Floating", REAL_FLOAT = "RealFloat", }
    "Dictum.Foldable" { FOLDABLE = "Foldable", FOLD_RIGHT = "foldr", FOLD_MAP = "foldMap", }
    "Dictum.Traversable" { TRAVERSABLE = "Traversable", TRAVERSE = "traverse", }
    "Dictum.Vector.Source" { MADE = "made", OPENED = "opened", }
    "Dictum.Typeable" {
        /// `class Typeable (a :: k) where representation :: TypeRep`.
        TYPEABLE = "Typeable",
        /// `String -> String -> [TypeRep] -> TypeRep`: the module, the name, the kind arguments.
        CONSTRUCTOR_REPRESENTATION = "constructorRepresentation",
        /// `TypeRep -> TypeRep -> TypeRep`.
        APPLICATION_REPRESENTATION = "applicationRepresentation",
        ROW_REPRESENTATION = "rowRepresentation",
        NATURAL_REPRESENTATION = "naturalRepresentation",
        SYMBOL_REPRESENTATION = "symbolRepresentation",
    }
    "Dictum.Exception" {
        /// Each is `String -> SomeException`, from the whole message.
        PATTERN_MATCH_FAILURE = "patternMatchFailure",
        MISSING_METHOD = "missingMethod",
        MISSING_FIELD = "missingField",
        BAD_SELECTION = "badSelection",
        BAD_UPDATE = "badUpdate",
        /// Each is a `SomeException` that the runtime throws.
        NON_TERMINATION = "nonTermination",
        STACK_OVERFLOW = "stackOverflow",
        HEAP_OVERFLOW = "heapOverflow",
    }
    "Dictum.Main" {
        /// `IO a -> IO ()`: runs `main`, reports an uncaught exception, flushes and exits.
        RUN_MAIN = "runMain",
    }
    "GHC.TypeLits" {
        /// Classes with one method each, of type `Natural`, `String` and `Char`.
        KNOWN_NAT = "KnownNat", KNOWN_SYMBOL = "KnownSymbol", KNOWN_CHAR = "KnownChar",
        TYPE_PLUS = "+", TYPE_MINUS = "-", TYPE_TIMES = "*", TYPE_POWER = "^", TYPE_DIV = "Div",
        TYPE_MOD = "Mod", TYPE_LOG2 = "Log2", TYPE_AT_MOST = "<=?", COMPARE_NAT = "CmpNat",
        COMPARE_SYMBOL = "CmpSymbol", APPEND_SYMBOL = "AppendSymbol",
        TYPE_ERROR = "TypeError", ERROR_TEXT = "Text", ERROR_SHOW_TYPE = "ShowType",
        ERROR_BESIDE = ":<>:", ERROR_ABOVE = ":$$:",
    }
    "Dictum.Record" {
        /// `class AllFields (c :: Type -> Constraint) (r :: Row)`, whose one method is the list of
        /// the `c` dictionaries of a closed row's fields, in canonical order.
        ALL_FIELDS = "AllFields",
        SELECT_FIELD = "selectField", UPDATE_FIELD = "updateField", SELECTOR_OF = "selectorOf",
        EXTEND_RECORD = "extendRecord", RESTRICT_RECORD = "restrictRecord",
    }
    "Dictum.Unboxed" {
        /// Newtypes of the boxed types.
        UNBOXED_INT = "Int#", UNBOXED_WORD = "Word#", UNBOXED_FLOAT = "Float#",
        UNBOXED_DOUBLE = "Double#", UNBOXED_CHAR = "Char#",
    }
    "GHC.Records" { HAS_FIELD = "HasField", GET_FIELD = "getField", }
    "GHC.Generics" {
        GENERIC = "Generic", FROM = "from", TO = "to",
        GENERIC1 = "Generic1", FROM1 = "from1", TO1 = "to1",
        U1 = "U1", L1 = "L1", R1 = "R1", PRODUCT = ":*:",
        M1 = "M1", K1 = "K1", PAR1 = "Par1", REC1 = "Rec1", COMP1 = "Comp1",
        UN_M1 = "unM1", UN_K1 = "unK1", UN_PAR1 = "unPar1", UN_REC1 = "unRec1",
        UN_COMP1 = "unComp1",
    }
    "GHC.IsList" { IS_LIST = "IsList", FROM_LIST = "fromList", FROM_LIST_N = "fromListN", TO_LIST = "toList", }
    "Data.Data" {
        DATA = "Data", GFOLDL = "gfoldl", GUNFOLD = "gunfold",
        TO_CONSTRUCTOR = "toConstr", DATA_TYPE_OF = "dataTypeOf",
        MAKE_DATA_TYPE = "mkDataType", MAKE_CONSTRUCTOR = "mkConstr",
        INDEX_CONSTRUCTOR = "indexConstr", CONSTRUCTOR_INDEX = "constrIndex",
        DATA_PREFIX = "Prefix", DATA_INFIX = "Infix",
    }
}
