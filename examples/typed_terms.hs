-- A little language whose ill-typed programs cannot even be written down.
{-# LANGUAGE GADTs #-}

data Term a where
  Constant :: Show a => a -> Term a
  Add, Multiply :: Num a => Term a -> Term a -> Term a
  Less :: Ord a => Term a -> Term a -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)

-- Matching on a constructor brings its dictionary into scope, so this needs no context.
evaluate :: Term a -> a
evaluate (Constant x) = x
evaluate (Add a b) = evaluate a + evaluate b
evaluate (Multiply a b) = evaluate a * evaluate b
evaluate (Less a b) = evaluate a < evaluate b
evaluate (If test yes no) = if evaluate test then evaluate yes else evaluate no
evaluate (Pair a b) = (evaluate a, evaluate b)

instance Show (Term a) where
  showsPrec outer term = case term of
    Constant x -> showsPrec outer x
    Add a b -> operator 6 " + " a b
    Multiply a b -> operator 7 " * " a b
    Less a b -> operator 4 " < " a b
    If test yes no ->
      showParen (outer > 0) $
        showString "if " . shows test . showString " then " . shows yes . showString " else " . shows no
    Pair a b -> showParen True (shows a . showString ", " . shows b)
    where
      operator :: Int -> String -> Term b -> Term b -> ShowS
      operator level name a b =
        showParen (outer > level) (showsPrec level a . showString name . showsPrec (level + 1) b)

display :: Show a => Term a -> IO ()
display term = putStrLn (show term ++ "  ==>  " ++ show (evaluate term))

main :: IO ()
main = do
  let total = Multiply (Add (Constant 1) (Constant 2)) (Constant (14 :: Int))
  display total
  display (If (Less total (Constant 50)) (Constant "small") (Constant "large"))
  display (Pair (Less (Constant 'b') (Constant 'a')) (Add (Constant 0.5) (Constant 0.25)))
