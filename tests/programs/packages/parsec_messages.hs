-- Parsec's token and expression parsers, with the exact wording of their errors.
import Data.Text qualified as T
import Text.Parsec
import Text.Parsec.Expr
import Text.Parsec.Language (haskellDef, javaStyle)
import Text.Parsec.String (Parser)
import Text.Parsec.Token qualified as Token

lexer :: Token.TokenParser ()
lexer = Token.makeTokenParser haskellDef

expression :: Parser String
expression = buildExpressionParser table term <?> "expression"
  where
    table =
      [ [Prefix (('~' :) <$ operator "-"), Postfix ((++ "!") <$ operator "!")]
      , [binary "^" AssocRight, binary "*" AssocLeft]
      , [binary "+" AssocLeft]
      , [binary "==" AssocNone]
      ]
    operator = Token.reservedOp lexer
    binary name = Infix ((\x y -> "(" ++ x ++ name ++ y ++ ")") <$ operator name)
    term = Token.parens lexer expression <|> Token.identifier lexer <|> show <$> Token.naturalOrFloat lexer
      <|> Token.stringLiteral lexer <|> show <$> Token.charLiteral lexer

main :: IO ()
main = do
  mapM_ (parseTest (Token.whiteSpace lexer *> expression <* eof))
    [ "a + b * c * -d! {- x {- y -} -} + 0x1F -- z", "a ^ b ^ 1.5e-2", "a ^ b * c", "a * b ^ c", "a == b == c"
    , "(a +", "a b", "let", "1.", "12x", "\"a\\n\\SOH\\&\\65\\  \\\" + '\\^A'", "\"abc", "'\\q'", "a {- open", "\t\n\t)"
    ]
  mapM_ (parseTest (many (string "ab" <|> try (string "cd") <|> string "ce") <* eof)) ["abcdce", "aX", "c", "z"]
  mapM_ (parseTest (sepEndBy1 (many1 digit) (char ',') <* notFollowedBy letter <* endOfLine)) ["1,2,\n", "1a", ",", "1;"]
  parseTest (manyTill anyChar (lookAhead (char '!')) <* labels (char '?') ["one", "two"]) (T.pack "hi!")
  parseTest (Token.reserved (Token.makeTokenParser javaStyle) "begin" *> fail "stop" :: Parser ()) "BeGiN /* */"
  print (runParser (skipMany (letter *> modifyState (+ 1)) *> ((,) <$> getState <*> getPosition)) 0 "file" "abc1")
