-- | What a parser reports when it fails.
module Text.Parsec.Error (
  ParseError, errorPos,
  Message (..), messageString, errorMessages, errorIsUnknown, newErrorUnknown, newErrorMessage,
  addErrorMessage, setErrorPos, setErrorMessage, mergeError, showErrorMessages,
) where

import Control.Exception (Exception)
import Data.List (intercalate, nub, sort)
import Text.Parsec.Pos

-- | One remark: what the library or the parser did not expect, what was expected, or anything else.
-- Messages compare by their constructor alone.
data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String

instance Enum Message where
  fromEnum (SysUnExpect _) = 0
  fromEnum (UnExpect _) = 1
  fromEnum (Expect _) = 2
  fromEnum (Message _) = 3
  toEnum _ = error "toEnum is undefined for Message"

instance Eq Message where
  a == b = fromEnum a == fromEnum b

instance Ord Message where
  compare a b = compare (fromEnum a) (fromEnum b)

-- | The text of a message.
messageString :: Message -> String
messageString (SysUnExpect text) = text
messageString (UnExpect text) = text
messageString (Expect text) = text
messageString (Message text) = text

-- | A position, and the messages about it.
data ParseError = ParseError {errorPos :: !SourcePos, remarks :: [Message]}

instance Eq ParseError where
  a == b =
    errorPos a == errorPos b
      && map messageString (errorMessages a) == map messageString (errorMessages b)

instance Show ParseError where
  show e = show (errorPos e) ++ ":"
    ++ showErrorMessages "or" "unknown parse error" "expecting" "unexpected"
      "end of input" (errorMessages e)

instance Exception ParseError

-- | The messages, sorted by their constructor.
errorMessages :: ParseError -> [Message]
errorMessages = sort . remarks

-- | Whether there are no messages.
errorIsUnknown :: ParseError -> Bool
errorIsUnknown = null . remarks

-- | An error with no messages.
newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown position = ParseError position []

-- | An error with one message.
newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage message position = ParseError position [message]

-- | Adds a message.
addErrorMessage :: Message -> ParseError -> ParseError
addErrorMessage message e = e {remarks = message : remarks e}

-- | Replaces the position.
setErrorPos :: SourcePos -> ParseError -> ParseError
setErrorPos position e = e {errorPos = position}

-- | Replaces the messages that have this one's constructor.
setErrorMessage :: Message -> ParseError -> ParseError
setErrorMessage message e = e {remarks = message : filter (/= message) (remarks e)}

-- | The error that says something and got further, or both together.
mergeError :: ParseError -> ParseError -> ParseError
mergeError a b
  | errorIsUnknown a /= errorIsUnknown b = if errorIsUnknown a then b else a
  | otherwise = case compare (errorPos a) (errorPos b) of
      LT -> b
      EQ -> a {remarks = remarks a ++ remarks b}
      GT -> a

-- | Lays out messages, given the words for "or", an unknown error, "expecting", "unexpected" and
-- the end of the input.
showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
showErrorMessages _ unknown _ _ _ [] = unknown
showErrorMessages orWord _ expecting unexpected endOfInput messages =
  concatMap ('\n' :) (nub (line unexpected found ++ line expecting expected ++ line "" others))
  where
    found = case [text | UnExpect text <- messages] of
      [] -> take 1 [if null text then endOfInput else text | SysUnExpect text <- messages]
      texts -> texts
    expected = [text | Expect text <- messages]
    others = [text | Message text <- messages]
    line heading texts = case nub (filter (not . null) texts) of
      [] -> []
      items -> [unwords ([heading | not (null heading)] ++ alternatives items)]
    alternatives [item] = [item]
    alternatives items = [intercalate ", " (init items), orWord, last items]
