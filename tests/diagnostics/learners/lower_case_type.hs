double :: int -> int
double x = x * 2
