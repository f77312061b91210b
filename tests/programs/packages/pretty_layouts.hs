-- Seeded random documents, rendered in every mode at several widths.
import Control.Monad
import Control.Monad.State
import Data.Char (ord)
import Data.List (foldl')
import Prelude hiding ((<>))
import Text.PrettyPrint.HughesPJClass

below :: Int -> State Int Int
below n = state $ \seed ->
  let next = (seed * 1103515245 + 12345) `mod` 2147483648 in (next `div` 65536 `mod` n, next)

oneOf :: [State Int a] -> State Int a
oneOf choices = below (length choices) >>= (choices !!)

document :: Int -> State Int Doc
document 0 = oneOf [pure empty, pure comma, word, word, word]
  where word = (\n -> text (take n "abcdefg")) <$> below 8
document depth = oneOf $
  [document 0, nest . subtract 2 <$> below 10 <*> inner, hang <$> inner <*> below 5 <*> inner]
    ++ [liftM2 join2 inner inner | join2 <- [(<>), (<+>), ($$), ($+$)]]
    ++ [joinAll <$> several | joinAll <- [hcat, hsep, vcat, sep, cat, fsep, fcat]]
  where
    inner = document (depth - 1)
    several = below 5 >>= (`replicateM` inner)

main :: IO ()
main = do
  let documents = evalState (replicateM 1500 (below 4 >>= document . (+ 1))) 7
      checksum = foldl' (\total c -> total * 31 + ord c) 0
  forM_ [PageMode, ZigZagMode, LeftMode, OneLineMode] $ \how ->
    print (how, [checksum (unlines (map (renderStyle (Style how w 1.5)) documents)) | w <- [9, 24, 60]])
  print (length (filter isEmpty documents))
  print (hang (text "let") 2 (vcat [text "x =" <+> int 1, text "y" $$ nest 2 (equals <+> double 2)]))
  putStrLn (renderStyle style {lineLength = 30} (pPrint [(n, Just (Left n :: Either Int ()), "s") | n <- [1 .. 3]]))
  print (length (render (foldl (<+>) empty (map int [1 .. 50000]))))
  putStrLn (take 12 (render (vcat (map int [1 ..]))))
