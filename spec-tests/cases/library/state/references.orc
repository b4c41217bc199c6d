val a = Ref[Integer](1)
val b = Ref[Integer]()
Rwait(5) >> b := 2 >> stop | swap(a, b) >> (a?, b?, Rtime())

{-
OUTPUT:
(2, 1, 5)
-}
{-
TYPE: (Integer, Integer, Integer)
-}
