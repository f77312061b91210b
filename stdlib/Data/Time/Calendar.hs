{-# LANGUAGE DerivingStrategies #-}

-- | Days, and their dates in the proleptic Gregorian calendar.
module Data.Time.Calendar (
  Day (..), CalendarDiffDays (..), DayOfWeek (..), addDays, diffDays, isLeapYear,
  gregorianMonthLength, fromGregorian, fromGregorianValid, toGregorian, showGregorian,
  addGregorianMonthsClip, addGregorianMonthsRollOver, addGregorianYearsClip,
  addGregorianYearsRollOver, calendarDay, calendarWeek, calendarMonth, calendarYear,
  scaleCalendarDiffDays, addGregorianDurationClip, addGregorianDurationRollOver,
  diffGregorianDurationClip, diffGregorianDurationRollOver, dayOfWeek,
) where

import Data.Char (isDigit)
import Data.Ix (Ix)
import Data.Ord (clamp)
import Dictum.DeepSeq.Class

-- | A day, counted from 17 November 1858.
newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}
  deriving newtype (Eq, Ord, Enum, Ix)

instance Show Day where
  show = showGregorian

instance Read Day where
  readsPrec _ = readParen False $ \text ->
    [ (day, rest)
    | (year, '-' : a : b : '-' : c : d : rest) <- reads text, all isDigit [a, b, c, d]
    , Just day <- [fromGregorianValid year (read [a, b]) (read [c, d])] ]

instance NFData Day where
  rnf day = day `seq` ()

-- | So many days later.
addDays :: Integer -> Day -> Day
addDays count (ModifiedJulianDay n) = ModifiedJulianDay (n + count)

-- | How many days the first is after the second.
diffDays :: Day -> Day -> Integer
diffDays (ModifiedJulianDay a) (ModifiedJulianDay b) = a - b

-- | Whether a year has a 29 February.
isLeapYear :: Integer -> Bool
isLeapYear year = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)

-- | The number of days in a month of a year.
gregorianMonthLength :: Integer -> Int -> Int
gregorianMonthLength year month = monthLengths year !! (clamp (1, 12) month - 1)

monthLengths :: Integer -> [Int]
monthLengths year = [31, if isLeapYear year then 29 else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

newYear :: Integer -> Day
newYear year = ModifiedJulianDay (365 * n + n `div` 4 - n `div` 100 + n `div` 400 - 678575)
  where
    n = year - 1

-- | The day with a year, a month and a day of the month, each brought within its range.
fromGregorian :: Integer -> Int -> Int -> Day
fromGregorian year month day = addDays (toInteger (earlier + within - 1)) (newYear year)
  where
    earlier = sum (take (min 12 month - 1) (monthLengths year))
    within = clamp (1, gregorianMonthLength year month) day

-- | The day with a date, if there is one.
fromGregorianValid :: Integer -> Int -> Int -> Maybe Day
fromGregorianValid year month day =
  if toGregorian found == (year, month, day) then Just found else Nothing
  where
    found = fromGregorian year month day

-- | The year, the month and the day of the month.
toGregorian :: Day -> (Integer, Int, Int)
toGregorian day = (year, length starts, past - last starts + 1)
  where
    -- Four hundred years have 146,097 days.
    year = until ((<= day) . newYear) pred (diffDays day (newYear 0) * 400 `div` 146097 + 1)
    past = fromInteger (diffDays day (newYear year))
    starts = takeWhile (<= past) (scanl (+) 0 (monthLengths year))

-- | The date as in ISO 8601.
showGregorian :: Day -> String
showGregorian date = ['-' | year < 0] ++ pad 4 (abs year) ++ '-' : pad 2 month ++ '-' : pad 2 day
  where
    (year, month, day) = toGregorian date
    pad :: Show a => Int -> a -> String
    pad width n = replicate (width - length (show n)) '0' ++ show n

monthsLater :: Integer -> Day -> (Integer, Int, Int)
monthsLater count date = (year + years, fromInteger index + 1, day)
  where
    (year, month, day) = toGregorian date
    (years, index) = (toInteger month - 1 + count) `divMod` 12

-- | So many months later. A day that the month lacks is its last, or runs over into the next.
addGregorianMonthsClip, addGregorianMonthsRollOver :: Integer -> Day -> Day
addGregorianMonthsClip count date = case monthsLater count date of (y, m, d) -> fromGregorian y m d
addGregorianMonthsRollOver count date = case monthsLater count date of
  (y, m, d) -> addDays (toInteger d - 1) (fromGregorian y m 1)

-- | So many years later, likewise.
addGregorianYearsClip, addGregorianYearsRollOver :: Integer -> Day -> Day
addGregorianYearsClip = addGregorianMonthsClip . (* 12)
addGregorianYearsRollOver = addGregorianMonthsRollOver . (* 12)

-- | A span of so many months, and then so many days.
data CalendarDiffDays = CalendarDiffDays {cdMonths :: Integer, cdDays :: Integer}
  deriving (Eq)

instance Show CalendarDiffDays where
  show (CalendarDiffDays months days) = "P" ++ show months ++ "M" ++ show days ++ "D"

instance Semigroup CalendarDiffDays where
  CalendarDiffDays a b <> CalendarDiffDays c d = CalendarDiffDays (a + c) (b + d)

instance Monoid CalendarDiffDays where
  mempty = CalendarDiffDays 0 0

-- | The span of one unit.
calendarDay, calendarWeek, calendarMonth, calendarYear :: CalendarDiffDays
calendarDay = CalendarDiffDays 0 1
calendarWeek = CalendarDiffDays 0 7
calendarMonth = CalendarDiffDays 1 0
calendarYear = CalendarDiffDays 12 0

-- | Multiplies a span.
scaleCalendarDiffDays :: Integer -> CalendarDiffDays -> CalendarDiffDays
scaleCalendarDiffDays k (CalendarDiffDays months days) = CalendarDiffDays (k * months) (k * days)

-- | A span later, by 'addGregorianMonthsClip' or 'addGregorianMonthsRollOver'.
addGregorianDurationClip, addGregorianDurationRollOver :: CalendarDiffDays -> Day -> Day
addGregorianDurationClip (CalendarDiffDays m d) = addDays d . addGregorianMonthsClip m
addGregorianDurationRollOver (CalendarDiffDays m d) = addDays d . addGregorianMonthsRollOver m

-- | The span that leads from the second day to the first, with as many whole months as it can have.
diffGregorianDurationClip, diffGregorianDurationRollOver :: Day -> Day -> CalendarDiffDays
diffGregorianDurationClip = spanBy addGregorianMonthsClip
diffGregorianDurationRollOver = spanBy addGregorianMonthsRollOver

spanBy :: (Integer -> Day -> Day) -> Day -> Day -> CalendarDiffDays
spanBy addMonths end start = CalendarDiffDays months (diffDays end (addMonths months start))
  where
    ((y1, m1, d1), (y2, m2, d2)) = (toGregorian start, toGregorian end)
    partial
      | end >= start = if d2 >= d1 then 0 else -1
      | otherwise = if d2 <= d1 then 0 else 1
    months = 12 * (y2 - y1) + toInteger (m2 - m1) + partial

-- | The days of the week, which 'Enum' numbers from 1 and goes round without end.
data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Ord, Show, Read)

week :: [DayOfWeek]
week = [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]

instance Enum DayOfWeek where
  toEnum n = week !! ((n - 1) `mod` 7)
  fromEnum day = length (takeWhile (<= day) week)
  enumFromTo a = enumFromThenTo a (succ a)
  enumFromThenTo a b end = takeWhile (/= end) (enumFromThen a b) ++ [end]

-- | The day of the week.
dayOfWeek :: Day -> DayOfWeek
dayOfWeek (ModifiedJulianDay n) = toEnum (fromInteger (n `mod` 7) + 3)
