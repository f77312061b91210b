-- | Sets of layouts, and the choice of the best one. The method is that of Hughes, "The Design of
-- a Pretty-printing Library" (1995), with the changes that the pretty package documents.
module Dictum.Pretty.Layout
  ( Layout (..), TextDetails (..), Gap (..), Overlap (..)
  , indent, beside, above, separate, fill, best, firstChoice
  ) where

-- | A piece of text. 'PStr' means the same as 'Str'.
data TextDetails = Chr !Char | Str String | PStr String
  deriving (Eq, Show)

-- | A lazy tree of all the ways to lay a document out. An indentation is relative to the start of
-- the line, or to the end of the last text before a 'Break'.
data Layout
  = End
  | Text TextDetails !Int Layout
  | Break Layout
  | Indent !Int Layout
    -- | The first lines of both have the same text, but those on the left are longer.
  | Choice Layout Layout
    -- | No layout at all.
  | Impossible

-- | What goes between two documents on one line.
data Gap = Touching | Spaced
  deriving (Eq)

-- | Whether a document may start on the last line of the one above, where there is room.
data Overlap = MayOverlap | Apart
  deriving (Eq)

-- | Moves every line right.
indent :: Int -> Layout -> Layout
indent !by layout = case layout of
  Indent more inner -> indent (by + more) inner
  End -> End
  Impossible -> Impossible
  _ -> if by == 0 then layout else Indent by layout

-- | The second starts where the first ends.
beside :: Gap -> Layout -> Layout -> Layout
beside gap left right = go left
  where
    go End = right
    go (Text piece width rest) = Text piece width $ case rest of
      End -> afterText gap right
      _ -> go rest
    go (Break rest) = Break (go rest)
    go (Indent by rest) = Indent by (go rest)
    go (Choice long short) = Choice (go long) (go short)
    go Impossible = Impossible

-- A layout as the rest of a line that already has text.
afterText :: Gap -> Layout -> Layout
afterText gap layout = case layout of
  End -> End
  Indent _ inner -> afterText gap inner
  _ -> if gap == Spaced then Text (Chr ' ') 1 layout else layout

-- | The second goes under the first, this far right of where the first starts.
above :: Overlap -> Int -> Layout -> Layout -> Layout
above overlap start upper lower = go start upper
  where
    go !offset layout = case layout of
      End -> indent offset lower
      Text piece width rest -> Text piece width $ case rest of
        End -> underText overlap (offset - width) lower
        _ -> go (offset - width) rest
      Break rest -> Break (go offset rest)
      Indent by rest -> Indent by (go (offset - by) rest)
      Choice long short -> Choice (go offset long) (go offset short)
      Impossible -> Impossible

-- A layout under a line, this far right of that line's end.
underText :: Overlap -> Int -> Layout -> Layout
underText overlap !offset layout = case layout of
  End -> End
  Indent by inner -> underText overlap (offset + by) inner
  _ | overlap == MayOverlap && offset > 0 -> Text (Str (replicate offset ' ')) offset layout
    | otherwise -> Break (indent offset layout)

-- Keeps only the layout that has one line.
oneLine :: Layout -> Layout
oneLine layout = case layout of
  Text piece width rest -> Text piece width (oneLine rest)
  Indent by rest -> Indent by (oneLine rest)
  Choice long _ -> oneLine long
  Break _ -> Impossible
  _ -> layout

-- Lays out the first of several documents, and offers to go on along its line if it has just one.
-- The caller gives the others as they are under it, and what to do at the end of that line. Offsets
-- lead back to the column where the others start.
leading :: Layout -> (Int -> Layout) -> Int -> Layout -> Layout
leading others continue = start
  where
    start !offset layout = case layout of
      End -> indent offset others
      Text piece width rest -> Text piece width (inLine (offset - width) rest)
      Break rest -> Break (above MayOverlap offset rest others)
      Indent by rest -> Indent by (start (offset - by) rest)
      Choice long short -> Choice (start offset long) (above MayOverlap offset short others)
      Impossible -> Impossible
    inLine !offset layout = case layout of
      End -> continue offset
      Indent _ rest -> inLine offset rest
      _ -> start offset layout

-- | All on one line, or each under the one before. None is 'End'.
separate :: Gap -> [Layout] -> Layout
separate _ [] = End
separate _ [only] = only
separate gap (first : others) = leading column choose 0 first
  where
    column = foldr (above MayOverlap 0) End others
    row = oneLine (afterText gap (foldr (beside gap) End others))
    choose offset = Choice row (underText MayOverlap offset column)

-- | As many on each line as fit. None is 'End'.
fill :: Gap -> [Layout] -> Layout
fill _ [] = End
fill gap (first : others) = case foldr step Nothing others of
  Nothing -> first
  Just (fresh, continue) -> leading fresh continue 0 first
  where
    -- The layouts from here on when they start a line, and when they may go on along one.
    step layout later = Just (fresh, continue)
      where
        from offset start = maybe start (\(rest, next) -> leading rest next offset start) later
        fresh = from 0 layout
        continue offset = Choice
          (afterText gap (from (offset - gapWidth) (unindented (oneLine layout))))
          (underText MayOverlap offset fresh)
    gapWidth = if gap == Spaced then 1 else 0
    unindented (Indent _ inner) = inner
    unindented layout = layout

-- | Settles each choice, given the width of the page and the most text that a line should hold.
best :: Int -> Int -> Layout -> Layout
best page ribbon = lineStart page
  where
    lineStart !room (Indent by rest) = Indent by (lineStart (room - by) rest)
    lineStart room (Choice long short) = pick room 0 (lineStart room long) (lineStart room short)
    lineStart room layout = inLine room 0 layout
    inLine !room !used layout = case layout of
      Text piece width rest -> Text piece width (inLine room (used + width) rest)
      Break rest -> Break (lineStart (room - used) rest)
      Indent _ rest -> inLine room used rest
      Choice long short -> pick room used (inLine room used long) (inLine room used short)
      _ -> layout
    pick room used long short = if fits (min room ribbon - used) long then long else short

-- Whether the first line exists, and is no wider than this.
fits :: Int -> Layout -> Bool
fits room layout = room >= 0 && case layout of
  Text _ width rest -> fits (room - width) rest
  Indent _ rest -> fits room rest
  Impossible -> False
  _ -> True

-- | The first of two layouts, unless its first line is impossible.
firstChoice :: Layout -> Layout -> Layout
firstChoice long short = if fits maxBound long then long else short
