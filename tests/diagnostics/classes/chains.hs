class Sketch a where sketch :: a -> String

data Pencil = Pencil
data Crayon = Crayon

instance Sketch Pencil where sketch _ = "pencil"
instance Sketch a => Sketch [a] where sketch = concatMap sketch
instance (Sketch a, Sketch b) => Sketch (a, b) where sketch (a, b) = sketch a ++ sketch b

short = sketch [(Pencil, [Crayon])]

long = show [[[[[[[[[[Just Pencil]]]]]]]]]]

class Convert a b where convert :: a -> b
instance Convert Int String where convert = show
instance Convert Bool Int where convert = fromEnum
instance Convert Char Char where convert = id

nearMiss :: Int -> Double
nearMiss = convert

viaInferred = larger Pencil Pencil
larger a b = if a > b then a else b
