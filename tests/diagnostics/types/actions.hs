import Control.Monad.Reader
import Control.Monad.State

tick :: StateT Int IO ()
tick = do
  n <- get
  print n
  put (n + 1)

count :: State Int ()
count = do
  putStrLn "counting"
  modify (+ 1)

outer :: ReaderT Bool (StateT Int IO) ()
outer = do
  tick
  pure ()

run :: IO ()
run = do
  tick
  putStrLn "done"

final :: Int
final = count

noState :: IO Int
noState = get

wrongState :: State Int ()
wrongState = put "zero"

logged :: MonadState Int m => m ()
logged = do
  n <- get
  liftIO (print n)

greeting :: String -> String
greeting prompt = do
  putStrLn prompt
  name <- getLine
  return name

each :: [Int] -> IO ()
each xs = mapM print xs

echo :: IO ()
echo = putStrLn getLine

peek :: IO ()
peek = print getLine

pick :: IO Int
pick = do
  found <- lookup 'a' [('a', 1)]
  return found

twice :: IO String
twice = return getLine

unsigned = do
  word <- words "a b"
  putStrLn word
