-- | Evaluating values all the way down.
module Control.DeepSeq (
  NFData (rnf),
  deepseq, force, ($!!), (<$!!>), rwhnf, NFData1 (..), NFData2 (..), rnf1, rnf2,
) where

import Control.Applicative (ZipList (..))
import Control.Concurrent.MVar (MVar)
import Control.Exception (MaskingState)
import Data.Complex (Complex (..))
import Data.Fixed (Fixed)
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.IORef (IORef)
import Data.Int
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord (Down (..))
import Data.Proxy (Proxy)
import Data.Ratio (Ratio, denominator, numerator)
import Data.STRef (STRef)
import Data.Semigroup qualified as Semigroup
import Data.Typeable (TyCon, TypeRep, rnfTyCon, rnfTypeRep)
import Data.Unique (Unique)
import Data.Version (Version (..))
import Data.Void (Void)
import Data.Word
import Dictum.DeepSeq.Class
import Dictum.Thread (ThreadId)
import Foreign.C.Types
import Foreign.Ptr (FunPtr, Ptr)
import Numeric.Natural (Natural)
import System.Exit (ExitCode (..))

infixr 0 $!!, `deepseq`

infixl 4 <$!!>

-- | Evaluates the first argument fully, then gives the second.
deepseq :: NFData a => a -> b -> b
deepseq x y = rnf x `seq` y

-- | The same value, which is evaluated fully when it is evaluated at all.
force :: NFData a => a -> a
force x = x `deepseq` x

-- | Applies a function to a fully evaluated argument.
($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

-- | 'fmap' that evaluates the result fully.
(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = action >>= \x -> pure $!! f x

-- | Evaluates the outermost constructor, which for a flat type is all there is.
rwhnf :: a -> ()
rwhnf x = x `seq` ()

-- | Containers that can be evaluated fully, given how to evaluate an element.
class NFData1 f where
  -- | 'rnf' with a function for the elements.
  liftRnf :: (a -> ()) -> f a -> ()

-- | 'NFData1' for two parameters.
class NFData2 p where
  -- | 'rnf' with a function for each parameter.
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

-- | 'liftRnf' of 'rnf'.
rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

-- | 'liftRnf2' of 'rnf'.
rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

instance NFData1 [] where liftRnf f = foldr (seq . f) ()
instance NFData1 NonEmpty where liftRnf f = foldr (seq . f) ()
instance NFData1 ZipList where liftRnf f = foldr (seq . f) ()
instance NFData1 Down where liftRnf f = foldr (seq . f) ()
instance NFData1 Dual where liftRnf f = foldr (seq . f) ()
instance NFData1 First where liftRnf f = foldr (seq . f) ()
instance NFData1 Last where liftRnf f = foldr (seq . f) ()
instance NFData1 Sum where liftRnf f = foldr (seq . f) ()
instance NFData1 Product where liftRnf f = foldr (seq . f) ()
instance NFData1 Maybe where liftRnf = maybe ()
instance NFData1 Identity where liftRnf f = f . runIdentity
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 ((,) a) where liftRnf = liftRnf2 rnf
instance NFData2 Either where liftRnf2 = either
instance NFData2 (,) where liftRnf2 f g (x, y) = f x `seq` g y

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData MaskingState where rnf = rwhnf
instance NFData CChar where rnf = rwhnf
instance NFData CSChar where rnf = rwhnf
instance NFData CUChar where rnf = rwhnf
instance NFData CShort where rnf = rwhnf
instance NFData CUShort where rnf = rwhnf
instance NFData CInt where rnf = rwhnf
instance NFData CUInt where rnf = rwhnf
instance NFData CLong where rnf = rwhnf
instance NFData CULong where rnf = rwhnf
instance NFData CLLong where rnf = rwhnf
instance NFData CULLong where rnf = rwhnf
instance NFData CSize where rnf = rwhnf
instance NFData CBool where rnf = rwhnf
instance NFData CTime where rnf = rwhnf
instance NFData CFloat where rnf = rwhnf
instance NFData CDouble where rnf = rwhnf
instance NFData ThreadId where rnf = rwhnf
instance NFData Unique where rnf = rwhnf
instance NFData (Fixed a) where rnf = rwhnf
instance NFData (Ptr a) where rnf = rwhnf
instance NFData (FunPtr a) where rnf = rwhnf
instance NFData TyCon where rnf = rnfTyCon
instance NFData TypeRep where rnf = rnfTypeRep
instance NFData (Proxy a) where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData (STRef s a) where rnf = rwhnf
instance NFData (MVar a) where rnf = rwhnf

instance NFData a => NFData [a] where rnf = rnfElements
instance NFData a => NFData (Maybe a) where rnf = rnfElements
instance NFData a => NFData (NonEmpty a) where rnf = rnfElements
instance NFData a => NFData (Complex a) where rnf = rnfElements
instance NFData a => NFData (ZipList a) where rnf = rnfElements
instance NFData a => NFData (Identity a) where rnf = rnfElements
instance NFData a => NFData (Sum a) where rnf = rnfElements
instance NFData a => NFData (Product a) where rnf = rnfElements
instance NFData a => NFData (Dual a) where rnf = rnfElements
instance NFData a => NFData (First a) where rnf = rnfElements
instance NFData a => NFData (Last a) where rnf = rnfElements
instance NFData a => NFData (Semigroup.Min a) where rnf = rnfElements
instance NFData a => NFData (Semigroup.Max a) where rnf = rnfElements
instance NFData a => NFData (Semigroup.First a) where rnf = rnfElements
instance NFData a => NFData (Semigroup.Last a) where rnf = rnfElements
instance NFData a => NFData (Down a) where rnf (Down x) = rnf x
instance NFData a => NFData (Const a b) where rnf (Const x) = rnf x
instance NFData a => NFData (Ratio a) where rnf r = numerator r `deepseq` rnf (denominator r)
instance (NFData a, NFData b) => NFData (Either a b) where rnf = rnf2

instance (NFData a, NFData b) => NFData (Semigroup.Arg a b) where
  rnf (Semigroup.Arg x y) = rnf x `seq` rnf y

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where
  rnf = liftRnf rnf1 . getCompose

instance NFData Version where
  rnf (Version branch tags) = rnf branch `seq` rnf tags

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure code) = rnf code

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = rnf a `seq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = rnf a `seq` rnf b `seq` rnf c

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) =>
    NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
    NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f `seq` rnf g
