-- Groups with signatures, at the top level and in a `where`, build their dictionaries once.
odds :: (Show a, Ord a) => a -> [a] -> Int
odds _ [] = 0
odds limit (x : xs) = length (show [x]) + evens limit xs

evens :: (Ord a, Show a) => a -> [a] -> Int
evens _ [] = 0
evens limit (x : xs) = fromEnum (Just [x] < Just [limit]) + odds limit xs

twice :: [Int] -> Int
twice numbers = up numbers + up (map Just numbers)
  where
    up, down :: Show a => [a] -> Int
    up [] = 0
    up (x : xs) = length (show [[x]]) + down xs
    down [] = 0
    down (x : xs) = length (show (x, [x])) + up xs

main :: IO ()
main = do
  n <- readLn :: IO Int
  print (odds 50 [1 .. n], twice [1 .. n])
