(abs(-4), abs(2.50), signum(-0.5), signum(0.0), signum(9), sqrt(2.25), Floor(-1.5), Ceil(-1.5))

{-
OUTPUT:
(4, 2.50, -1, 0, 1, 1.5, -2, -1)
-}
{-
TYPE: (Number, Number, Number, Number, Number, Number, Integer, Integer)
-}
