-- | Failures that C reports by a result.
module Foreign.Marshal.Error (throwIf, throwIf_, throwIfNeg, throwIfNeg_, throwIfNull, void) where

import Foreign.Ptr

-- | Throws a message about a result that passes a test.
throwIf :: (a -> Bool) -> (a -> String) -> IO a -> IO a
throwIf isFailure describe action =
  action >>= \x -> if isFailure x then fail (describe x) else pure x

-- | A 'throwIf' that drops the result.
throwIf_ :: (a -> Bool) -> (a -> String) -> IO a -> IO ()
throwIf_ isFailure describe = void . throwIf isFailure describe

-- | Throws a message about a negative result.
throwIfNeg :: (Ord a, Num a) => (a -> String) -> IO a -> IO a
throwIfNeg = throwIf (< 0)

-- | A 'throwIfNeg' that drops the result.
throwIfNeg_ :: (Ord a, Num a) => (a -> String) -> IO a -> IO ()
throwIfNeg_ = throwIf_ (< 0)

-- | Throws a message if the result is null.
throwIfNull :: String -> IO (Ptr a) -> IO (Ptr a)
throwIfNull = throwIf (== nullPtr) . const

-- | Drops the result.
void :: IO a -> IO ()
void action = () <$ action
