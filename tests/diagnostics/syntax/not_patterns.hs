title ("Dr " ++ name) = name -- ERROR: constructor
count x:xs = 1
small [1 .. 9] = True
whole list @ (x : _) = list
negative (-n) = n
