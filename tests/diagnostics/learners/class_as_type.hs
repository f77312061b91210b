double :: Num -> Num
double x = x * 2
