-- Read, its lexer, and the parallel parsers under it.
import Data.Char
import Data.List.NonEmpty (NonEmpty)
import Data.Ord (Down)
import Data.Ratio
import Data.Version
import Text.ParserCombinators.ReadP as P
import Text.Read

newtype Celsius = Celsius Int deriving (Show)

instance Read Celsius where
  readPrec = parens (prec 10 (lexP >>= \token -> if token == Ident "C" then Celsius <$> step readPrec else fail "not C"))

newtype Bit = Bit Bool deriving (Show)

instance Read Bit where
  readsPrec _ input = [(Bit (word == "1"), rest) | (word, rest) <- lex input, word `elem` ["0", "1"]]

main :: IO ()
main = do
  mapM_ (print . lex) ["", " a'_1 b", "1.5e-3x", "1.e", "0x1Fg", "0o", "'\\n'z", "'ab'", "\"a\\\"b\" c", "<=> x", "(,)", "`f`", "_", "\955x", "\"open"]
  print (map readMaybe ["1", " -2 ", "(3)", "- 4", "+5", "0x10", "1.0", "", "-", "1 2", "99999999999999999999"] :: [Maybe Int])
  print (readEither "" :: Either String Int, reads "12 rest" :: [(Integer, String)], readMaybe "Just -1" :: Maybe (Maybe Int))
  print (read "[(1,'a',\"b\\1234\\&5\\SOH\\SO\\^A\\  \\z\"), ( 2 , '\\'' , ['x'] )]" :: [(Int, Char, String)])
  print (read "(Left (Just ()), Right [LT], True, 1 % 2, 1 :| [2])" :: (Either (Maybe ()) Int, Either Int [Ordering], Bool, Rational, NonEmpty Int))
  print (read "(1,2,3,4,5,6,7,8,9)" :: (Int, Int, Int, Int, Int, Int, Int, Int, Int))
  print (read "[C 1, (C (-2))]" :: [Celsius], read "(Just 1, [0, 1])" :: (Maybe Bit, [Bit]))
  print (all (\c -> read (show c) == c && read (show [c, '1', c, 'H']) == [c, '1', c, 'H']) ['\0' .. '\300'])
  print (['\0' .. '\33'], "\DEL\1234\&5\SO\&H", readLitChar "\\nabc", lexLitChar "\\DELx")
  print (readP_to_S (many (char 'a')) "aab", readP_to_S (gather (munch1 isDigit <* char '.')) "12.5")
  print (readP_to_S (string "ab" P.<++ string "a") "abc", readP_to_S (string "ab" P.+++ string "a") "abc")
  print (readP_to_S (chainl1 (digitToInt <$> satisfy isDigit) ((-) <$ char '-') <* eof) "9-3-2")
  print (readP_to_S (manyTill P.get (char ';')) "a;b;", readP_to_S (sepBy (readS_to_P reads) (char ',')) "1,2" :: [([Int], String)])
  print (last (readP_to_S parseVersion "1.2-x"), numerator (read "(-6) % 4" :: Rational))
  print [(generalCategory c, toUpper c, toLower c, toTitle c, isAlpha c, isUpper c, isSpace c, isPrint c) | c <- "a\223\255\453\160\8232\1046\20013\173\55296"]
