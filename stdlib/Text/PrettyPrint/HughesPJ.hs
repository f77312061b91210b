-- | Documents that choose their own line breaks and indentation.
module Text.PrettyPrint.HughesPJ
  ( Doc
    -- * Text
  , empty, char, text, ptext, sizedText, zeroWidthText, int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
    -- * Brackets
  , parens, brackets, braces, quotes, doubleQuotes
  , maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes
    -- * Combining
  , (<>), (<+>), hcat, hsep, ($$), ($+$), vcat, sep, cat, fsep, fcat, nest, hang, punctuate
  , isEmpty, first, reduceDoc
    -- * Rendering
  , render, renderStyle, fullRender, txtPrinter, style, Style (..), Mode (..), TextDetails (..)
  ) where

import Control.DeepSeq (NFData (..))
import Data.String (IsString (..))
import Dictum.Pretty.Layout
import Prelude hiding ((<>))
import Prelude qualified

infixl 6 <>, <+>
infixl 5 $$, $+$

-- | A document. Joins are put off, so that a chain nested to the left takes linear time. Their left
-- sides are never empty.
data Doc = Laid Layout | Beside Gap Doc Doc | Above Overlap Doc Doc

instance Semigroup Doc where
  (<>) = (<>)

instance Monoid Doc where
  mempty = empty

instance IsString Doc where
  fromString = text

instance Show Doc where
  showsPrec _ doc rest = showsStyle style rest doc

instance Eq Doc where
  a == b = render a == render b

instance NFData Doc where
  rnf = rnf . render

layout :: Doc -> Layout
layout doc = case doc of
  Laid laid -> laid
  Beside gap left right -> row gap left (layout right)
  Above overlap upper lower -> column overlap upper (layout lower)
  where
    row gap (Beside inner a b) rest | inner == gap = row gap a (row gap b rest)
    row gap left rest = beside gap (layout left) rest
    column overlap (Above inner a b) rest
      | isEmpty b = column overlap a rest
      | otherwise = column inner a (column overlap b rest)
    column overlap upper rest = above overlap 0 (layout upper) rest

-- | No text and no height: the unit of every way to combine documents.
empty :: Doc
empty = Laid End

-- | Whether a document is 'empty'.
isEmpty :: Doc -> Bool
isEmpty (Laid End) = True
isEmpty _ = False

-- | One character.
char :: Char -> Doc
char c = Laid (Text (Chr c) 1 End)

-- | One line of text.
text, ptext :: String -> Doc
text string = sizedText (length string) string
ptext string = Laid (Text (PStr string) (length string) End)

-- | Text that counts as having this width.
sizedText :: Int -> String -> Doc
sizedText width string = Laid (Text (Str string) width End)

-- | Text that takes no room, such as markup.
zeroWidthText :: String -> Doc
zeroWidthText = sizedText 0

-- | A number, as 'show' writes it.
int :: Int -> Doc
int = text . show

-- | A number, as 'show' writes it.
integer :: Integer -> Doc
integer = text . show

-- | A number, as 'show' writes it.
float :: Float -> Doc
float = text . show

-- | A number, as 'show' writes it.
double :: Double -> Doc
double = text . show

-- | A number, as 'show' writes it.
rational :: Rational -> Doc
rational = text . show

-- | Punctuation.
semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

-- | A document between a pair of marks.
parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens doc = lparen <> doc <> rparen
brackets doc = lbrack <> doc <> rbrack
braces doc = lbrace <> doc <> rbrace
quotes doc = char '\'' <> doc <> char '\''
doubleQuotes doc = char '"' <> doc <> char '"'

-- | A document between a pair of marks, if a condition holds.
maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeParens wanted = if wanted then parens else id
maybeBrackets wanted = if wanted then brackets else id
maybeBraces wanted = if wanted then braces else id
maybeQuotes wanted = if wanted then quotes else id
maybeDoubleQuotes wanted = if wanted then doubleQuotes else id

joined :: (Doc -> Doc -> Doc) -> Doc -> Doc -> Doc
joined join a b = if isEmpty a then b else join a b

-- | Side by side, without a space and with one.
(<>), (<+>) :: Doc -> Doc -> Doc
(<>) = joined (Beside Touching)
(<+>) = joined (Beside Spaced)

-- | One under the other. With '$$', the second starts on the last line of the first if it is
-- indented past that line's end.
($$), ($+$) :: Doc -> Doc -> Doc
($$) = joined (Above MayOverlap)
($+$) = joined (Above Apart)

-- | A list joined by '<>', by '<+>' and by '$$'.
hcat, hsep, vcat :: [Doc] -> Doc
hcat = foldr (<>) empty
hsep = foldr (<+>) empty
vcat = foldr ($$) empty

-- | 'hsep' or 'hcat' if that fits on the line, and otherwise 'vcat'.
sep, cat :: [Doc] -> Doc
sep = Laid . separate Spaced . layouts
cat = Laid . separate Touching . layouts

-- | As many on each line as fit, with spaces between them and without.
fsep, fcat :: [Doc] -> Doc
fsep = Laid . fill Spaced . layouts
fcat = Laid . fill Touching . layouts

layouts :: [Doc] -> [Layout]
layouts = map layout . filter (not . isEmpty)

-- | Indents a document by a number of columns, which may be negative.
nest :: Int -> Doc -> Doc
nest by = Laid . indent by . layout

-- | The second beside the first if that fits, and otherwise indented under it.
hang :: Doc -> Int -> Doc -> Doc
hang heading by body = sep [heading, nest by body]

-- | Puts a mark after each document but the last.
punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (doc : rest@(_ : _)) = (doc <> mark) : punctuate mark rest
punctuate _ docs = docs

-- | The first document, unless it has no layout.
first :: Doc -> Doc -> Doc
first a b = Laid (firstChoice (layout a) (layout b))

-- | The same document, with its joins carried out.
reduceDoc :: Doc -> Doc
reduceDoc = Laid . layout

-- | How to render.
data Style = Style
  { mode :: Mode
  , lineLength :: Int
  , ribbonsPerLine :: Float
    -- ^ The line's length over the most text, indentation aside, that a line should hold.
  }
  deriving (Eq, Show)

-- | Normally; shifting deep indentation back; with no indentation; or on one line.
data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

-- | Lines of 100 columns, each with up to 67 of text.
style :: Style
style = Style PageMode 100 1.5

-- | The text of a document in the usual 'style'.
render :: Doc -> String
render = renderStyle style

-- | The text of a document.
renderStyle :: Style -> Doc -> String
renderStyle chosen = showsStyle chosen ""

showsStyle :: Style -> String -> Doc -> String
showsStyle (Style how width ribbons) = fullRender how width ribbons txtPrinter

-- | Puts a piece of text in front of a string.
txtPrinter :: TextDetails -> String -> String
txtPrinter (Chr c) = (c :)
txtPrinter (Str string) = (string ++)
txtPrinter (PStr string) = (string ++)

-- | Folds over the pieces of a rendering, given the fields of a 'Style'.
fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender how page ribbons emit end doc = case how of
  OneLineMode -> flat ' ' (\_ short -> short) (layout doc)
  LeftMode -> flat '\n' firstChoice (layout doc)
  PageMode -> lineStart 0 (best page ribbon (layout doc))
  ZigZagMode -> lineStart 0 (best maxBound ribbon (layout doc))
  where
    ribbon = round (fromIntegral page / ribbons)
    margin = page - ribbon
    shift = margin `quot` 2
    newline = emit (Chr '\n')
    flat separator choose laid = case laid of
      Text piece _ rest -> emit piece (flat separator choose rest)
      Break rest -> emit (Chr separator) (flat separator choose rest)
      Indent _ rest -> flat separator choose rest
      Choice long short -> flat separator choose (choose long short)
      _ -> end
    lineStart !column laid = case laid of
      Indent by rest -> lineStart (column + by) rest
      Text {}
        | how == ZigZagMode && column >= margin -> zigzag '/' (indented (column - shift) laid)
        | how == ZigZagMode && column < 0 -> zigzag '\\' (indented (column + shift) laid)
        | otherwise -> indented column laid
      _ -> inLine column laid
    zigzag mark = newline . emit (Str (replicate shift mark)) . newline
    indented column laid = emit (Str (replicate column ' ')) (inLine column laid)
    inLine !column laid = case laid of
      Text piece width rest -> emit piece (inLine (column + width) rest)
      Break rest -> newline (lineStart column rest)
      Indent _ rest -> inLine column rest
      _ -> end
