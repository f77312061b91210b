data Shown = forall a. Show a => Shown a

display :: Shown -> String
display ~(Shown x) = show x
