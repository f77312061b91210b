class Pretty a where pretty :: a -> String

instance Show a => Pretty a where pretty = show
