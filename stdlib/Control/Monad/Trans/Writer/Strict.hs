-- | Computations with an output. Each step runs before the next, but what it stores stays
-- unevaluated.
module Control.Monad.Trans.Writer.Strict (
  WriterT (..), Writer, runWriter, execWriter, mapWriter, execWriterT, mapWriterT, writer, tell,
  listen, listens, pass, censor, liftCallCC, liftCatch,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity
import Dictum.Read (Read (..))

-- | Adds an output @w@ to a monad.
newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

-- | Has an output, with no other effect.
type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\(x, w) -> (f x, w)))

instance Foldable m => Foldable (WriterT w m) where
  foldMap f = foldMap (f . fst) . runWriterT

instance Traversable m => Traversable (WriterT w m) where
  traverse f = fmap WriterT . traverse (\(x, w) -> (, w) <$> f x) . runWriterT

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  m <*> n = WriterT (liftA2 (\(f, v) (x, w) -> (f x, v <> w)) (runWriterT m) (runWriterT n))

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  {-# INLINE (>>=) #-}
  m >>= k = WriterT $ do
    (x, v) <- runWriterT m
    (y, w) <- runWriterT (k x)
    pure (y, v <> w)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \x -> pure (x, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO = lift . liftIO

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail = lift . fail

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

-- | The result and the output.
runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

-- | The output.
execWriter :: Writer w a -> w
execWriter = snd . runWriter

-- | Changes the result and the output.
mapWriter :: ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter = mapWriterT . fmap

-- | The output.
execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \(_, w) -> pure w

-- | Changes the inner computation.
mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f = WriterT . f . runWriterT

-- | Gives a result with some output.
writer :: Monad m => (a, w) -> WriterT w m a
writer = WriterT . pure

-- | Adds to the output.
tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

-- | Also gives a computation's output as a result.
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

-- | 'listen' through a function.
listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\(x, w) -> ((x, f w), w)))

-- | Changes a computation's output by the function that it gives.
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (fmap (\((x, f), w) -> (x, f w)))

-- | Changes a computation's output.
censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\(x, w) -> (x, f w)))

-- | Lifts @callCC@.
liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC f = WriterT (callCC (\exit -> runWriterT (f (\x -> WriterT (exit (x, mempty))))))

-- | Lifts @catchE@.
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (catch (runWriterT m) (runWriterT . handler))

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq equal (WriterT x) (WriterT y) = liftEq (liftEq2 equal (==)) x y

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order (WriterT x) (WriterT y) = liftCompare (liftCompare2 order compare) x y

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec one several level (WriterT x) = showsUnaryWith inner "WriterT" level x
    where inner = liftShowsPrec (liftShowsPrec2 one several showsPrec showList)
            (liftShowList2 one several showsPrec showList)

instance (Read w, Read1 m) => Read1 (WriterT w m) where
  liftReadPrec one several = readData (readUnaryWith inner "WriterT" WriterT)
    where inner = liftReadPrec (liftReadPrec2 one several readPrec readListPrec)
            (liftReadListPrec2 one several readPrec readListPrec)

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  (==) = eq1

instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where
  compare = compare1

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec = showsPrec1

instance (Read w, Read1 m, Read a) => Read (WriterT w m a) where
  readsPrec = readsPrec1
