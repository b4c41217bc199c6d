{- The list functions that 0.9.4 has in another form. -}
( index(1, [7, 8]), take(3, [7]), drop(3, [7]), init([7, 8]), last([7, 8]), foldl1((-), [7, 2, 1])
, swap((1, 2)), (head([]) ; tail([]) ; init([]) ; last([]) ; foldl1((+), []) ; "refused") )

{-
OUTPUT:
Error:
Error:
Error:
Error:
Error:
(8, [7], [], [7], 8, 4, (2, 1), "refused")
-}
{-
DIALECT: 0.9.4
-}
