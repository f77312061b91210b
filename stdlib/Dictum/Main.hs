{-# LANGUAGE NoImplicitPrelude #-}

-- | What happens round a program's @main@.
module Dictum.Main (runMain, reportException, programName, argumentCount, argument) where

import Dictum.Base
import Dictum.Classes
import Dictum.Exception
import Dictum.IO.Handle
import Dictum.IO.Utf8
import Dictum.List
import Dictum.Memory
import Dictum.Monad
import Dictum.Num
import Dictum.Show
import Dictum.Types

-- | Runs @main@, reports an uncaught exception, writes what is buffered, and exits.
runMain :: IO a -> IO ()
runMain action = ((0 <$ action <* flushOpenFiles) `catch` uncaught) >>= exit
{-# NOINLINE runMain #-}

-- The exit code. Showing an exception may throw another, which is then reported instead.
uncaught :: SomeException -> IO Int
uncaught e = ignoringErrors flushOpenFiles >> (report `catch` uncaught)
  where
    report = case (fromException e, fromException e) of
      (Just ExitSuccess, _) -> pure 0
      (Just (ExitFailure code), _) -> pure (if code < 0 || code > 255 then 255 else code)
      (_, Just StackOverflow) -> 2 <$ reportException e
      (_, Just HeapOverflow) -> 251 <$ reportException e
      (_, Just UserInterrupt) -> pure 130
      _ -> 1 <$ reportException e

-- | Writes the program's name and an exception to the standard error stream, all at once.
reportException :: SomeException -> IO ()
reportException e = do
  name <- programName
  line <- systemBytes (name ++ ": " ++ show e ++ "\n")
  ignoringErrors (hPutBytes stderr line 0 (bytesLength line - 1) >> hFlush stderr)

ignoringErrors :: IO () -> IO ()
ignoringErrors action = action <|> pure ()

-- | The name that the program was started by, without its folder.
programName :: IO String
programName = argumentCount >>= \count ->
  if count == 0 then pure "" else fmap (reverse . takeWhile (/= '/') . reverse) (argument 0)

-- | The word of the command line at an index below 'argumentCount'.
argument :: Int -> IO String
argument index = argumentAddress index >>= peekSystemString

-- | The number of words in the command line, the program's name included.
foreign import ccall "dictum_argument_count" argumentCount :: IO Int

foreign import ccall "dictum_argument" argumentAddress :: Int -> IO (Ptr ())
foreign import ccall "dictum_exit" exit :: Int -> IO ()
