data Colour = Black | White
data Piece = Pawn Colour | King Colour Int deriving Eq

data Rank = Low | High deriving Ord

data Handler = Handler { label :: String, action :: Int -> Int } deriving Show

newtype Fix f = Fix (f (Fix f)) deriving Eq

newtype Longest = Longest String

instance Monoid Longest where mempty = Longest ""

data Shape = Circle Double | Dot deriving Enum
