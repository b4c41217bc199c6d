-- Not even when the call starts.
val slow = Rwait(30) >> 1
def f(b :: Boolean) = if b then slow else Rtime() #
(f :: lambda(Boolean) :: Integer)(false) :: Integer :: Number

{-
OUTPUT:
0
-}
{-
TYPE: Number
-}
