-- | The system's clock, as it is read: seconds and nanoseconds since the start of 1970.
module Data.Time.Clock.System (
  SystemTime (..), systemEpochDay, getSystemTime, truncateSystemTimeLeapSecond, systemToUTCTime,
  utcToSystemTime,
) where

import Data.Int (Int64)
import Data.Time.Calendar
import Data.Word (Word32)
import Dictum.DeepSeq.Class
import Dictum.Time

-- | During a leap second, the nanoseconds count on past a thousand million.
data SystemTime = MkSystemTime {systemSeconds :: !Int64, systemNanoseconds :: !Word32}
  deriving (Eq, Ord, Show)

instance NFData SystemTime where
  rnf time = time `seq` ()

-- | The first of January, 1970.
systemEpochDay :: Day
systemEpochDay = utctDay (posixSecondsToUTCTime 0)

-- | The present time.
getSystemTime :: IO SystemTime
getSystemTime = utcToSystemTime <$> getCurrentTime

-- | Moves a time in a leap second on to the end of it.
truncateSystemTimeLeapSecond :: SystemTime -> SystemTime
truncateSystemTimeLeapSecond time
  | systemNanoseconds time < 1000000000 = time
  | otherwise = MkSystemTime (systemSeconds time + 1) 0

-- | The same moment, leap second and all.
systemToUTCTime :: SystemTime -> UTCTime
systemToUTCTime (MkSystemTime seconds nanoseconds) = UTCTime day (time + fraction)
  where
    UTCTime day time = posixSecondsToUTCTime (fromIntegral seconds)
    fraction = picosecondsToDiffTime (1000 * toInteger nanoseconds)

-- | The same moment, rounded down to a nanosecond.
utcToSystemTime :: UTCTime -> SystemTime
utcToSystemTime (UTCTime day time) =
  MkSystemTime
    (fromInteger (86400 * diffDays day systemEpochDay + seconds))
    (fromInteger (nanoseconds - 1000000000 * seconds))
  where
    nanoseconds = diffTimeToPicoseconds time `div` 1000
    seconds = min 86399 (nanoseconds `div` 1000000000)
