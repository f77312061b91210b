{-# LANGUAGE DeriveDataTypeable, DeriveFoldable, DeriveFunctor, RankNTypes #-}
-- The functors, monoids and arrows of base, lists at their edges, and types as values.
import Control.Applicative
import Control.Arrow
import Control.Exception
import Control.Monad
import Control.Monad.Fix
import qualified Control.Monad.ST.Lazy as Lazy
import Data.Bifoldable
import Data.Bitraversable
import Data.Data
import Data.Dynamic
import Data.Foldable
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Functor.Product
import Data.IORef
import Data.Ix
import Data.List
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid (Alt (..), Ap (..))
import Data.Ord
import qualified Data.STRef.Lazy as Lazy
import Data.Semigroup hiding (Option, Product)
import System.Console.GetOpt

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show, Data, Functor, Foldable)

-- The library has a function of this name too, which must give way.
clamp :: Int -> Int
clamp = max 0

attempt :: Show a => a -> IO ()
attempt x = try (evaluate (length (show x))) >>= putStrLn . either describe (const (show x))
  where describe e = takeWhile (/= '\n') (show (e :: SomeException))

options :: [OptDescr String]
options =
  [ Option "v" ["verbose", "version"] (NoArg "v") "talk\nmore"
  , Option "o" ["out"] (ReqArg ("o" ++) "FILE") "where"
  , Option "l" ["level"] (OptArg show "N") "how much" ]

main :: IO ()
main = do
  print (permutations [1, 2, 3, 4 :: Int], map (take 3) (take 4 (permutations [1 :: Int ..])), subsequences "abc")
  print (transpose ["abc", "", "d", "ef"], take 3 (inits [1 :: Int ..]), nubBy (<) [2, 1, 3 :: Int], clamp (-1))
  print (maximumBy (comparing fst) [(1, 'a'), (1 :: Int, 'b')], minimumBy (comparing fst) [(1, 'a'), (1 :: Int, 'b')])
  print (sortOn fst (zip (cycle [3, 1, 2 :: Int]) ['a' .. 'h']), sortBy (comparing Down) "sorting", [1, 1, 2] `union` [2, 3, 3 :: Int])
  print (mapAccumR (\s x -> (s + x, s)) 0 [1, 2, 3 :: Int], zip4 "ab" "cd" "ef" "g", lines "a\n\nb", words " a\tb\160c ")
  mapM_ attempt [head [], [1] !! 2, [1] !! (-1), maximum [], foldr1 (+) Leaf, minimum Leaf, index (1, 3) (5 :: Int), index ((0, 0), (1, 1)) (2 :: Int, 0 :: Int), index ('a', 'b') 'c', index (1, 3) (5 :: Integer)]
  attempt (toEnum 2 :: Bool) >> attempt (toEnum (-1) :: Char) >> attempt (succ GT)
  print (Down (Just (3 :: Int)), Identity (Const 'a' :: Const Char ()), Compose [Just (1 :: Int)], Pair [()] (Just ()), ZipList "a")
  print (stimes (3 :: Int) "ab", sconcat (Max 1 NonEmpty.:| [Max (2 :: Int)]), foldMap (\x -> (Sum x, Any (x > 1), Dual [x])) [1, 2 :: Int])
  print (max (Arg 1 'a') (Arg (1 :: Int) 'b'), Alt (Just 'a') <> Alt Nothing, Ap (Just "a") <> Ap (Just "b"), First 'a' <> First 'b')
  print (NonEmpty.group "aab", NonEmpty.scanl (+) 0 [1, 2 :: Int], liftCompare compare "ab" "a", biList ('a', 'b'), bitraverse Just (const Nothing) (Left 'a') :: Maybe (Either Char ()))
  print (getPredicate (contramap length (Predicate even)) "ab", ((+ 1) &&& show >>> first negate) (1 :: Int), runKleisli (Kleisli (\x -> [x, x + 1]) +++ arr not) (Left (1 :: Int)))
  print (fmap (take 3) (mfix (\xs -> Just ('a' : xs))), filterM (const [True, False]) "ab", foldrM (\x s -> (show x, s + x)) 0 [1, 2 :: Int])
  print (take 4 (Lazy.runST (Lazy.newSTRef (0 :: Int) >>= \cell -> fix (\go -> Lazy.modifySTRef cell (+ 1) >> liftA2 (:) (Lazy.readSTRef cell) go))))
  newIORef (1 :: Int) >>= \cell -> atomicModifyIORef' cell (\n -> (n + 1, n)) >>= \old -> readIORef cell >>= \new -> print (old, new)
  print (typeOf (Just [1 :: Int], 'a', ()), typeOf (id :: (Int -> Int) -> Int -> Int), typeRep (Proxy :: Proxy Either), typeOf (Left Nothing :: Either (Maybe Int) String))
  print (cast 'a' :: Maybe Int, fromDynamic (toDyn not `dynApp` toDyn True) :: Maybe Bool, toDyn "a")
  let tree = Node Leaf (1 :: Int) (Node Leaf 2 Leaf)
      everywhere :: Data a => (forall b. Data b => b -> b) -> a -> a
      everywhere f = f . gmapT (everywhere f)
  print (everywhere (\x -> maybe x id (cast . (+ (1 :: Int)) =<< cast x)) tree, gmapQ toConstr tree, dataTypeConstrs (dataTypeOf tree))
  putStr (usageInfo "usage:" options)
  print (getOpt Permute options ["-vofile", "x", "--lev=3", "-l", "--ver", "--verbose=1", "-z", "--", "-v"], getOpt RequireOrder options ["--out"])
