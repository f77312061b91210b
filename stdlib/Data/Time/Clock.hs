-- | The time of day in UTC, and spans of time.
module Data.Time.Clock (
  UTCTime (..), DiffTime, NominalDiffTime, UniversalTime (..), getCurrentTime, addUTCTime,
  diffUTCTime, secondsToDiffTime, picosecondsToDiffTime, diffTimeToPicoseconds,
  secondsToNominalDiffTime, nominalDiffTimeToSeconds, nominalDay, getTime_resolution,
) where

import Dictum.Time
import Prelude ()
