-- | Searches, after Escardó and Oliva's selection functions.
module Control.Monad.Trans.Select (
  SelectT (..), Select, select, runSelect, mapSelect, runSelectT, mapSelectT, selectToContT,
  selectToCont,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..))
import Data.Functor.Identity

-- | Chooses an @a@, given a way to rank each one by an @r@.
newtype SelectT r m a = SelectT ((a -> m r) -> m a)

-- | A search with no other effect.
type Select r = SelectT r Identity

instance Functor m => Functor (SelectT r m) where
  fmap f m = SelectT (\rank -> f <$> runSelectT m (rank . f))

instance Monad m => Applicative (SelectT r m) where
  pure = lift . pure
  (<*>) = ap

instance Monad m => Monad (SelectT r m) where
  m >>= k = SelectT $ \rank ->
    let finish x = runSelectT (k x) rank in runSelectT m (finish >=> rank) >>= finish

instance MonadFail m => MonadFail (SelectT r m) where
  fail = lift . fail

instance MonadPlus m => Alternative (SelectT r m) where
  empty = lift mzero
  m <|> n = SelectT (\rank -> runSelectT m rank <|> runSelectT n rank)

instance MonadPlus m => MonadPlus (SelectT r m)

instance MonadTrans (SelectT r) where
  lift = SelectT . const

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO = lift . liftIO

-- | A search from a function.
select :: ((a -> r) -> a) -> Select r a
select f = SelectT (\rank -> Identity (f (runIdentity . rank)))

-- | The choice under a ranking.
runSelect :: Select r a -> (a -> r) -> a
runSelect m rank = runIdentity (runSelectT m (Identity . rank))

-- | Changes the choice.
mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect = mapSelectT . fmap

-- | The choice under a ranking.
runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT f) = f

-- | Changes the inner computation.
mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT f m = SelectT (f . runSelectT m)

-- | Gives the rank of the choice.
selectToContT :: Monad m => SelectT r m a -> ContT r m a
selectToContT m = ContT (\rank -> runSelectT m rank >>= rank)

-- | An older name for 'selectToContT'.
selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToCont = selectToContT
