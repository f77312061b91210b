-- The transformers beyond the everyday ones, alone and through mtl's classes.
import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.Monad.Error
import Control.Monad.List
import Control.Monad.State
import Control.Monad.Trans.Accum
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.RWS.CPS qualified as RWS
import Control.Monad.Trans.Select
import Control.Monad.Trans.Writer.CPS qualified as Writer
import Data.Foldable
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Reverse
import Data.IntMap qualified as IntMap
import Data.Map qualified as Map
import Data.Monoid
import Data.Sequence qualified as Seq
import Data.Set qualified as Set
import Data.Tree
import Text.Parsec (char, digit, many1, parse, string)
import Text.Parsec.Perm

main :: IO ()
main = do
  print (runAccum (add "a" >> look >>= add . reverse >> looks length) "xy")
  print (runStateT (accumToStateT (add [1] >> add [2 :: Int])) [0] :: Maybe ((), [Int]))
  let choose = select (\good -> good True)
  print (runSelect (replicateM 4 choose) (\bits -> length (filter id bits) == 2 && last bits))
  print (Writer.runWriter (Writer.censor (fmap (* 2)) (mapM_ (Writer.tell . Sum) [1 .. 100000 :: Int])))
  print (Writer.runWriter (Writer.tell "a" >> Writer.listen (Writer.pass ((1 :: Int, reverse) <$ Writer.tell "bc"))))
  print (RWS.runRWS (RWS.local succ RWS.ask >>= RWS.put >> RWS.listens length (RWS.tell "log")) 'a' 'z')
  print (runState (runErrorT (modify succ >> fail "stop" `catchError` (throwError . (++ "!")) :: ErrorT String (State Int) ())) 0)
  print (runState (runListT (ListT (pure "abc") >>= \c -> modify (c :) >> guard (c /= 'b') >> pure c)) "")
  forwards (traverse_ (Backwards . putStr) ["\n", "b", "a"])
  print (toList (Reverse "abc"), traverse (\c -> ([c], c)) (Reverse "abc"))
  print (runErrors ((,,) <$> failure ["x"] <*> pure 'y' <*> failure ["z"] :: Errors [String] ((), Char, ())))
  print (Compose (Map.singleton 'k' (Seq.fromList [Just (1 :: Int)])), Compose [IntMap.singleton 1 'x'])
  print (Compose (Just (Node (-1 :: Int) [Node 2 []])), MaybeT (Set.singleton (Just 'x')))
  print (liftEq (\a b -> show a == b) (Map.singleton () True) (Map.singleton () "True"))
  print (read "MaybeT [Just 1,Nothing]" :: MaybeT [] Int)
  let parts = permute ((,,) <$$> string "a" <|?> ("none", many1 digit) <||> char 'c')
  mapM_ (print . parse parts "") ["c12a", "ac", "1a"]
