data Die = Die Int deriving Show

instance Show Die where show (Die n) = show n
