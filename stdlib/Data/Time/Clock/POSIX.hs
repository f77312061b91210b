-- | Time as seconds since the start of 1970.
module Data.Time.Clock.POSIX (
  POSIXTime, posixDayLength, posixSecondsToUTCTime, utcTimeToPOSIXSeconds, systemToPOSIXTime,
  getPOSIXTime, getCurrentTime,
) where

import Data.Time.Clock.System
import Dictum.Time

-- | The system's time as a number of seconds.
systemToPOSIXTime :: SystemTime -> POSIXTime
systemToPOSIXTime (MkSystemTime seconds nanoseconds) =
  systemTime (fromIntegral seconds) (fromIntegral nanoseconds)
