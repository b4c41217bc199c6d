def depth(0) = 0
def depth(n) = 1 + depth(n - 1)
depth(10000)

{-
OUTPUT:
10000
-}
