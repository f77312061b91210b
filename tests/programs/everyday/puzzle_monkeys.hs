{-# LANGUAGE NamedFieldPuns, OverloadedStrings, TypeFamilies, RecordWildCards, ViewPatterns #-}
-- A puzzle in the style of Advent of Code: ReadP, Text, split, and folds over containers.
import Control.Applicative
import Control.Arrow ((&&&), (***), (>>>))
import Data.Bifunctor
import Data.Char
import Data.Containers.ListUtils (nubOrd)
import Data.Foldable
import Data.Function (on, (&))
import Data.Functor
import qualified Data.IntMap.Strict as IM
import Data.List
import qualified Data.List.NonEmpty as NE
import Data.List.Split
import qualified Data.Map.Strict as M
import Data.Ord
import Data.String
import qualified Data.Set as S
import qualified Data.Text as T
import qualified Data.Text.IO as T
import qualified Data.Text.Read as T
import Text.ParserCombinators.ReadP as P
import Text.Printf

data Monkey = Monkey {items :: [Int], op :: Int -> Int, divisor, yes, no, seen :: !Int}

monkey :: ReadP (Int, Monkey)
monkey = do
  n <- string "Monkey " *> number <* char ':'
  items <- field "Starting items:" (number `P.sepBy` string ", ")
  op <- field "Operation: new = old" (liftA2 (\f g x -> f x (g x)) (choice [(*) <$ "* ", (+) <$ "+ "]) (id <$ "old" <|> const <$> number))
  [divisor, yes, no] <- traverse (`field` number) ["Test: divisible by", "If true: throw to monkey", "If false: throw to monkey"]
  pure (n, Monkey {seen = 0, ..})
  where
    number = read <$> munch1 isDigit
    field name p = skipSpaces *> string name *> skipSpaces *> p

instance a ~ String => IsString (ReadP a) where fromString = string

turn relief monkeys i = foldl' throw (IM.insert i m {items = [], seen = seen + length items} monkeys) items
  where
    m@Monkey {items, seen, op, divisor, yes, no} = monkeys IM.! i
    throw ms (relief . op -> x) = IM.adjust (\t@Monkey {items} -> t {items = items ++ [x]}) (if x `mod` divisor == 0 then yes else no) ms

main :: IO ()
main = do
  input <- T.getContents
  let monkeys = IM.fromList [m | block <- T.splitOn "\n\n" input, (m, _) <- readP_to_S (monkey <* skipSpaces <* eof) (T.unpack block)]
      business relief n = iterate (\ms -> foldl' (turn relief) ms (IM.keys ms)) monkeys !! n & toList <&> seen & sortOn Down & take 2 & product
  printf "Part 1: %d\nPart 2: %12d|%-8s|%6.2f%%\n" (business (`div` 3) 20) (business (`mod` foldr (lcm . divisor) 1 monkeys) 1000) ("ok" :: T.Text) (200 / 3 :: Double)
  let numbers = [n | Right (n, _) <- T.signed T.decimal <$> T.split (not . isDigit) input] :: [Int]
  print (maximumBy (comparing snd) . M.toList . M.fromListWith (+) $ (,1 :: Int) <$> numbers)
  print (map (NE.head &&& length) . NE.groupAllWith (`mod` 3) $ nubOrd numbers)
  print (chunksOf 3 >>> take 2 >>> transpose >>> map (bimap sum product . splitAt 1) $ numbers)
  print (foldl1 S.intersection (map (S.fromList . T.unpack) (take 3 (T.lines input))), divvy 2 1 (take 4 numbers))
