element table i = table !i -- ERROR: space
double = map (x -> 2 * x)
parse = read@Int
