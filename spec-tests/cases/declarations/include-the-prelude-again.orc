include "prelude.inc"
sum(map(lambda(n :: Integer) = n * n, [1, 2, 3]))

{-
OUTPUT:
14
-}
{-
TYPE: Number
-}
