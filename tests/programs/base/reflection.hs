{-# LANGUAGE GADTs #-}
-- Looking into types with Type.Reflection, and into values with Data and Generic.
import Control.DeepSeq
import Control.Exception
import Control.Monad.Zip
import Data.Data (Data, cast, gmapQ, gmapT, toConstr)
import Data.IORef
import Data.Map qualified as Map
import Data.Maybe
import Data.Monoid
import Data.Sequence qualified as Seq
import Data.Set qualified as Set
import Data.Text qualified as Text
import Data.Tree
import GHC.Generics
import System.Mem
import System.Mem.Weak
import Type.Reflection

describe :: TypeRep a -> a -> String
describe t x
  | Just HRefl <- eqTypeRep t (typeRep @Int) = show (x + 1)
  | App list element <- t, Just HRefl <- eqTypeRep list (typeRep @[]) = unwords (map (describe element) x)
  | Fun from to <- t = "function " ++ show (SomeTypeRep from, SomeTypeRep to)
  | Con constructor <- t = tyConName constructor
  | otherwise = show (splitApps t)

data Scope = Scope (Map.Map Text.Text Int) (Set.Set Int) (Tree (Sum Int))
  deriving (Show, Data, Generic)

instance NFData Scope

everywhere :: Data a => (Int -> Int) -> a -> a
everywhere f x = fromMaybe (gmapT (everywhere f) x) (cast x >>= cast . f)

main :: IO ()
main = do
  let say x = putStrLn (describe (typeOf x) x)
  say [[1, 2 :: Int], [3]] >> say not >> say 'x' >> say (Just True, ())
  print (withTypeable (App (typeRep @Maybe) (typeRep @Int)) (typeOf (Just (1 :: Int))))
  let scope = Scope (Map.singleton (Text.pack "x") 1) (Set.fromList [1, 2]) (Node 3 [Node 4 []])
  print (force (everywhere negate scope), gmapQ toConstr scope)
  print (to (from (Sum 'a')) :: Sum Char, mzip (Seq.fromList "ab") (Seq.fromList "cde"))
  putStr (Set.showTree (foldr Set.insert Set.empty "abcde") ++ Set.showTreeWith False True (foldr Set.insert Set.empty "abcd"))
  cell <- newIORef 'a'
  weak <- mkWeakIORef cell (putStrLn "finalized")
  deRefWeak weak >>= traverse readIORef >>= print
  finalize weak >> finalize weak >> deRefWeak weak >>= print . isJust
  readIORef cell >>= print
  setAllocationCounter 1000000 >> enableAllocationLimit
  try @AllocationLimitExceeded (evaluate (length (show (product [1 ..] :: Integer)))) <* disableAllocationLimit >>= print
