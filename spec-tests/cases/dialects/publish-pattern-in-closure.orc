def outer(!a) = (lambda(!(b, _)) = a + b) >inner> inner((10, 0))
outer(1)

{-
OUTPUT:PERMUTABLE
1
(10, 0)
11
-}
{-
DIALECT: 2008
-}
