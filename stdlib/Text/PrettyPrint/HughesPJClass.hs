-- | A class like 'Show' that gives documents.
module Text.PrettyPrint.HughesPJClass
  ( Pretty (..), PrettyLevel (..), prettyNormal, prettyShow, prettyParen
  , module Text.PrettyPrint.HughesPJ
  ) where

import Text.PrettyPrint.HughesPJ

-- | How much detail to show.
newtype PrettyLevel = PrettyLevel Int
  deriving (Eq, Ord, Show)

-- | The usual amount of detail.
prettyNormal :: PrettyLevel
prettyNormal = PrettyLevel 0

-- | Types whose values can be laid out.
class Pretty a where
  -- | The document for a value, inside an operator of this precedence.
  pPrintPrec :: PrettyLevel -> Rational -> a -> Doc
  pPrint :: a -> Doc
  pPrintList :: PrettyLevel -> [a] -> Doc
  pPrintPrec _ _ = pPrint
  pPrint = pPrintPrec prettyNormal 0
  pPrintList level = brackets . commas . map (item level)
  {-# MINIMAL pPrintPrec | pPrint #-}

-- | The text of a value's document.
prettyShow :: Pretty a => a -> String
prettyShow = render . pPrint

-- | 'maybeParens' by its older name.
prettyParen :: Bool -> Doc -> Doc
prettyParen = maybeParens

item :: Pretty a => PrettyLevel -> a -> Doc
item level = pPrintPrec level 0

commas, tuple :: [Doc] -> Doc
commas = fsep . punctuate comma
tuple = parens . commas

applied :: Pretty a => String -> PrettyLevel -> Rational -> a -> Doc
applied name level outer x = maybeParens (outer > 10) (text name <+> pPrintPrec level 11 x)

instance Pretty Int where pPrint = int
instance Pretty Integer where pPrint = integer
instance Pretty Float where pPrint = float
instance Pretty Double where pPrint = double
instance Pretty () where pPrint _ = text "()"
instance Pretty Bool where pPrint = text . show
instance Pretty Ordering where pPrint = text . show

instance Pretty Char where
  pPrint = char
  pPrintList _ = text . show

instance Pretty a => Pretty [a] where
  pPrintPrec level _ = pPrintList level

instance Pretty a => Pretty (Maybe a) where
  pPrintPrec level outer = maybe (text "Nothing") (applied "Just" level outer)

instance (Pretty a, Pretty b) => Pretty (Either a b) where
  pPrintPrec level outer = either (applied "Left" level outer) (applied "Right" level outer)

instance (Pretty a, Pretty b) => Pretty (a, b) where
  pPrintPrec l _ (a, b) = tuple [item l a, item l b]

instance (Pretty a, Pretty b, Pretty c) => Pretty (a, b, c) where
  pPrintPrec l _ (a, b, c) = tuple [item l a, item l b, item l c]

instance (Pretty a, Pretty b, Pretty c, Pretty d) => Pretty (a, b, c, d) where
  pPrintPrec l _ (a, b, c, d) = tuple [item l a, item l b, item l c, item l d]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e) => Pretty (a, b, c, d, e) where
  pPrintPrec l _ (a, b, c, d, e) = tuple [item l a, item l b, item l c, item l d, item l e]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f)
  => Pretty (a, b, c, d, e, f) where
  pPrintPrec l _ (a, b, c, d, e, f) =
    tuple [item l a, item l b, item l c, item l d, item l e, item l f]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g)
  => Pretty (a, b, c, d, e, f, g) where
  pPrintPrec l _ (a, b, c, d, e, f, g) =
    tuple [item l a, item l b, item l c, item l d, item l e, item l f, item l g]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g, Pretty h)
  => Pretty (a, b, c, d, e, f, g, h) where
  pPrintPrec l _ (a, b, c, d, e, f, g, h) =
    tuple [item l a, item l b, item l c, item l d, item l e, item l f, item l g, item l h]
