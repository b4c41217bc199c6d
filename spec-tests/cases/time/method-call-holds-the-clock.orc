val Slow = MakeSite(lambda() = Rwait(10))
Slow >> Vclock(IntegerTimeOrder) >> (Slow() >> stop | Vawait(1) >> Rtime())

{-
OUTPUT:
10
-}
