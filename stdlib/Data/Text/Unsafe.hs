-- | Text operations that do not check their arguments. A character is one unit, where the original
-- counts UTF-16 units.
module Data.Text.Unsafe (
  Iter (..), unsafeDupablePerformIO, unsafeHead, unsafeTail, lengthWord16, takeWord16, dropWord16,
  iter, reverseIter, iter_, reverseIter_, inlinePerformIO, inlineInterleaveST,
) where

import Dictum.Memory (ST, unsafeDupablePerformIO, unsafeInterleaveST)
import Dictum.Text.Type
import Dictum.Vector.Slice qualified as G

-- | A character, and how many units it takes.
data Iter = Iter !Char !Int

-- | The first character, which must exist.
unsafeHead :: Text -> Char
unsafeHead (Text xs) = G.unsafeHead xs

-- | All but the first character, which must exist.
unsafeTail :: Text -> Text
unsafeTail = dropWord16 1

-- | The number of units.
lengthWord16 :: Text -> Int
lengthWord16 (Text xs) = G.length xs

-- | The first so many units, or the rest.
takeWord16, dropWord16 :: Int -> Text -> Text
takeWord16 n (Text xs) = Text (G.unsafeTake n xs)
dropWord16 n (Text xs) = Text (G.unsafeDrop n xs)

-- | The character at an offset.
iter :: Text -> Int -> Iter
iter (Text xs) i = Iter (G.unsafeIndex xs i) 1

-- | The character at an offset, and the distance to the one before.
reverseIter :: Text -> Int -> (Char, Int)
reverseIter (Text xs) i = (G.unsafeIndex xs i, -1)

-- | The distance to the next character, or to the one before.
iter_, reverseIter_ :: Text -> Int -> Int
iter_ _ _ = 1
reverseIter_ _ _ = -1

-- | The same as 'unsafeDupablePerformIO'.
inlinePerformIO :: IO a -> a
inlinePerformIO = unsafeDupablePerformIO

-- | Puts off a computation until its result is needed.
inlineInterleaveST :: ST s a -> ST s a
inlineInterleaveST = unsafeInterleaveST
