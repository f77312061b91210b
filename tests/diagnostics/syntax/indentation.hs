area = do
  let width = 3
        height = 4 -- ERROR: indented more
  print (width * height)

sum' = do
  print (1 +
  2)

sign n
| n < 0 = -1

name n = case n of
    0 -> "zero"
  1 -> "one"

parity n = do
  let word = case n of
    0 -> "even"
  putStrLn word

echo = do
  putStrLn "Say something"
   line <- getLine
  putStrLn line

twice = do
    print 1
  print 2

double :: Int -> Int
 double n = n + n
