data Colour = Red | Green

main = print [(1 :: Int, Red)]
