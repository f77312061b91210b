-- Texts and byte strings, strict and lazy, on inputs whose chunks cut through words and numbers.
{-# LANGUAGE OverloadedStrings #-}
import Control.Monad (forM_)
import Data.ByteString qualified as B
import Data.ByteString.Builder qualified as Builder
import Data.ByteString.Char8 qualified as C
import Data.ByteString.Lazy.Char8 qualified as L
import Data.Char
import Data.List (unfoldr)
import Data.Text qualified as T
import Data.Text.Encoding
import Data.Text.Encoding.Error (lenientDecode)
import Data.Text.IO qualified as T
import Data.Text.Lazy qualified as TL
import Data.Text.Lazy.Builder qualified as TB
import Data.Text.Read qualified as Read
import Text.Printf (printf)

main :: IO ()
main = do
  forM_ ["", "a", "aabaabaaab ab", " -12 +345\n\n6789 x\n", "Straße, ÉTÉ aab"] $ \s -> do
    let t = T.pack s
        lt = TL.fromChunks (T.chunksOf 2 t)
        b = C.pack s
        lb = L.fromChunks (map (C.pack . T.unpack) (T.chunksOf 3 t))
    print (T.splitOn "aab" t, T.breakOn "aaab" t, T.breakOnEnd "ab" t, T.breakOnAll "b" t, T.count "aa" t)
    print (T.words t, T.lines t, T.strip t, T.split (== 'a') t, T.group t, T.center 6 '*' t, T.replace "a" "<>" t)
    print (T.toUpper t, T.toTitle t, T.toCaseFold t, T.commonPrefixes t "aabx", T.takeEnd 2 t, T.dropEnd 2 t)
    print (T.scanr max 'a' t, T.mapAccumR (\n c -> (n + 1, chr (ord c + n))) 0 t, T.intersperse '.' t)
    print (TL.splitOn "aab" lt, TL.breakOn "aaab" lt, TL.words lt, TL.lines lt, TL.reverse lt, compare lt "aab")
    print (TL.splitAt 3 lt, TL.span isLower lt, TL.group lt, TL.stripPrefix "aab" lt, TL.toStrict lt == t)
    print (C.split 'a' b, C.words b, C.spanEnd isLower b, C.elemIndices 'b' b, C.breakSubstring "ab" b, C.sort b)
    print (C.unfoldrN 3 C.uncons b, C.inits (C.take 2 b), C.isInfixOf "ba" b, C.unlines [b, b], C.zip b "xy")
    print (unfoldr (L.readInt . L.dropWhile isSpace) lb, L.lines lb, L.count 'a' lb, L.split ' ' lb, L.unsnoc lb)
    print (encodeUtf8 t, encodeUtf16BE t, decodeUtf8 (encodeUtf8 t) == t, decodeUtf8With lenientDecode b)
  print (decodeUtf8' (B.pack [97, 255]), decodeUtf16LE (encodeUtf16LE "\x1F600"), encodeUtf8 "\x1F600€")
  print (map Read.double ["1.5e2x", "-3.", "2e", "x"], Read.signed Read.decimal "-12a", Read.hexadecimal "0xfFg")
  print (C.readInteger (C.replicate 45 '7'), L.take 3 (L.repeat 'a'), read "\"x\"" :: T.Text)
  let numbers = foldMap (\n -> Builder.intDec n <> " ") ([minBound, maxBound] ++ [-5000 .. 5000])
      built = Builder.toLazyByteString numbers
  print (L.take 50 built, L.length built, sum (unfoldr (L.readInt . L.dropWhile isSpace) (L.drop 41 built)))
  print (Builder.toLazyByteString (Builder.doubleBE 1.5 <> Builder.int16HexFixed (-2) <> Builder.word64Dec maxBound))
  print (TB.toLazyText (mconcat (replicate 50 (TB.fromText "ab" <> TB.singleton 'c' <> "d"))))
  printf "%5s|\n" ("ab" :: T.Text)
  C.writeFile "lines.txt" "one\ntwo" >> L.appendFile "lines.txt" "\nthree"
  B.readFile "lines.txt" >>= print
  T.readFile "lines.txt" >>= T.putStrLn . T.unwords . T.lines
