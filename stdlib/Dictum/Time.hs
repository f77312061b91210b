{-# LANGUAGE DerivingStrategies #-}

-- | Moments, and the spans between them.
module Dictum.Time (
  DiffTime, NominalDiffTime, UTCTime (..), UniversalTime (..), POSIXTime, secondsToDiffTime,
  picosecondsToDiffTime, diffTimeToPicoseconds, secondsToNominalDiffTime, nominalDiffTimeToSeconds,
  nominalDay, posixDayLength, getTime_resolution, posixSecondsToUTCTime, utcTimeToPOSIXSeconds,
  addUTCTime, diffUTCTime, systemTime, getPOSIXTime, getCurrentTime,
) where

import Data.Fixed
import Data.Int (Int32)
import Data.Time.Calendar
import Dictum.DeepSeq.Class
import Dictum.Memory

-- | Seconds as a clock counts them.
newtype DiffTime = DiffTime Pico
  deriving newtype (Eq, Ord, Enum, Num, Real, Fractional, RealFrac)

-- | Seconds, not counting leap seconds.
newtype NominalDiffTime = NominalDiffTime Pico
  deriving newtype (Eq, Ord, Enum, Num, Real, Fractional, RealFrac)

instance Show DiffTime where
  show (DiffTime seconds) = showFixed True seconds ++ "s"

instance Show NominalDiffTime where
  show (NominalDiffTime seconds) = showFixed True seconds ++ "s"

instance NFData DiffTime where
  rnf time = time `seq` ()

instance NFData NominalDiffTime where
  rnf time = time `seq` ()

-- | A day, and the time since its midnight.
data UTCTime = UTCTime {utctDay :: Day, utctDayTime :: DiffTime}
  deriving (Eq, Ord)

instance Show UTCTime where
  show (UTCTime day (DiffTime time)) =
    show day ++ " " ++ concatMap two [minutes `div` 60, minutes `mod` 60] ++ rest ++ " UTC"
    where
      minutes = min 1439 (time `div'` 60) :: Int
      seconds = time - 60 * fromIntegral minutes
      two n = ['0' | n < 10] ++ show n ++ ":"
      rest = ['0' | seconds < 10] ++ showFixed True seconds

instance NFData UTCTime where
  rnf (UTCTime day time) = day `seq` rnf time

-- | Time by the turning of the Earth, in days.
newtype UniversalTime = ModJulianDate {getModJulianDate :: Rational}
  deriving (Eq, Ord)

-- | Seconds since the start of 1970.
type POSIXTime = NominalDiffTime

-- | So many seconds, or picoseconds.
secondsToDiffTime, picosecondsToDiffTime :: Integer -> DiffTime
secondsToDiffTime = fromInteger
picosecondsToDiffTime = DiffTime . MkFixed

-- | The number of picoseconds.
diffTimeToPicoseconds :: DiffTime -> Integer
diffTimeToPicoseconds (DiffTime (MkFixed n)) = n

-- | So many seconds.
secondsToNominalDiffTime :: Pico -> NominalDiffTime
secondsToNominalDiffTime = NominalDiffTime

-- | The number of seconds.
nominalDiffTimeToSeconds :: NominalDiffTime -> Pico
nominalDiffTimeToSeconds (NominalDiffTime seconds) = seconds

-- | One day.
nominalDay, posixDayLength :: NominalDiffTime
nominalDay = 86400
posixDayLength = nominalDay

-- | The smallest step of the clock.
getTime_resolution :: DiffTime
getTime_resolution = 1e-9

epoch :: Day
epoch = ModifiedJulianDay 40587

-- | The moment so long after the start of 1970.
posixSecondsToUTCTime :: POSIXTime -> UTCTime
posixSecondsToUTCTime (NominalDiffTime seconds) = UTCTime (addDays days epoch) (DiffTime time)
  where
    (days, time) = seconds `divMod'` 86400

-- | How long after the start of 1970 a moment is.
utcTimeToPOSIXSeconds :: UTCTime -> POSIXTime
utcTimeToPOSIXSeconds (UTCTime day (DiffTime time)) =
  NominalDiffTime (fromInteger (86400 * diffDays day epoch) + min 86400 time)

-- | So much later.
addUTCTime :: NominalDiffTime -> UTCTime -> UTCTime
addUTCTime later = posixSecondsToUTCTime . (+ later) . utcTimeToPOSIXSeconds

-- | How much later the first is than the second.
diffUTCTime :: UTCTime -> UTCTime -> NominalDiffTime
diffUTCTime a b = utcTimeToPOSIXSeconds a - utcTimeToPOSIXSeconds b

-- | The time from the system's seconds and nanoseconds.
systemTime :: Int -> Int -> POSIXTime
systemTime seconds nanoseconds = fromIntegral seconds + fromIntegral nanoseconds / 1e9

-- | The present time.
getPOSIXTime :: IO POSIXTime
getPOSIXTime = do
  answer <- stToIO (newBytes 16)
  _ <- readClock 0 answer
  stToIO (systemTime <$> readBytes answer 0 <*> readBytes answer 1)

-- | The present moment.
getCurrentTime :: IO UTCTime
getCurrentTime = posixSecondsToUTCTime <$> getPOSIXTime

foreign import ccall "clock_gettime" readClock :: Int32 -> MutableBytes RealWorld -> IO Int32
