{-# LANGUAGE LambdaCase #-}
-- A course exercise: a small Scheme, with parsec, a stack of transformers and mutable frames.
module Main where
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Reader
import Data.IORef
import qualified Data.Map as Map
import System.IO
import Text.ParserCombinators.Parsec hiding (spaces)

data Value = Atom String | List [Value] | Number Integer | String String | Bool Bool | Procedure ([Value] -> Eval Value)
data Problem = Unbound String | BadForm String Value | Parser ParseError
type Env = Map.Map String (IORef Value)

newtype Eval a = Eval {unEval :: ReaderT Env (ExceptT Problem (ContT () IO)) a}
  deriving (Functor, Applicative, Monad, MonadReader Env, MonadError Problem, MonadCont, MonadIO)

instance Show Value where
  showsPrec _ = \case
    Atom a -> showString a
    List xs -> showParen True (showString (unwords (map show xs)))
    Number n -> shows n
    String s -> shows s
    Bool b -> showString (if b then "#t" else "#f")
    Procedure {} -> showString "<procedure>"

instance Show Problem where
  show (Unbound name) = "unbound: " ++ name
  show (BadForm why form) = why ++ ": " ++ show form
  show (Parser e) = "parse error at " ++ show e

spaces :: Parser ()
spaces = skipMany1 space

expression :: Parser Value
expression = Number . read <$> try ((++) <$> option "" (string "-") <*> many1 digit)
  <|> String <$> between (char '"') (char '"') (many (noneOf "\""))
  <|> do { char '\''; x <- expression; return $ List [Atom "quote", x] }
  <|> liftM List (char '(' *> sepEndBy expression spaces <* char ')')
  <|> atom <$> many1 (alphaNum <|> oneOf "!#$%&|*+-/:<=>?@^_~")
  <?> "expression"
  where atom "#t" = Bool True
        atom "#f" = Bool False
        atom name = Atom name

bind :: [(String, Value)] -> Env -> Eval Env
bind pairs env = liftIO $ (`Map.union` env) <$> traverse newIORef (Map.fromList pairs)

cell name = asks (Map.lookup name) >>= maybe (throwError $ Unbound name) return

eval :: Value -> Eval Value
eval (Atom name) = cell name >>= liftIO . readIORef
eval (List [Atom "quote", x]) = return x
eval (List [Atom "if", c, a, b]) = eval c >>= \case Bool False -> eval b; _ -> eval a
eval (List [Atom "set!", Atom name, x]) = do { ref <- cell name; v <- eval x; v <$ liftIO (writeIORef ref v) }
eval (List [Atom "try", x]) = eval x `catchError` (return . String . show)
eval (List (Atom "letrec" : List [Atom name, x] : body)) = do
  env <- ask >>= bind [(name, List [])]
  local (const env) $ last <$> mapM eval (List [Atom "set!", Atom name, x] : body)
eval (List (Atom "lambda" : List params : body)) = reader $ \env -> Procedure $ \args -> do
  inner <- bind (zip [p | Atom p <- params] args) env
  local (const inner) (last <$> mapM eval body)
eval (List (f : args)) = join (apply <$> eval f <*> mapM eval args)
eval x = return x

apply (Procedure f) = f
apply x = const (throwError (BadForm "not a procedure" x))

primitives =
  [(name, Procedure $ fmap (Number . foldl1 f) . mapM number) | (name, f) <- [("+", (+)), ("-", (-)), ("*", (*))]]
    ++ [ ("<", Procedure $ fmap (\ns -> Bool (and (zipWith (<) ns (tail ns)))) . mapM number)
       , ("call/cc", Procedure $ \[f] -> callCC $ \k -> apply f [Procedure (k . head)]) ]
  where number (Number n) = return n
        number x = throwError $ BadForm "not a number" x

main :: IO ()
main = do
  hSetBuffering stdout NoBuffering
  fix $ \loop -> isEOF >>= \done -> unless done $ do
    line <- putStr "> " >> getLine
    let program = do
          form <- liftEither (either (Left . Parser) Right (parse (expression <* eof) "lisp" line))
          env <- bind primitives mempty
          local (const env) (eval form)
    runContT (runExceptT (runReaderT (unEval program) Map.empty)) (either print print)
    loop
