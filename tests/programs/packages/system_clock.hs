import Data.Time.Clock.POSIX
import Data.Time.Clock.System

main = do
  print systemEpochDay
  let times = [MkSystemTime 0 0, MkSystemTime (-1) 5, MkSystemTime 1483228799 1500000000]
  mapM_ (print . systemToUTCTime) times
  mapM_ (print . utcToSystemTime . systemToUTCTime) times
  mapM_ (print . systemToPOSIXTime . truncateSystemTimeLeapSecond) times
  now <- getSystemTime
  print (systemSeconds now > 1483228799)
