-- | Ways to cut a list into pieces. A 'Splitter' says what a delimiter is and what becomes of
-- delimiters and empty pieces.
module Data.List.Split (
  Splitter,
  defaultSplitter, split, oneOf, onSublist, whenElt, dropDelims, keepDelimsL, keepDelimsR,
  condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks, startsWith,
  startsWithOneOf, endsWith, endsWithOneOf, splitOn, splitOneOf, splitWhen, sepBy, unintercalate,
  sepByOneOf, endBy, endByOneOf, wordsBy, linesBy, chunksOf, chunk, splitEvery, splitPlaces,
  splitPlacesBlanks, chop, divvy,
) where

import Data.List (genericSplitAt)

-- | A strategy for 'split'.
data Splitter a = Splitter
  { delimiter :: [a -> Bool]
  , placement :: Placement
  , condensing, dropsInner, dropsInitial, dropsFinal :: Bool
  }

data Placement = Dropped | Separate | WithNext | WithPrevious

data Piece a = Delimiter [a] | Text [a]

-- | Never splits; the base of the other strategies, which keep delimiters and empty pieces.
defaultSplitter :: Splitter a
defaultSplitter = Splitter [const False] Separate False False False False

-- | Cuts a list by a strategy.
split :: Splitter a -> [a] -> [[a]]
split splitter = map contents . final . initial . place . condensed . pieces (delimiter splitter)
  where
    condensed
      | condensing splitter = joinDelimiters
      | dropsInner splitter = skipInnerBlanks
      | otherwise = id
    place = case placement splitter of
      Dropped -> \ps -> [Text xs | Text xs <- ps]
      Separate -> id
      WithNext -> attachForward
      WithPrevious -> attachBackward
    initial (Text [] : rest) | dropsInitial splitter = rest
    initial ps = ps
    final = if dropsFinal splitter then withoutFinalBlank else id
    contents (Delimiter xs) = xs
    contents (Text xs) = xs

-- | Texts and delimiters in turn, starting and ending with a text.
pieces :: [a -> Bool] -> [a] -> [Piece a]
pieces [] xs = Text [] : concat [[Delimiter [], Text [x]] | x <- xs]
pieces tests list = from list
  where
    from xs = let (text, rest) = scan xs in Text text : rest
    scan [] = ([], [])
    scan xs@(x : more) = case matched tests xs of
      Just (found, after) -> ([], Delimiter found : from after)
      Nothing -> let (text, rest) = scan more in (x : text, rest)
    matched [] xs = Just ([], xs)
    matched (test : others) (x : xs) | test x =
      fmap (\(found, after) -> (x : found, after)) (matched others xs)
    matched _ _ = Nothing

joinDelimiters, skipInnerBlanks, attachForward, attachBackward, withoutFinalBlank ::
  [Piece a] -> [Piece a]
joinDelimiters (Delimiter xs : Text [] : Delimiter ys : rest) =
  joinDelimiters (Delimiter (xs ++ ys) : rest)
joinDelimiters (piece : rest) = piece : joinDelimiters rest
joinDelimiters [] = []
skipInnerBlanks (Delimiter xs : Text [] : rest@(Delimiter _ : _)) =
  Delimiter xs : skipInnerBlanks rest
skipInnerBlanks (piece : rest) = piece : skipInnerBlanks rest
skipInnerBlanks [] = []
attachForward (Delimiter xs : Text ys : rest) = Text (xs ++ ys) : attachForward rest
attachForward (piece : rest) = piece : attachForward rest
attachForward [] = []
attachBackward (Text xs : rest) = Text (xs ++ ys) : attachBackward after
  where
    (ys, after) = case rest of
      Delimiter found : more -> (found, more)
      _ -> ([], rest)
attachBackward (piece : rest) = piece : attachBackward rest
attachBackward [] = []
withoutFinalBlank [Text []] = []
withoutFinalBlank (piece : rest) = piece : withoutFinalBlank rest
withoutFinalBlank [] = []

-- | Splits at any of these elements.
oneOf :: Eq a => [a] -> Splitter a
oneOf xs = whenElt (`elem` xs)

-- | Splits at this sequence.
onSublist :: Eq a => [a] -> Splitter a
onSublist xs = defaultSplitter {delimiter = map (==) xs}

-- | Splits at elements that pass a test.
whenElt :: (a -> Bool) -> Splitter a
whenElt test = defaultSplitter {delimiter = [test]}

-- | Leaves delimiters out.
dropDelims :: Splitter a -> Splitter a
dropDelims splitter = splitter {placement = Dropped}

-- | Puts each delimiter at the start of the next piece.
keepDelimsL :: Splitter a -> Splitter a
keepDelimsL splitter = splitter {placement = WithNext}

-- | Puts each delimiter at the end of the previous piece.
keepDelimsR :: Splitter a -> Splitter a
keepDelimsR splitter = splitter {placement = WithPrevious}

-- | Treats neighbouring delimiters as one.
condense :: Splitter a -> Splitter a
condense splitter = splitter {condensing = True}

-- | Leaves out an empty first piece.
dropInitBlank :: Splitter a -> Splitter a
dropInitBlank splitter = splitter {dropsInitial = True}

-- | Leaves out an empty last piece.
dropFinalBlank :: Splitter a -> Splitter a
dropFinalBlank splitter = splitter {dropsFinal = True}

-- | Leaves out empty pieces between delimiters.
dropInnerBlanks :: Splitter a -> Splitter a
dropInnerBlanks splitter = splitter {dropsInner = True, condensing = False}

-- | Condenses delimiters and leaves out every empty piece.
dropBlanks :: Splitter a -> Splitter a
dropBlanks = dropInitBlank . dropFinalBlank . condense

-- | Pieces that start with this sequence.
startsWith :: Eq a => [a] -> Splitter a
startsWith = dropInitBlank . keepDelimsL . onSublist

-- | Pieces that start with one of these elements.
startsWithOneOf :: Eq a => [a] -> Splitter a
startsWithOneOf = dropInitBlank . keepDelimsL . oneOf

-- | Pieces that end with this sequence.
endsWith :: Eq a => [a] -> Splitter a
endsWith = dropFinalBlank . keepDelimsR . onSublist

-- | Pieces that end with one of these elements.
endsWithOneOf :: Eq a => [a] -> Splitter a
endsWithOneOf = dropFinalBlank . keepDelimsR . oneOf

-- | The pieces between the occurrences of a sequence.
splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn = split . dropDelims . onSublist

-- | The pieces between any of these elements.
splitOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOneOf = split . dropDelims . oneOf

-- | The pieces between elements that pass a test.
splitWhen :: (a -> Bool) -> [a] -> [[a]]
splitWhen = split . dropDelims . whenElt

-- | The same as 'splitOn'.
sepBy :: Eq a => [a] -> [a] -> [[a]]
sepBy = splitOn

-- | The same as 'splitOn'.
unintercalate :: Eq a => [a] -> [a] -> [[a]]
unintercalate = splitOn

-- | The same as 'splitOneOf'.
sepByOneOf :: Eq a => [a] -> [a] -> [[a]]
sepByOneOf = splitOneOf

-- | 'splitOn' without an empty last piece.
endBy :: Eq a => [a] -> [a] -> [[a]]
endBy = split . dropFinalBlank . dropDelims . onSublist

-- | 'splitOneOf' without an empty last piece.
endByOneOf :: Eq a => [a] -> [a] -> [[a]]
endByOneOf = split . dropFinalBlank . dropDelims . oneOf

-- | 'words' with a given test for spaces.
wordsBy :: (a -> Bool) -> [a] -> [[a]]
wordsBy = split . dropBlanks . dropDelims . whenElt

-- | 'lines' with a given test for line ends.
linesBy :: (a -> Bool) -> [a] -> [[a]]
linesBy = split . dropFinalBlank . dropDelims . whenElt

-- | Pieces of one length; the last may be shorter.
chunksOf :: Int -> [a] -> [[a]]
chunksOf n = chop (\xs -> (take n xs, drop n xs))

-- | The same as 'chunksOf'.
chunk :: Int -> [a] -> [[a]]
chunk = chunksOf

-- | The same as 'chunksOf'.
splitEvery :: Int -> [a] -> [[a]]
splitEvery = chunksOf

-- | Pieces of these lengths, until the list runs out.
splitPlaces :: Integral n => [n] -> [a] -> [[a]]
splitPlaces (n : ns) xs@(_ : _) =
  let (piece, rest) = genericSplitAt n xs in piece : splitPlaces ns rest
splitPlaces _ _ = []

-- | A piece for each length, empty once the list runs out.
splitPlacesBlanks :: Integral n => [n] -> [a] -> [[a]]
splitPlacesBlanks [] _ = []
splitPlacesBlanks (n : ns) xs =
  let (piece, rest) = genericSplitAt n xs in piece : splitPlacesBlanks ns rest

-- | Takes results from the front of a list until it is empty.
chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop _ [] = []
chop f xs = let (result, rest) = f xs in result : chop f rest

-- | All full windows of the first length, at steps of the second.
divvy :: Int -> Int -> [a] -> [[a]]
divvy width step = takeWhile ((== width) . length) . chop (\xs -> (take width xs, drop step xs))
