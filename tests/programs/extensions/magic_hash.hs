{-# LANGUAGE MagicHash #-}

import Control.Exception
import GHC.Base (divInt#, getTag, modInt#)
import GHC.Exts
import GHC.Exts qualified as E
import GHC.Int
import GHC.Word

data Point = Point Int# Double# | Letter {code# :: Char#, mask :: Word#, weight :: Float#}
  deriving (Eq, Ord, Show)

data Colour = Red | Green | Blue deriving (Show)

-- Without strict parameters this would build ten million thunks at -O0.
total# :: Int# -> Int# -> Int#
total# 0# sum# = sum#
total# n sum# = total# (n -# 1#) (sum# +# n *# 2#)
{-# NOINLINE total# #-}

sign :: Int -> String
sign whole@(I# n) = case n of
  -1# -> "minus one"
  0# -> "zero"
  _ | isTrue# (n ># 0#) -> "positive"
    | otherwise -> show whole

describe :: Char# -> Double# -> Word# -> Int
describe 'a'# -1.5## 0xFF## = 1
describe _ 0.0## _ = 2
describe _ _ _ = 3

ignore :: Int# -> ()
ignore _ = ()

fails :: a -> IO Bool
fails x = either (\(ErrorCall _) -> True) (const False) <$> try (evaluate x)

main :: IO ()
main = do
  print (I# (total# 10000000# 0#), map sign [-2 .. 1])
  print [describe 'a'# -1.5## 255##, describe 'b'# 0.0## 1##, describe 'a'# 1.5## 255##]
  print [I# (quotInt# -7# 2#), I# (remInt# -7# 2#), I# (divInt# -7# 2#), I# (modInt# -7# 2#)]
  print [E.I# (3# E.-# 5#), I# (notI# 0#), I# (narrow8Int# 200#), I# (uncheckedIShiftRL# -1# 60#)]
  print [I# (iShiftL# 1# 64#), I# (iShiftRA# -8# 70#), I# (iShiftRL# -8# 70#), I# (iShiftRA# -8# 1#)]
  print [W# (not# 0##), W# (popCnt# 0xF0F##), W# (clz# 1##), W# (shiftL# 1## 64#), W# (shiftRL# 9## 1#)]
  print (I# (ltWord# 1## (int2Word# -1#)), I# (1# <# -1#), C# (chr# (ord# 'a'# +# 1#)))
  print [D# (1.0## +## 2.0## *## 3.0##), D# (sqrtDouble# 2.0##), D# -0.5##, D# (2.0## **## 0.5##)]
  print (F# (plusFloat# 0.1# (int2Float# 2#)), I# (double2Int# -2.7##), D# (float2Double# 0.5#))
  print (tagToEnum# 2# :: Colour, I# (getTag Green), tagToEnum# (1# ==# 1#) :: Bool)
  print [Point -1# 2.5##, Letter 'x'# 3## 1.5#]
  print (Point 1# 2.0## < Point 1# 3.0##, Point 1# 2.0## == Point 2# 2.0##)
  print (case 200 of W8# w -> W16# (timesWord# w 2##), case -3 of I8# n -> I64# n)
  mapM fails [Point (error "field") 0.0## `seq` (), ignore (error "argument")] >>= print
  fails (case error "box" of I# _ -> ()) >>= print
