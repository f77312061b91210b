-- | The @fromList [..]@ notation in which containers are shown and read, and pictures of trees.
module Dictum.Containers.Notation (
  showsFromList, readsFromList, liftShowsFromList, liftReadsFromList, drawBinary,
) where

-- | Shows the elements at a precedence.
showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList = liftShowsFromList shows

-- | Reads what 'showsFromList' writes.
readsFromList :: Read a => ([a] -> b) -> Int -> ReadS b
readsFromList = liftReadsFromList reads

-- | 'showsFromList', given how to show the list.
liftShowsFromList :: ([a] -> ShowS) -> Int -> [a] -> ShowS
liftShowsFromList list precedence xs =
  showParen (precedence > 10) (showString "fromList " . list xs)

-- | 'readsFromList', given how to read the list.
liftReadsFromList :: ReadS [a] -> ([a] -> b) -> Int -> ReadS b
liftReadsFromList list make precedence = readParen (precedence > 10) $ \text ->
  [(make xs, rest) | ("fromList", more) <- lex text, (xs, rest) <- list more]

-- | A picture of a binary tree, given each node's label and children. It hangs from its root or
-- lies on its side, and may have a spare line between nodes.
drawBinary :: (t -> (String, Maybe (t, t))) -> Bool -> Bool -> t -> String
drawBinary view hangs wide = unlines . if hangs then hanging [] else lying [] []
  where
    hanging bars tree = case view tree of
      (label, children) -> labelled bars label : concat
        [ spare bars ++ hanging (bar : bars) l ++ spare bars ++ hanging (blank : bars) r
        | Just (l, r) <- [children] ]
    lying below above tree = case view tree of
      (label, Nothing) -> [labelled below label]
      (label, Just (l, r)) ->
        lying (bar : above) (blank : above) r ++ spare above ++ [labelled below label]
          ++ spare below ++ lying (blank : below) (bar : below) l
    labelled [] label = label
    labelled (_ : bars) label = concat (reverse bars) ++ "+--" ++ label
    spare bars = [concat (reverse bars) ++ "|" | wide]
    (bar, blank) = ("|  ", "   ")
