-- | Mutable arrays, for use in transactions.
module Control.Concurrent.STM.TArray (TArray) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Data.Array (Array, bounds, listArray, rangeSize)
import Data.Array.Base (MArray (..), numElements, unsafeAt)
import Data.Traversable (for)

-- | An array with a variable for each element.
newtype TArray i e = TArray (Array i (TVar e))
  deriving Eq

instance MArray TArray e STM where
  getBounds (TArray cells) = pure (bounds cells)
  getNumElements (TArray cells) = pure (numElements cells)
  newArray limits value = TArray . listArray limits <$> for [1 .. rangeSize limits] (\_ -> newTVar value)
  unsafeRead (TArray cells) offset = readTVar (unsafeAt cells offset)
  unsafeWrite (TArray cells) offset = writeTVar (unsafeAt cells offset)
