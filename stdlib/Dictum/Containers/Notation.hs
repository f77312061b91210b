-- | The @fromList [..]@ notation in which containers are shown and read.
module Dictum.Containers.Notation (showsFromList, readsFromList) where

-- | Shows the elements at a precedence.
showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList precedence xs = showParen (precedence > 10) (showString "fromList " . shows xs)

-- | Reads what 'showsFromList' writes.
readsFromList :: Read a => ([a] -> b) -> Int -> ReadS b
readsFromList make precedence = readParen (precedence > 10) $ \text ->
  [(make xs, rest) | ("fromList", list) <- lex text, (xs, rest) <- reads list]
