-- | Computations with many results. This is a lawful monad only over one whose effects commute.
module Control.Monad.Trans.List (ListT (..), mapListT, liftCallCC, liftCatch) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class

-- | Adds choice to a monad.
newtype ListT m a = ListT {runListT :: m [a]}
  deriving (Functor, Foldable, Traversable)

instance Applicative m => Applicative (ListT m) where
  pure x = ListT (pure [x])
  ListT m <*> ListT n = ListT (liftA2 (<*>) m n)

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  ListT m <|> ListT n = ListT (liftA2 (++) m n)

instance Monad m => Monad (ListT m) where
  ListT m >>= k = ListT (m >>= fmap concat . mapM (runListT . k))

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance Monad m => MonadPlus (ListT m)

instance MonadTrans ListT where
  lift = ListT . fmap (: [])

instance MonadIO m => MonadIO (ListT m) where
  liftIO = lift . liftIO

-- | Changes the inner computation.
mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT f = ListT . f . runListT

-- | Lifts @callCC@.
liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC callCC f = ListT (callCC (\exit -> runListT (f (\x -> ListT (exit [x])))))

-- | Lifts @catchE@.
liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch m handler = ListT (catch (runListT m) (runListT . handler))
