-- The best case for flat dictionaries: distant methods of a dictionary that changes at each step.
class Level0 a where level0 :: a -> Int
class Level0 a => Level1 a where level1 :: a -> Int
class Level1 a => Level2 a where level2 :: a -> Int
class Level2 a => Level3 a where level3 :: a -> Int
class Level3 a => Level4 a where level4 :: a -> Int
class Level4 a => Level5 a where level5 :: a -> Int
class Level5 a => Level6 a where level6 :: a -> Int
class Level6 a => Level7 a where level7 :: a -> Int

instance Level0 Int where level0 n = n + 0
instance Level1 Int where level1 n = n + 1
instance Level2 Int where level2 n = n + 2
instance Level3 Int where level3 n = n + 3
instance Level4 Int where level4 n = n + 4
instance Level5 Int where level5 n = n + 5
instance Level6 Int where level6 n = n + 6
instance Level7 Int where level7 n = n + 7

instance Level0 a => Level0 (Maybe a) where level0 = maybe 0 level0
instance Level1 a => Level1 (Maybe a) where level1 = maybe 1 level1
instance Level2 a => Level2 (Maybe a) where level2 = maybe 2 level2
instance Level3 a => Level3 (Maybe a) where level3 = maybe 3 level3
instance Level4 a => Level4 (Maybe a) where level4 = maybe 4 level4
instance Level5 a => Level5 (Maybe a) where level5 = maybe 5 level5
instance Level6 a => Level6 (Maybe a) where level6 = maybe 6 level6
instance Level7 a => Level7 (Maybe a) where level7 = maybe 7 level7

data Item = forall a. Level7 a => Item a

total :: Int -> [Item] -> Int
total !sofar [] = sofar
total !sofar (Item x : items) = total (sofar + level0 x + level1 x + level4 x) items

main :: IO ()
main = do
  steps <- readLn
  print (total 0 (take steps (cycle [Item steps, Item (Just steps), Item (Just (Just steps))])))
