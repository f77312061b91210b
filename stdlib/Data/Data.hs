-- | Folds over the fields of any value, after Lämmel and Peyton Jones, "Scrap Your Boilerplate"
-- (2003).
module Data.Data
  ( module Data.Typeable, Data (..)
    -- * Types
  , DataType, DataRep (..), mkDataType, mkIntType, mkFloatType, mkCharType, mkNoRepType
  , dataTypeName, dataTypeRep, dataTypeConstrs, isAlgType, isNorepType, tyconUQname, tyconModule
    -- * Constructors
  , Constr, ConstrRep (..), ConIndex, Fixity (..), mkConstr, mkIntegralConstr, mkRealConstr
  , mkCharConstr, constrType, constrRep, constrFields, constrFixity, constrIndex, showConstr
  , repConstr, indexConstr, maxConstrIndex, readConstr
    -- * Building values
  , fromConstr, fromConstrB, fromConstrM
  ) where

import Control.Applicative (ZipList (..))
import Data.Complex (Complex (..))
import Data.Foldable (find)
import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.Ix (Ix)
import Data.Monoid
import Data.Ord (Down (..))
import Data.Ratio
import Data.Semigroup qualified as Semigroup
import Data.Tree (Tree (..))
import Data.Typeable
import Data.Version (Version (..))
import Data.Void (Void)
import Data.Word
import Dictum.Array.Boxed qualified as Array
import Dictum.ByteString.LazyType qualified as Lazy
import Dictum.ByteString.Type (ByteString)
import Dictum.Containers.Bitmaps (IntSet)
import Dictum.Containers.FingerTree (Seq)
import Dictum.Containers.Patricia (IntMap)
import Dictum.Containers.SetType (Set)
import Dictum.Containers.Tree (Map)
import Dictum.Monad
import Dictum.Read (readMaybe)
import Dictum.Text.LazyType qualified as Lazy
import Dictum.Text.Type (Text)
import Dictum.Types (Natural, NonEmpty (..))
import Dictum.Vector.Boxed (Vector)
import Dictum.Vector.Unbox qualified as Unboxed
import GHC.IsList
import Text.Parsec.Pos

-- | Types whose values can be taken apart and built without knowing the type. It is derived.
class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQl :: (r -> s -> r) -> r -> (forall d. Data d => d -> s) -> a -> r
  gmapQr :: (s -> r -> r) -> r -> (forall d. Data d => d -> s) -> a -> r
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQi :: Int -> (forall d. Data d => d -> u) -> a -> u
  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMp, gmapMo :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  gfoldl _ start x = start x
  dataCast1 _ = Nothing
  dataCast2 _ = Nothing
  gmapT f x = runIdentity (gmapM (\field -> Identity (f field)) x)
  gmapQl combine start f x = foldl combine start (gmapQ f x)
  gmapQr combine end f x = foldr combine end (gmapQ f x)
  gmapQ f x =
    reverse (getConst (gfoldl (\(Const found) d -> Const (f d : found)) (\_ -> Const []) x))
  gmapQi i f x = gmapQ f x !! i
  gmapM f x = gfoldl (\soFar field -> soFar `ap` f field) return x
  gmapMp f x = succeeded (gfoldl (attempt False f) untouched x)
  gmapMo f x = succeeded (gfoldl (attempt True f) untouched x)
  {-# MINIMAL gunfold, toConstr, dataTypeOf #-}

-- A value being rebuilt, and whether the function has succeeded on a field yet.
newtype Attempt m a = Attempt (m (a, Bool))

untouched :: Monad m => a -> Attempt m a
untouched x = Attempt (return (x, False))

attempt :: MonadPlus m => Bool -> (d -> m d) -> Attempt m (d -> b) -> d -> Attempt m b
attempt onlyOnce f (Attempt soFar) field = Attempt $ soFar >>= \(construct, done) ->
  let unchanged = return (construct field, done)
      changed = fmap (\new -> (construct new, True)) (f field)
   in if done && onlyOnce then unchanged else changed `mplus` unchanged

succeeded :: MonadPlus m => Attempt m a -> m a
succeeded (Attempt result) = result >>= \(x, done) -> if done then return x else mzero

-- | A type's name and its constructors.
data DataType = DataType {dataTypeName :: String, dataTypeRep :: DataRep}

instance Show DataType where
  showsPrec level (DataType name representation) = showParen (level > 10) $
    showString ("DataType {tycon = " ++ show name ++ ", datarep = " ++ show representation ++ "}")

-- | What a type's values are.
data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep
  deriving (Eq, Show)

-- | A constructor, or a literal.
data Constr = Constr
  { constrRep :: ConstrRep
  , showConstr :: String
  , constrFields :: [String]
  , constrFixity :: Fixity
  , constrType :: DataType
  }

instance Eq Constr where
  a == b = constrRep a == constrRep b

instance Show Constr where
  show = showConstr

-- | What tells a constructor from the others of its type.
data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
  deriving (Eq, Show)

-- | The place of a constructor in its type, from 1.
type ConIndex = Int

-- | How a constructor is written.
data Fixity = Prefix | Infix
  deriving (Eq, Show)

-- | An algebraic type.
mkDataType :: String -> [Constr] -> DataType
mkDataType name = DataType name . AlgRep

-- | A type of whole numbers, of fractions, of characters, or one that cannot be looked into.
mkIntType, mkFloatType, mkCharType, mkNoRepType :: String -> DataType
mkIntType name = DataType name IntRep
mkFloatType name = DataType name FloatRep
mkCharType name = DataType name CharRep
mkNoRepType name = DataType name NoRep

-- | The constructors of an algebraic type.
dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs (DataType _ (AlgRep constructors)) = constructors
dataTypeConstrs (DataType name _) = failure ("dataTypeConstrs is not supported for " ++ name)

-- | Whether a type is algebraic.
isAlgType :: DataType -> Bool
isAlgType t = case dataTypeRep t of { AlgRep _ -> True; _ -> False }

-- | Whether a type cannot be looked into.
isNorepType :: DataType -> Bool
isNorepType t = dataTypeRep t == NoRep

-- | A name without its module, and the module alone.
tyconUQname, tyconModule :: String -> String
tyconUQname = reverse . takeWhile (/= '.') . reverse
tyconModule = reverse . drop 1 . dropWhile (/= '.') . reverse

-- | A constructor of a type, with its name, its fields' names and its fixity.
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr t name fields fixity = Constr (AlgConstr place) name fields fixity t
  where place = 1 + length (takeWhile ((/= name) . showConstr) (dataTypeConstrs t))

literal :: Show a => DataType -> ConstrRep -> a -> Constr
literal t representation x = Constr representation (show x) [] Prefix t

-- | A whole number as a constructor.
mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkIntegralConstr t n = literal t (IntConstr (toInteger n)) n

-- | A fraction as a constructor.
mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
mkRealConstr t x = literal t (FloatConstr (toRational x)) x

-- | A character as a constructor.
mkCharConstr :: DataType -> Char -> Constr
mkCharConstr t c = literal t (CharConstr c) c

-- | The place of a constructor of an algebraic type.
constrIndex :: Constr -> ConIndex
constrIndex constructor = case constrRep constructor of
  AlgConstr place -> place
  _ -> failure ("constrIndex is not supported for " ++ dataTypeName (constrType constructor))

-- | The inverse of 'constrRep'.
repConstr :: DataType -> ConstrRep -> Constr
repConstr t (AlgConstr place) = indexConstr t place
repConstr t (IntConstr n) = mkIntegralConstr t n
repConstr t (FloatConstr x) = mkRealConstr t x
repConstr t (CharConstr c) = mkCharConstr t c

-- | The constructor at a place.
indexConstr :: DataType -> ConIndex -> Constr
indexConstr t place = dataTypeConstrs t !! (place - 1)

-- | The number of constructors.
maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = length . dataTypeConstrs

-- | The constructor that is written this way.
readConstr :: DataType -> String -> Maybe Constr
readConstr t text = case dataTypeRep t of
  AlgRep constructors -> find ((== text) . showConstr) constructors
  IntRep -> fmap (mkIntegralConstr t) (readMaybe text :: Maybe Integer)
  FloatRep -> fmap (mkRealConstr t) (readMaybe text :: Maybe Double)
  CharRep -> fmap (mkCharConstr t) (readMaybe text)
  NoRep -> Nothing

-- | A value whose fields are undefined.
fromConstr :: Data a => Constr -> a
fromConstr = fromConstrB (failure "fromConstr")

-- | A value whose fields all come from one expression.
fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field constructor = runIdentity (fromConstrM (Identity field) constructor)

-- | A value whose fields all come from one computation.
fromConstrM :: (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field = gunfold (\soFar -> soFar `ap` field) return

failure :: String -> a
failure message = errorWithoutStackTrace ("Data.Data." ++ message)

-- The number that a literal constructor stands for.
number :: Constr -> Rational
number constructor = case constrRep constructor of
  IntConstr n -> fromInteger n
  FloatConstr x -> x
  CharConstr c -> toRational (fromEnum c)
  AlgConstr _ -> failure ("gunfold: " ++ show constructor ++ " is not a literal")

instance Data Char where
  gunfold _ start = start . toEnum . truncate . number
  toConstr c = mkCharConstr (dataTypeOf c) c
  dataTypeOf _ = mkCharType "Prelude.Char"

instance (Data a, Integral a) => Data (Ratio a) where
  gfoldl step start x = start (%) `step` numerator x `step` denominator x
  gunfold step start _ = step (step (start (%)))
  toConstr x = indexConstr (dataTypeOf x) 1
  dataTypeOf _ = t where t = mkDataType "GHC.Real.Ratio" [mkConstr t ":%" [] Infix]

instance Data a => Data [a] where
  gfoldl _ start [] = start []
  gfoldl step start (x : xs) = start (:) `step` x `step` xs
  gunfold step start constructor =
    if constrIndex constructor == 1 then start [] else step (step (start (:)))
  toConstr xs = indexConstr (dataTypeOf xs) (if null xs then 1 else 2)
  dataTypeOf _ = t
    where t = mkDataType "Prelude.[]" [mkConstr t "[]" [] Prefix, mkConstr t "(:)" [] Infix]
  dataCast1 f = gcast1 f

instance Data Int where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Prelude.Int"

instance Data Int8 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Int.Int8"

instance Data Int16 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Int.Int16"

instance Data Int32 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Int.Int32"

instance Data Int64 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Int.Int64"

instance Data Word where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Prelude.Word"

instance Data Word8 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Word.Word8"

instance Data Word16 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Word.Word16"

instance Data Word32 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Word.Word32"

instance Data Word64 where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Data.Word.Word64"

instance Data Integer where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Prelude.Integer"

instance Data Natural where
  gunfold _ start = start . truncate . number
  toConstr n = mkIntegralConstr (dataTypeOf n) n
  dataTypeOf _ = mkIntType "Numeric.Natural.Natural"

instance Data Double where
  gunfold _ start = start . fromRational . number
  toConstr n = mkRealConstr (dataTypeOf n) n
  dataTypeOf _ = mkFloatType "Prelude.Double"

instance Data Float where
  gunfold _ start = start . fromRational . number
  toConstr n = mkRealConstr (dataTypeOf n) n
  dataTypeOf _ = mkFloatType "Prelude.Float"

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data a => Data (NonEmpty a)
deriving instance Data a => Data (Maybe a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
deriving instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
deriving instance Data a => Data (Identity a)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
deriving instance Data All
deriving instance Data Any
deriving instance Data Version
deriving instance Data Void
deriving instance Data a => Data (Proxy a)
deriving instance Data a => Data (Complex a)
deriving instance Data a => Data (Down a)
deriving instance Data a => Data (Dual a)
deriving instance Data a => Data (First a)
deriving instance Data a => Data (Last a)
deriving instance Data a => Data (Product a)
deriving instance Data a => Data (Sum a)
deriving instance Data a => Data (Semigroup.First a)
deriving instance Data a => Data (Semigroup.Last a)
deriving instance Data a => Data (Semigroup.Max a)
deriving instance Data a => Data (Semigroup.Min a)
deriving instance Data a => Data (Tree a)
deriving instance Data a => Data (ZipList a)
deriving instance (Data a, Data b) => Data (Semigroup.Arg a b)

-- An abstract type is seen as a function applied to the list of its elements.

foldListed ::
  (IsList l, Data (Item l)) =>
  (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> l -> c l
foldListed step start xs = start fromList `step` toList xs

unfoldListed ::
  (IsList l, Data (Item l)) =>
  (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c l
unfoldListed step start _ = step (start fromList)

abstractType :: String -> String -> DataType
abstractType name maker = t where t = mkDataType name [mkConstr t maker [] Prefix]

onlyConstructor :: Data a => a -> Constr
onlyConstructor x = indexConstr (dataTypeOf x) 1

instance (Data k, Data a, Ord k) => Data (Map k a) where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Map.Internal.Map" "fromList"

instance (Data a, Ord a) => Data (Set a) where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Set.Internal.Set" "fromList"

instance Data a => Data (IntMap a) where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.IntMap.Internal.IntMap" "fromList"

instance Data IntSet where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.IntSet.Internal.IntSet" "fromList"

instance Data a => Data (Seq a) where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Sequence.Seq" "fromList"

instance Data Text where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Text.Text" "pack"

instance Data Lazy.Text where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Text.Lazy.Text" "pack"

instance Data ByteString where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.ByteString.ByteString" "pack"

instance Data Lazy.ByteString where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.ByteString.Lazy.ByteString" "pack"

instance Data a => Data (Vector a) where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Vector.Vector" "fromList"

instance (Data a, Unboxed.Unbox a) => Data (Unboxed.Vector a) where
  gfoldl = foldListed
  gunfold = unfoldListed
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Data.Vector.Unboxed.Vector" "fromList"

instance (Data i, Data a, Ix i) => Data (Array.Array i a) where
  gfoldl step start xs = start (Array.listArray (Array.bounds xs)) `step` Array.elems xs
  gunfold _ _ _ = failure "gunfold: an array cannot be built without its bounds"
  toConstr _ = failure "toConstr: an array has no constructor"
  dataTypeOf _ = mkNoRepType "Data.Array.Array"

instance Data SourcePos where
  gfoldl step start at =
    start newPos `step` sourceName at `step` sourceLine at `step` sourceColumn at
  gunfold step start _ = step (step (step (start newPos)))
  toConstr = onlyConstructor
  dataTypeOf _ = abstractType "Text.Parsec.Pos.SourcePos" "SourcePos"
