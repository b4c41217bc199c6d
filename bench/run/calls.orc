{- Calls and small integers: Takeuchi's function, `size` times over. -}
val size = 60

def tak(x, y, z) = if y <: x then tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) else z

def rounds(0, total) = total
def rounds(n, total) = tak(18, 12, 6 + n % 2) >x> rounds(n - 1, total + x)

rounds(size, 0)

{-
OUTPUT:
450
-}
