-- | Options on the command line, in the style of GNU's @getopt@.
module System.Console.GetOpt
  ( getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)
  ) where

import Data.List (intercalate, isPrefixOf)

-- | What a word that is not an option does: end the options, wait, or become one.
data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
  deriving (Functor)

-- | An option's letters, its long names, its argument, and its explanation.
data OptDescr a = Option [Char] [String] (ArgDescr a) String
  deriving (Functor)

-- | No argument, a required one or an optional one, with its name for the usage text.
data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
  deriving (Functor)

-- | A heading, and a table of the options.
usageInfo :: String -> [OptDescr a] -> String
usageInfo heading options = unlines (heading : map row rows)
  where
    rows = concatMap cells options
    row (short, long, text) =
      "  " ++ pad shortWidth short ++ "  " ++ pad longWidth long ++ "  " ++ text
    shortWidth = maximum [length short | (short, _, _) <- rows]
    longWidth = maximum [length long | (_, long, _) <- rows]
    pad width text = take width (text ++ repeat ' ')

cells :: OptDescr a -> [(String, String, String)]
cells (Option letters names argument explanation) = case lines explanation of
  [] -> [(shorts, longs, "")]
  first : others -> (shorts, longs, first) : map ("", "",) others
  where
    shorts = intercalate ", " ['-' : letter : suffix " " "" | letter <- letters]
    longs = intercalate ", " ["--" ++ name ++ suffix "=" "=" | name <- names]
    suffix required optional = case argument of
      NoArg _ -> ""
      ReqArg _ name -> required ++ name
      OptArg _ name -> "[" ++ optional ++ name ++ "]"

-- | The options, the other words, and the errors.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options arguments =
  (found, others, errors ++ ["unrecognized option `" ++ option ++ "'\n" | option <- unknown])
  where (found, others, unknown, errors) = getOpt' order options arguments

-- | Like 'getOpt', with the unknown options apart, before the errors.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options arguments =
  ([x | Found x <- items], [x | Other x <- items], [x | Unknown x <- items], [x | Wrong x <- items])
  where
    items = scan arguments
    scan [] = []
    scan ("--" : rest) = map (case order of { ReturnInOrder f -> Found . f; _ -> Other }) rest
    scan (('-' : '-' : text) : rest) = continue (longOption options text rest)
    scan (('-' : letter : text) : rest) = continue (shortOption options letter text rest)
    scan (word : rest) = case order of
      RequireOrder -> map Other (word : rest)
      Permute -> Other word : scan rest
      ReturnInOrder f -> Found (f word) : scan rest
    continue (item, rest) = item : scan rest

data Item a = Found a | Other String | Unknown String | Wrong String

longOption :: [OptDescr a] -> String -> [String] -> (Item a, [String])
longOption options text rest = case (candidates, attached) of
  ([], _) -> (Unknown ("--" ++ text), rest)
  ([Option _ _ (NoArg x) _], []) -> (Found x, rest)
  ([Option _ _ (NoArg _) _], _) ->
    (Wrong ("option `" ++ spelling ++ "' doesn't allow an argument\n"), rest)
  ([Option _ _ argument _], []) -> withArgument spelling argument Nothing rest
  ([Option _ _ argument _], _ : value) -> withArgument spelling argument (Just value) rest
  _ -> (ambiguous spelling candidates, rest)
  where
    (name, attached) = break (== '=') text
    spelling = "--" ++ name
    matching test = [option | option@(Option _ names _ _) <- options, any test names]
    candidates =
      if null (matching (== name)) then matching (name `isPrefixOf`) else matching (== name)

shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Item a, [String])
shortOption options letter text rest = case matching of
  [] -> (Unknown spelling, further)
  [Option _ _ (NoArg x) _] -> (Found x, further)
  [Option _ _ argument _] ->
    withArgument spelling argument (if null text then Nothing else Just text) rest
  candidates -> (ambiguous spelling candidates, rest)
  where
    matching = [option | option@(Option letters _ _ _) <- options, letter `elem` letters]
    spelling = ['-', letter]
    further = if null text then rest else ('-' : text) : rest

withArgument :: String -> ArgDescr a -> Maybe String -> [String] -> (Item a, [String])
withArgument _ (NoArg x) _ rest = (Found x, rest)
withArgument _ (OptArg f _) attached rest = (Found (f attached), rest)
withArgument _ (ReqArg f _) (Just value) rest = (Found (f value), rest)
withArgument _ (ReqArg f _) Nothing (value : rest) = (Found (f value), rest)
withArgument spelling (ReqArg _ name) Nothing [] =
  (Wrong ("option `" ++ spelling ++ "' requires an argument " ++ name ++ "\n"), [])

ambiguous :: String -> [OptDescr a] -> Item a
ambiguous spelling =
  Wrong . usageInfo ("option `" ++ spelling ++ "' is ambiguous; could be one of:")
