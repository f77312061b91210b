-- Each definition has one mistake, and gets one error.
data Colour = Red | Blue

shout = not 'a' && undefinedName

useShout = if shout then 1 else 2

table :: [String]
table = [1, 2, 3]

colours :: IO ()
colours = print Red >> print [Blue]

unknown :: IO ()
unknown = print (missing (read "1"))
