{-# LANGUAGE TypeSynonymInstances, LambdaCase #-}
-- A course exercise: Hindley-Milner inference, with parsec's token parsers and a pretty printer.
import Prelude hiding ((<>))
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.RWS
import qualified Data.Map as Map
import qualified Data.Set as Set
import Text.Parsec
import qualified Text.Parsec.Expr as Ex
import Text.Parsec.Language (haskellStyle)
import Text.Parsec.String (Parser)
import qualified Text.Parsec.Token as Tok
import Text.PrettyPrint (Doc, (<+>), hsep, text, render)
import qualified Text.PrettyPrint as PP

data Expr = Var String | App Expr Expr | Lam String Expr | Let String Expr Expr | Lit (Either Integer Double) deriving (Show, Eq, Ord)
infixr 5 :->
data Type = TVar String | TCon String | Type :-> Type deriving (Show, Eq, Ord)
data Scheme = Forall [String] Type
type Subst = Map.Map String Type

lexer :: Tok.TokenParser ()
lexer = Tok.makeTokenParser haskellStyle {Tok.reservedNames = ["let", "in"], Tok.reservedOpNames = ["->", "\\", "=", "+", "."]}

Tok.TokenParser {Tok.parens = parens, Tok.identifier = identifier, Tok.reserved = reserved, Tok.reservedOp = reservedOp} = lexer

expr :: Parser Expr
expr = Ex.buildExpressionParser [[binary "." Ex.AssocRight], [binary "+" Ex.AssocLeft]] (foldl1 App <$> many1 atom)
  where
    binary name = Ex.Infix (App . App (Var name) <$ reservedOp name)
    atom = choice
      [ parens expr, Lit <$> Tok.naturalOrFloat lexer, Var <$> identifier
      , flip (foldr Lam) <$> (reservedOp "\\" *> many1 identifier) <*> (reservedOp "->" *> expr)
      , Let <$> (reserved "let" *> identifier) <*> (reservedOp "=" *> expr) <*> (reserved "in" *> expr) ]

class Substitutable a where
  apply :: Subst -> a -> a
  ftv :: a -> Set.Set String

instance Substitutable Type where
  apply s = \case t@(TVar a) -> Map.findWithDefault t a s; a :-> b -> apply s a :-> apply s b; t -> t
  ftv = \case TVar a -> Set.singleton a; a :-> b -> ftv a `mappend` ftv b; _ -> mempty

instance Substitutable Scheme where
  apply s (Forall vs t) = Forall vs (apply (foldr Map.delete s vs) t)
  ftv (Forall vs t) = ftv t Set.\\ Set.fromList vs

instance {-# OVERLAPPABLE #-} (Functor f, Foldable f, Substitutable a) => Substitutable (f a) where
  apply = fmap . apply
  ftv = foldMap ftv

type Infer = RWST (Map.Map String Scheme) [(Type, Type)] [String] (Except Doc)

fresh :: MonadState [String] m => m Type
fresh = state (\(n : ns) -> (TVar n, ns))

infer :: Expr -> Infer Type
infer = \case
  Lit l -> pure (TCon (either (const "Int") (const "Double") l))
  Var x -> asks (Map.lookup x) >>= \case
    Nothing -> throwError (text "unbound" <+> PP.quotes (text x))
    Just (Forall vs t) -> (`apply` t) . Map.fromList . zip vs <$> mapM (const fresh) vs
  Lam x e -> fresh >>= \a -> (a :->) <$> local (Map.insert x (Forall [] a)) (infer e)
  App f x -> do { tf <- infer f; tx <- infer x; r <- fresh; r <$ tell [(tf, tx :-> r)] }
  Let x e body -> do
    (t, cs) <- listen (infer e)
    s <- lift (solve cs)
    env <- asks (apply s)
    local (const (Map.insert x (Forall (Set.toList (ftv (apply s t) Set.\\ ftv env)) (apply s t)) env)) (infer body)

solve :: MonadError Doc m => [(Type, Type)] -> m Subst
solve = foldM (\s (a, b) -> unify s (apply s a) (apply s b)) Map.empty
  where
    unify s a b | a == b = return s
    unify s (TVar v) t | v `Set.notMember` ftv t = return (Map.insert v t (apply (Map.singleton v t) s))
    unify s t (TVar v) | v `Set.notMember` ftv t = unify s (TVar v) t
    unify s (a :-> b) (c :-> d) = unify s a c >>= \s' -> unify s' (apply s' b) (apply s' d)
    unify _ a b = throwError (PP.hang (text "cannot unify") 2 (PP.sep [pretty False a, text "with", pretty False b]))

pretty p (a :-> b) = (if p then PP.parens else id) $ hsep [pretty True a, text "->", pretty False b]
pretty _ (TVar a) = text a
pretty _ (TCon a) = text a

main = interact $ unlines . map (either show (either render render . runExcept . top) . parse (Tok.whiteSpace lexer *> expr <* eof) "<stdin>") . lines
  where
    int = TCon "Int"
    [a, b, c] = map TVar ["x", "y", "z"]
    prelude = Map.fromList [("+", Forall [] (int :-> int :-> int)), (".", Forall ["x", "y", "z"] ((b :-> c) :-> (a :-> b) :-> a :-> c))]
    top e = do
      (t, cs) <- evalRWST (infer e) prelude ([1 ..] >>= flip replicateM ['a' .. 'w'])
      pretty False . (`apply` t) <$> solve cs
