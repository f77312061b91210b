{-# LANGUAGE MagicHash #-}

-- | Most of "Control.Exception", and the ways in which compiled code fails.
module Control.Exception.Base (
  module Dictum.Exception.Handling, throwTo, FixIOException (..), nonTermination, nestedAtomically,
  patError, nonExhaustiveGuardsError, recConError, noMethodBindingError, recSelError, runtimeError,
  absentError, typeError,
) where

import Dictum.Exception.Handling
import Dictum.IO.Utf8 (peekSystemString)
import Dictum.Memory (unsafePerformIO)
import Dictum.Thread (throwTo)
import GHC.Ptr

-- | The result of a 'System.IO.fixIO' was needed to compute it.
data FixIOException = FixIOException

instance Show FixIOException where
  show FixIOException = "cyclic evaluation in fixIO"

instance Exception FixIOException

-- | The exception of this name, as the runtime throws it.
nonTermination, nestedAtomically :: SomeException
nonTermination = toException NonTermination
nestedAtomically = toException NestedAtomically

-- | Throws for a failed match, given a C string of the form @place|details@.
patError, nonExhaustiveGuardsError :: Addr# -> a
patError = throw . PatternMatchFail . located "Non-exhaustive patterns in"
nonExhaustiveGuardsError = throw . PatternMatchFail . located "Non-exhaustive guards in"

-- | Throws for a missing field or method, likewise.
recConError, noMethodBindingError :: Addr# -> a
recConError = throw . RecConError . located "Missing field in record construction"
noMethodBindingError =
  throw . NoMethodError . located "No instance nor default method for class operation"

-- | Throws the exception of this name, given its details as a C string.
recSelError, runtimeError, absentError, typeError :: Addr# -> a
recSelError = throw . RecSelError . ("No match in record selector " ++) . textAt
runtimeError = errorWithoutStackTrace . textAt
absentError = errorWithoutStackTrace . ("an absent argument was used: " ++) . textAt
typeError = throw . TypeError . textAt

textAt :: Addr# -> String
textAt address = unsafePerformIO (peekSystemString (Ptr address))

located :: String -> Addr# -> String
located what address = place ++ ": " ++ unwords (what : [details | _ : details <- [rest]]) ++ "\n"
  where
    (place, rest) = break (== '|') (textAt address)
