-- | Parsers of expressions, made from a table of operators.
module Text.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec.Combinator
import Text.Parsec.Prim

-- | How an infix operator groups.
data Assoc = AssocNone | AssocLeft | AssocRight

-- | A parser of an operator, which gives its meaning.
data Operator s u m a
  = Infix (ParsecT s u m (a -> a -> a)) Assoc
  | Prefix (ParsecT s u m (a -> a))
  | Postfix (ParsecT s u m (a -> a))

-- | The operators of each precedence, tightest first.
type OperatorTable s u m a = [[Operator s u m a]]

-- | A parser of expressions, given one of their simplest terms.
buildExpressionParser :: Stream s m t => OperatorTable s u m a -> ParsecT s u m a -> ParsecT s u m a
buildExpressionParser table term = foldl level term table

level :: Stream s m t => ParsecT s u m a -> [Operator s u m a] -> ParsecT s u m a
level tighter operators =
  operand >>= \x -> (toRight x <|> toLeft x <|> single x <|> pure x <?> "operator")
  where
    rights = choice [p | Infix p AssocRight <- operators]
    lefts = choice [p | Infix p AssocLeft <- operators]
    singles = choice [p | Infix p AssocNone <- operators]
    affix parsers = option id (choice parsers <?> "")
    operand = do
      before <- affix [p | Prefix p <- operators]
      x <- tighter
      behind <- affix [p | Postfix p <- operators]
      pure (behind (before x))
    toRight x =
      (rights >>= \f -> f x <$> (operand >>= \y -> option y (toRight y))) <|> noLeft <|> noSingle
    toLeft x =
      (lefts >>= \f -> operand >>= \y -> option (f x y) (toLeft (f x y))) <|> noRight <|> noSingle
    single x = singles >>= \f -> operand >>= \y -> noRight <|> noLeft <|> noSingle <|> pure (f x y)
    noRight = ambiguous "right" rights
    noLeft = ambiguous "left" lefts
    noSingle = ambiguous "non" singles
    ambiguous side operator =
      try (operator *> fail ("ambiguous use of a " ++ side ++ " associative operator"))
