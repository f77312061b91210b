first = print (1 + 2 -- ERROR: never closed
second = [1, 2, 3)
third = 1 + 2)
data Point = Point { x :: Int
fourth = (do
  print 1
