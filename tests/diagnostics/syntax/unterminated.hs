greeting = "hello -- ERROR: unterminated string
farewell = "goodbye”

{- An older version.
{- slower -}
