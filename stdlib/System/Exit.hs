-- | Ending the program.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Dictum.Exception
import Dictum.IO.Error
import Dictum.IO.Handle (stderr)
import Dictum.IO.Text (hPutStrLn)

-- | Throws an exit code, which ends the program unless it is caught.
exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) =
  ioError (IOError Nothing InvalidArgument "exitWith" "invalid argument" Nothing Nothing)
exitWith code = throwIO code

-- | Exits with code 1.
exitFailure :: IO a
exitFailure = exitWith (ExitFailure 1)

-- | Exits with code 0.
exitSuccess :: IO a
exitSuccess = exitWith ExitSuccess

-- | Writes a line to the standard error stream and exits with code 1.
die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
