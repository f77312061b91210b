{-# LANGUAGE DataKinds, DerivingStrategies, TypeFamilies #-}
-- Modular numbers with a type-level modulus, unboxed by hand, in a segment tree over any monoid.
import Control.Monad
import Control.Monad.Primitive
import Control.Monad.ST
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader
import Data.Bits
import Data.Monoid
import Data.Primitive.MutVar
import Data.Proxy
import Data.Ratio
import Data.Semigroup (Arg (..), Max (..))
import qualified Data.Vector.Generic as G
import qualified Data.Vector.Generic.Mutable as GM
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Base as U
import qualified Data.Vector.Unboxed.Mutable as UM
import GHC.TypeLits hiding (Mod)

newtype Mod (p :: Nat) = Mod {unMod :: Int} deriving newtype (Eq, Ord, Show)
type M = Mod 998244353

modulus :: forall p. KnownNat p => Mod p -> Int
modulus _ = fromInteger (natVal (Proxy @p))

instance KnownNat p => Num (Mod p) where
  a@(Mod x) + Mod y = Mod ((x + y) `rem` modulus a)
  a@(Mod x) - Mod y = Mod ((x - y) `mod` modulus a)
  a@(Mod x) * Mod y = Mod (x * y `rem` modulus a)
  fromInteger n = let r = Mod (fromInteger (n `mod` toInteger (modulus r))) :: Mod p in r
  abs = id
  signum = const 1

instance KnownNat p => Fractional (Mod p) where
  recip x = x ^ (modulus x - 2)
  fromRational q = fromInteger (numerator q) / fromInteger (denominator q)

newtype instance UM.MVector s (Mod p) = MV_Mod (UM.MVector s Int)
newtype instance U.Vector (Mod p) = V_Mod (U.Vector Int)
instance U.Unbox (Mod p)

instance GM.MVector UM.MVector (Mod p) where
  basicLength (MV_Mod v) = GM.basicLength v
  {-# INLINE basicLength #-}
  basicUnsafeSlice i n (MV_Mod v) = MV_Mod $ GM.basicUnsafeSlice i n v
  basicOverlaps (MV_Mod v1) (MV_Mod v2) = GM.basicOverlaps v1 v2
  basicUnsafeNew n = MV_Mod `liftM` GM.basicUnsafeNew n
  basicInitialize (MV_Mod v) = GM.basicInitialize v
  basicUnsafeReplicate n x = MV_Mod `liftM` GM.basicUnsafeReplicate n (unMod x)
  basicUnsafeRead (MV_Mod v) i = Mod `liftM` GM.basicUnsafeRead v i
  basicUnsafeWrite (MV_Mod v) i x = GM.basicUnsafeWrite v i (unMod x)
  basicClear (MV_Mod v) = GM.basicClear v
  basicUnsafeGrow (MV_Mod v) n = MV_Mod `liftM` GM.basicUnsafeGrow v n

instance G.Vector U.Vector (Mod p) where
  basicUnsafeFreeze (MV_Mod v) = V_Mod `liftM` G.basicUnsafeFreeze v
  basicUnsafeThaw (V_Mod v) = MV_Mod `liftM` G.basicUnsafeThaw v
  basicLength (V_Mod v) = G.basicLength v
  basicUnsafeSlice i n (V_Mod v) = V_Mod $ G.basicUnsafeSlice i n v
  basicUnsafeIndexM (V_Mod v) i = Mod `liftM` G.basicUnsafeIndexM v i
  basicUnsafeCopy (MV_Mod mv) (V_Mod v) = G.basicUnsafeCopy mv v
  elemseq _ = seq

newtype Counted m a = Counted (ReaderT (MutVar (PrimState m) Int) m a)
  deriving newtype (Functor, Applicative, Monad)

instance PrimMonad m => PrimMonad (Counted m) where
  type PrimState (Counted m) = PrimState m
  primitive = Counted . lift . primitive

update :: (PrimMonad m, GM.MVector v a, Monoid a) => v (PrimState m) a -> Int -> a -> m ()
update tree k x = do
  let leaf = k + GM.length tree `div` 2
  GM.write tree leaf x
  U.forM_ (U.takeWhile (> 0) (U.iterateN 30 (`shiftR` 1) (leaf `shiftR` 1))) $ \i ->
    (<>) <$> GM.read tree (2 * i) <*> GM.read tree (2 * i .|. 1) >>= GM.write tree i

query :: (PrimMonad m, GM.MVector v a, Monoid a) => v (PrimState m) a -> Int -> Int -> m a
query tree from to = go (from + half) (to + half)
  where
    half = GM.length tree `div` 2
    go l r
      | l >= r = pure mempty
      | odd l = (<>) <$> GM.read tree l <*> go (l + 1) r
      | odd r = (<>) <$> go l (r - 1) <*> GM.read tree (r - 1)
      | otherwise = go (l `div` 2) (r `div` 2)

main :: IO ()
main = do
  let fact = U.scanl' (*) 1 (U.generate 1000 (fromIntegral . succ)) :: U.Vector M
      inverse = U.scanr' (*) (recip (U.last fact)) (U.generate 1000 (fromIntegral . succ))
  print (fact U.! 1000 * inverse U.! 500 ^ 2, 0.5 :: M, U.maximum (U.imap (flip Arg) (U.take 20 fact)))
  tree <- UM.replicate 16 mempty
  U.imapM_ (\i x -> update tree i (Sum x, Max (unMod x `mod` 10))) (U.slice 3 8 fact)
  calls <- newMutVar 0
  let Counted run = forM [(0, 8), (2, 5), (3, 3)] $ \(l, r) -> Counted (ask >>= (`modifyMutVar'` succ)) >> query tree l r
  runReaderT run calls >>= mapM_ print
  readMutVar calls >>= print
