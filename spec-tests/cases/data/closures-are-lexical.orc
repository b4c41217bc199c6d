val step = 1
def advance(n :: Integer) = n + step
val step = 100
advance(step)

{-
OUTPUT:
101
-}
{-
TYPE: Integer
-}
