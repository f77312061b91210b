-- Merges word counts in an alphabetical order that is not known until the program runs.
{-# LANGUAGE LocalInstances #-}
import Data.Char (toLower)
import Data.List (elemIndex)
import Data.Map.Indexed (IMap)
import Data.Map.Indexed qualified as IMap
import Data.Ord (comparing)
import Data.Ord.Indexed

-- The type says which order a map was built in, so only maps that agree can be merged.
counts :: OrdI o String => String -> IMap o String Int
counts text = IMap.fromListWith (+) [(word, 1) | word <- words text]

index :: String -> [String] -> [(String, Int)]
index alphabet chapters =
  let instance @o OrdI o String where
        compareI = comparing (map (\letter -> elemIndex (toLower letter) alphabet))
   in IMap.toList (IMap.unionsWith (+) (map (counts @o) chapters))

-- The input is alphabets, one to a line after its name, then a blank line and the chapters.
main :: IO ()
main = do
  (alphabets, chapters) <- break null . lines <$> getContents
  sequence_
    [ putStrLn (name ++ ": " ++ unwords [word ++ "/" ++ show n | (word, n) <- index letters chapters])
    | [name, letters] <- map words alphabets
    ]
