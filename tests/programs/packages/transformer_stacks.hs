-- How effects combine when they are stacked in either order, and where lazy and strict ones differ.
import Control.Exception (ErrorCall (..), evaluate, try)
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.RWS
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.State.Strict qualified as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import Data.IntMap.Strict qualified as IntMap
import Data.Map.Lazy qualified as LazyMap
import Data.Map.Strict qualified as Map

recover :: (MonadState Int m, MonadError String m, MonadWriter String m) => m Int
recover = do
  tell "start "
  (put 5 >> tell "lost " >> throwError "oops") `catchError` tell
  get

escape :: (MonadCont m, MonadState Int m, MonadReader Int m) => m (Int, Int)
escape = do
  inner <- callCC (\exit -> local (+ 1) (put 7 >> ask >>= exit) >> pure 0)
  (,) inner <$> get

forces :: a -> IO Bool
forces x = either (\(ErrorCall _) -> True) (const False) <$> try (evaluate x)

main :: IO ()
main = do
  print (runWriter (runStateT (runExceptT recover) 0), runExcept (runWriterT (runStateT recover 0)))
  print (runExcept (runRWST recover () 0), runRWS (runMaybeT (censor reverse (listen (tell "ab")))) () ())
  print (runCont (runReaderT (runStateT escape 0) 1) id, runReader (runContT (runStateT escape 0) pure) 1)
  print (take 3 (evalState (mapM (\x -> state (\s -> (s + x, s + x))) [1 ..]) 0))
  print (take 3 (execWriter (mapM_ (tell . pure) [1 :: Int ..])) :: [Int])
  print (runStateT (msum [put 1 >> mzero, modify (+ 2), put 9]) 0 :: [((), Int)])
  print (MaybeT [Just 1, Nothing], writer (1, "w") :: Writer String Int, throwError 'e' :: Except Char ())
  print (take 4 (fst (runState (mfix (\xs -> gets (: xs))) 1)))
  mapM forces [evalState (error "x" >> pure 1) (), Strict.evalState (error "x" >> pure 1) ()] >>= print
  let one = Map.singleton 1 1
      bad = error "value" :: Int
  mapM (forces . length)
    [ Map.insert 2 bad one, Map.insertWith (\_ old -> old) 1 bad one, Map.adjust (const bad) 1 one
    , Map.unionWith (\_ _ -> bad) one one, Map.map (const bad) one, Map.fromList [(1, bad), (1, 2)]
    , Map.alter (const (Just bad)) 3 one, Map.fromSet (const bad) (Map.keysSet one), bad <$ one
    , LazyMap.insert 2 bad one, LazyMap.unionWith (\_ _ -> bad) one one, LazyMap.fromListWith (+) [(1, bad), (1, 2)]
    ] >>= print
  mapM (forces . length) [IntMap.insertWith (+) 1 bad IntMap.empty, IntMap.mapMaybe (const (Just bad)) (IntMap.singleton 1 1)] >>= print
