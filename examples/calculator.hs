-- A calculator, whose parser is built from the classes Functor, Applicative and Alternative.
--
--     echo '2 * (3 + 4)' | dictum run calculator.hs
import Control.Applicative
import Data.Char (isDigit, isSpace)
import Data.Ratio

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap f p = pure f <*> p

instance Applicative Parser where
  pure x = Parser $ \input -> Just (x, input)
  pf <*> px = Parser $ \input -> do
    (f, rest) <- parse pf input
    (x, rest') <- parse px rest
    pure (f x, rest')

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser $ \input -> parse p input <|> parse q input

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser $ \input -> case input of
  c : rest | wanted c -> Just (c, rest)
  _ -> Nothing

symbol :: Char -> Parser Char
symbol c = satisfy (== c) <* many (satisfy isSpace)

-- One or more operands, with operators between them that associate to the left.
chain :: Parser a -> Parser (a -> a -> a) -> Parser a
chain operand operator = foldl (flip ($)) <$> operand <*> many (flip <$> operator <*> operand)

-- The caller chooses the arithmetic, by choosing the type.
expression :: Fractional a => Parser a
expression = chain term ((+) <$ symbol '+' <|> (-) <$ symbol '-')
  where
    term = chain factor ((*) <$ symbol '*' <|> (/) <$ symbol '/')
    factor = number <|> negate <$ symbol '-' <*> factor <|> symbol '(' *> expression <* symbol ')'
    number = fromInteger . read <$> some (satisfy isDigit) <* many (satisfy isSpace)

answer :: String -> String
answer line = case (parse expression line, parse expression line) of
  (Just (exact, ""), Just (rough, _))
    | denominator exact == 1 -> line ++ " = " ++ show (numerator exact :: Integer)
    | otherwise -> line ++ " = " ++ show exact ++ ", or about " ++ show (rough :: Double)
  _ -> line ++ " is not an expression"

main :: IO ()
main = interact (unlines . map answer . lines)
