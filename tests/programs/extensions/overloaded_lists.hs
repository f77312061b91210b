{-# LANGUAGE OverloadedLists, TypeFamilies #-}
import qualified Data.Map as Map
import qualified Data.Set as Set
import GHC.Exts (IsList (..))

-- Remembers whether its length was known when it was built.
data Sized a = Sized (Maybe Int) [a] deriving Show

instance IsList (Sized a) where
  type Item (Sized a) = a
  fromList = Sized Nothing
  fromListN = Sized . Just
  toList (Sized _ items) = items

count :: Set.Set Char -> String
count [] = "none"
count [_] = "one"
count _ = "many"

main :: IO ()
main = do
  print (['a', 'b'] :: Sized Char, ['a' .. 'c'] :: Sized Char)
  print ([(1, ['b', 'a']), (0, [])] :: Map.Map Int (Set.Set Char))
  putStrLn (count ['a', 'a'] ++ " " ++ count [] ++ " " ++ count ['a' .. 'z'])
