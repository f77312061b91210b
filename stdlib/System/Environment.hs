-- | The command line and the environment's variables.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, withArgs, withProgName
  , getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment
  ) where

import Dictum.Exception (bracket)
import Dictum.IO.Error
import Dictum.IO.Utf8
import Dictum.Main
import Dictum.Memory
import Dictum.Primitive (retype)
import Dictum.Types (Ptr)

-- The actions that give the arguments and the name, which can be replaced for a while.
arguments :: IORef (IO [String])
arguments = unsafePerformIO (newIORef (argumentCount >>= \count -> mapM argument [1 .. count - 1]))
{-# NOINLINE arguments #-}

name :: IORef (IO String)
name = unsafePerformIO (newIORef programName)
{-# NOINLINE name #-}

-- | The words of the command line after the program's name.
getArgs :: IO [String]
getArgs = readIORef arguments >>= id

-- | The name that the program was started by, without its folder.
getProgName :: IO String
getProgName = readIORef name >>= id

-- | Runs an action that sees other arguments.
withArgs :: [String] -> IO a -> IO a
withArgs = replacing arguments

-- | Runs an action that sees another name for the program.
withProgName :: String -> IO a -> IO a
withProgName = replacing name

replacing :: IORef (IO b) -> b -> IO a -> IO a
replacing cell value action =
  bracket (readIORef cell <* writeIORef cell (pure value)) (writeIORef cell) (const action)

-- | The absolute path of the running program.
getExecutablePath :: IO FilePath
getExecutablePath = do
  path <- systemBytes "/proc/self/exe" >>= \link -> resolvePath link (retype (0 :: Int))
  if isNull path then argument 0 else peekSystemString path <* free path

-- | A variable's value, if it is set.
lookupEnv :: String -> IO (Maybe String)
lookupEnv variable = systemBytes variable >>= getVariable >>= \value ->
  if isNull value then pure Nothing else fmap Just (peekSystemString value)

-- | A variable's value, which must be set.
getEnv :: String -> IO String
getEnv variable = lookupEnv variable >>= maybe (ioError missing) pure
  where missing =
          IOError Nothing NoSuchThing "getEnv" "no environment variable" Nothing (Just variable)

-- | Sets a variable. An empty value unsets it.
setEnv :: String -> String -> IO ()
setEnv variable value = do
  key <- validName "setEnv" variable
  if null value then unsetVariable key else systemBytes value >>= \text -> setVariable key text 1

-- | Removes a variable.
unsetEnv :: String -> IO ()
unsetEnv variable = validName "unsetEnv" variable >>= unsetVariable

validName :: String -> String -> IO Bytes
validName operation variable
  | null variable || '=' `elem` variable =
      ioError (IOError Nothing InvalidArgument operation "Invalid argument" Nothing Nothing)
  | otherwise = systemBytes variable

-- | Every variable with its value.
getEnvironment :: IO [(String, String)]
getEnvironment = environment >>= from
  where
    from table = peekAddress table >>= \entry -> if isNull entry then pure [] else do
      (variable, rest) <- fmap (break (== '=')) (peekSystemString entry)
      fmap ((variable, drop 1 rest) :) (from (table + 8))

isNull :: Ptr a -> Bool
isNull address = retype address == (0 :: Int)

foreign import prim "Peek64" peekAddress :: Int -> IO (Ptr ())
foreign import ccall "dictum_environment" environment :: IO Int
foreign import ccall "getenv" getVariable :: Bytes -> IO (Ptr ())
foreign import ccall "setenv" setVariable :: Bytes -> Bytes -> Int -> IO ()
foreign import ccall "unsetenv" unsetVariable :: Bytes -> IO ()
foreign import ccall "realpath" resolvePath :: Bytes -> Ptr () -> IO (Ptr ())
foreign import ccall "free" free :: Ptr () -> IO ()
