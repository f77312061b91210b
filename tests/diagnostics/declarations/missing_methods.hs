data Coin = Heads | Tails

instance Show Coin
