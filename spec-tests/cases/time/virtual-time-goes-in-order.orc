Vclock(IntegerTimeOrder) >> (30 | 10 | 20) >t> Vawait(t) >> Vtime()

{-
OUTPUT:
10
20
30
-}
