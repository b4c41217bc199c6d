{- A list function that is given no list reports one error, however it is built. -}
foldr((+), 0, stop) | filter(lambda(x) = true, 3) | concat(stop) ;
(foldr((-), 0, [5, 3, 1]), filter(lambda(x) = x > 1, [1, 2, 3]), concat([[1], [], [2]]))
{-
DIALECT: 0.9.8
OUTPUT:PERMUTABLE
Error: foldr
Error: filter
Error: concat
(3, [2, 3], [1, 2])
-}
