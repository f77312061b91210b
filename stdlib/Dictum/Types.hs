{-# LANGUAGE AllowAmbiguousTypes, DataKinds, FunctionalDependencies #-}
{-# LANGUAGE NoImplicitPrelude, RoleAnnotations #-}

-- | The types that the compiler itself knows. Those without constructors get their meaning from
-- the primitives: see "Dictum.Primitive" and "Dictum.Memory".
module Dictum.Types
  ( -- * Kinds and built-in constraints
    Type, Constraint, Symbol, Row, Record, Any, type (~), type (~~), Coercible, IP (..)
    -- * Machine types
  , Int, Int8, Int16, Int32, Int64, Word, Word8, Word16, Word32, Word64
  , Char, Double, Float, Ptr, FunPtr, Bytes, IO
    -- * Algebraic types
  , Bool (..), Ordering (..), Maybe (..), Either (..), NonEmpty (..), String
  , Integer (..), Natural (..), Ratio (..), Rational, Box (..)
    -- * Call stacks
  , CallStack (..), SrcLoc (..), HasCallStack (..), emptyCallStack, pushCallSite, pushCallStack
  ) where

infix 4 ~, ~~
infixr 5 :|
infixl 7 :%

-- | The kind of types that have values.
data Type

-- | The kind of constraints.
data Constraint

-- | The kind of type-level strings.
data Symbol

-- | The kind of the field lists of anonymous records.
data Row

-- | An anonymous record with the fields of a row.
type role Record representational
data Record (row :: Row)

-- | Stands for a type that nothing determines.
data Any

-- | Holds when two types are the same.
class (a :: k) ~ (b :: k)

-- | Holds when two types are the same, and so are their kinds.
class (a :: k) ~~ (b :: l)

-- | Holds when two types differ only by newtypes.
class Coercible (a :: k) (b :: k)

-- | The implicit parameter @?name :: a@.
class IP (name :: Symbol) a | name -> a where
  ip :: a

-- | A signed machine word of 64 bits.
data Int

-- | A signed integer of 8 bits. Like all narrow integers, it is kept extended to a whole word.
data Int8

-- | A signed integer of 16 bits.
data Int16

-- | A signed integer of 32 bits.
data Int32

-- | A signed integer of 64 bits.
data Int64

-- | An unsigned machine word of 64 bits.
data Word

-- | An unsigned integer of 8 bits.
data Word8

-- | An unsigned integer of 16 bits.
data Word16

-- | An unsigned integer of 32 bits.
data Word32

-- | An unsigned integer of 64 bits.
data Word64

-- | A Unicode code point.
data Char

-- | An IEEE 754 number of 64 bits.
data Double

-- | An IEEE 754 number of 32 bits.
data Float

-- | The address of an @a@ outside the heap.
type role Ptr representational
data Ptr (a :: Type)

-- | The address of a C function.
type role FunPtr representational
data FunPtr (a :: Type)

-- | An array of bytes in the heap.
data Bytes

-- | An action that may affect the world, and gives an @a@.
type role IO representational
data IO (a :: Type)

-- | A truth value.
data Bool = False | True

-- | The result of a comparison.
data Ordering = LT | EQ | GT

-- | A value that may be missing.
data Maybe a = Nothing | Just a

-- | A value of one of two types. By custom 'Left' is a failure.
data Either a b = Left a | Right b

-- | A list with at least one element.
data NonEmpty a = a :| [a]

-- | Text as a list of characters.
type String = [Char]

-- | A whole number of any size. Whatever fits an 'Int' is 'Small'. The others hold their magnitude
-- as 64-bit digits, least significant first, with no leading zero.
data Integer = Small !Int | Positive !Bytes | Negative !Bytes

-- | A whole number that is not negative, and the kind of type-level numbers.
newtype Natural = Natural Integer

-- | A fraction in lowest terms, with a positive denominator.
data Ratio a = !a :% !a

-- | A fraction of any size.
type Rational = Ratio Integer

-- | A value that has been fetched but not evaluated.
data Box a = Box a

-- | The calls that led here, innermost first.
data CallStack
  = EmptyCallStack
  | PushCallStack String SrcLoc CallStack
  | FreezeCallStack CallStack

-- | A stretch of a source file.
data SrcLoc = SrcLoc
  { srcLocPackage :: String
  , srcLocModule :: String
  , srcLocFile :: String
  , srcLocStartLine :: Int
  , srcLocStartCol :: Int
  , srcLocEndLine :: Int
  , srcLocEndCol :: Int
  }

-- | Asks the caller where the call is. The compiler solves this constraint.
class HasCallStack where
  -- | The calls that led to the enclosing function.
  callStack :: CallStack

-- | A stack with no calls.
emptyCallStack :: CallStack
emptyCallStack = EmptyCallStack

-- | What the compiler applies at a call: the function, module and file, then the line and column
-- of the start and of the end.
pushCallSite :: String -> String -> String -> Int -> Int -> Int -> Int -> CallStack -> CallStack
pushCallSite function home file line column endLine endColumn stack =
  pushCallStack (function, SrcLoc "main" home file line column endLine endColumn) stack
{-# NOINLINE pushCallSite #-}

-- | Adds a call, unless the stack is frozen.
pushCallStack :: (String, SrcLoc) -> CallStack -> CallStack
pushCallStack (function, place) stack = case stack of
  FreezeCallStack _ -> stack
  _ -> PushCallStack function place stack
