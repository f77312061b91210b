-- | Parsers of expressions, with the older type of operators.
module Text.ParserCombinators.Parsec.Expr (
  Assoc (..),
  Operator (..), OperatorTable, buildExpressionParser,
) where

import Text.Parsec.Expr (Assoc (..))
import Text.Parsec.Expr qualified as General
import Text.Parsec.String (GenParser)

-- | A parser of an operator, which gives its meaning.
data Operator t u a
  = Infix (GenParser t u (a -> a -> a)) Assoc
  | Prefix (GenParser t u (a -> a))
  | Postfix (GenParser t u (a -> a))

-- | The operators of each precedence, tightest first.
type OperatorTable t u a = [[Operator t u a]]

-- | A parser of expressions, given one of their simplest terms.
buildExpressionParser :: OperatorTable t u a -> GenParser t u a -> GenParser t u a
buildExpressionParser = General.buildExpressionParser . map (map general)
  where
    general (Infix p assoc) = General.Infix p assoc
    general (Prefix p) = General.Prefix p
    general (Postfix p) = General.Postfix p
