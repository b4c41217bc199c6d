-- Its entries are computed once, in parallel.
val squares = Table(4, lambda(i :: Integer) = Rwait(10) >> i * i)
squares(3) >nine> (nine, squares(0), Rtime())

{-
OUTPUT:
(9, 0, 10)
-}
{-
TYPE: (Integer, Integer, Integer)
-}
