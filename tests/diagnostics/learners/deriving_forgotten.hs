data Suit = Hearts | Spades deriving Eq

main :: IO ()
main = print [(1 :: Int, Hearts)]
