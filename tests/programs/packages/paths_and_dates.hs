-- Every short path gives the answers that the filepath package gives, and dates those of time.
import Control.Monad
import Data.Char (ord)
import Data.List (foldl')
import Data.Time.Calendar
import Data.Time.Clock
import Data.Time.Clock.POSIX
import System.FilePath

paths :: Int -> [FilePath]
paths longest = concatMap (`replicateM` "a./") [0 .. longest]

digest :: Show a => String -> [a] -> IO ()
digest name results = print (name, foldl' (\h c -> (h * 31 + ord c) `mod` 1000000007) 0 (show results))

main :: IO ()
main = do
  let one name f = digest name (map f (paths 5))
      two name f = digest name (liftM2 f (paths 4) (paths 3))
  one "extensions" (\p -> show (splitExtension p, splitExtensions p, hasExtension p))
  one "names" (\p -> show (splitFileName p, takeBaseName p, takeDirectory p))
  one "parts" (\p -> show (splitPath p, splitDirectories p, joinPath (splitPath p), isDrive p))
  one "slashes" (\p -> show (dropTrailingPathSeparator p, addTrailingPathSeparator p))
  one "normalise" normalise
  two "combine" (\a b -> show (a </> b, joinDrive a b))
  two "addExtension" (\a b -> show (a <.> b, a -<.> b, replaceExtensions a b))
  two "stripExtension" (\a b -> show (stripExtension b a, isExtensionOf b a))
  two "replace" (\a b -> show (replaceFileName a b, replaceBaseName a b, replaceDirectory a b))
  two "makeRelative" (\a b -> show (makeRelative b a, equalFilePath a b))
  print (splitSearchPath "a::b/c:", makeValid "")
  let days = map ModifiedJulianDay [-700000, -699003 .. 200000]
  digest "dates" [(day, toGregorian day, dayOfWeek day) | day <- days]
  digest "months" [(addGregorianMonthsClip n day, addGregorianYearsRollOver n day) | day <- days, n <- [-13, 1]]
  digest "spans" (zipWith diffGregorianDurationClip days (reverse days))
  print (fromGregorian 2023 2 31, fromGregorian 2024 0 0, fromGregorianValid 1900 2 29, read "2000-02-29" :: Day)
  print ([Friday .. Monday], succ Sunday, diffDays (fromGregorian 2000 1 1) (fromGregorian 1970 1 1))
  let moment = posixSecondsToUTCTime 1234567890.25
  print (moment, addUTCTime (-86400 * 365.5) moment, diffUTCTime moment (UTCTime (utctDay moment) 5), nominalDay)
  getCurrentTime >>= print . (> moment)
