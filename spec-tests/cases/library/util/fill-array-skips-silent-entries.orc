arrayToList(fillArray(Array(3), lambda(i) = Ift(i /= 1) >> i))

{-
OUTPUT:
[0, null, 2]
-}
