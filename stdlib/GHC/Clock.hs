-- | A clock that never goes back.
module GHC.Clock (getMonotonicTime, getMonotonicTimeNSec) where

import Data.Word

-- | Seconds since some fixed moment.
getMonotonicTime :: IO Double
getMonotonicTime = fmap (\time -> fromIntegral time / 1e9) getMonotonicTimeNSec

-- | Nanoseconds since some fixed moment.
foreign import ccall "dictum_monotonic_time" getMonotonicTimeNSec :: IO Word64
