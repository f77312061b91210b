twice x = (x, x)

main = print (twice @Int 1)
