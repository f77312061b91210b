{-# LANGUAGE Haskell2010, ExplicitForAll #-}

-- Without ScopedTypeVariables, `a` does not reach the inner signature.
pair :: forall a. a -> (a, Bool)
pair x = (x, constant x ())
  where
    constant :: forall b. a -> b -> Bool
    constant _ _ = True
