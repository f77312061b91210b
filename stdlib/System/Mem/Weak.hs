-- | Weak pointers. The collector knows nothing of them: one holds its value until it is finalized.
module System.Mem.Weak (Weak, mkWeak, mkWeakPtr, mkWeakPair, deRefWeak, finalize, addFinalizer) where

import Dictum.Memory

-- | A value and its finalizer, until that has run.
newtype Weak v = Weak (IORef (Maybe (v, IO ())))

-- | A weak pointer to a value, for as long as a key lives.
mkWeak :: k -> v -> Maybe (IO ()) -> IO (Weak v)
mkWeak _ value finalizer = Weak <$> newIORef (Just (value, sequence_ finalizer))

-- | A weak pointer to its own key.
mkWeakPtr :: k -> Maybe (IO ()) -> IO (Weak k)
mkWeakPtr key = mkWeak key key

-- | A weak pointer to a key and a value.
mkWeakPair :: k -> v -> Maybe (IO ()) -> IO (Weak (k, v))
mkWeakPair key value = mkWeak key (key, value)

-- | The value, unless the pointer has been finalized.
deRefWeak :: Weak v -> IO (Maybe v)
deRefWeak (Weak cell) = fmap fst <$> readIORef cell

-- | Lets go of the value, and runs the finalizer if it has not run.
finalize :: Weak v -> IO ()
finalize (Weak cell) = readIORef cell <* writeIORef cell Nothing >>= mapM_ snd

-- | Asks for an action to run when a key is collected. Nothing promises that it will, and here it
-- never does.
addFinalizer :: k -> IO () -> IO ()
addFinalizer key finalizer = () <$ mkWeakPtr key (Just finalizer)
