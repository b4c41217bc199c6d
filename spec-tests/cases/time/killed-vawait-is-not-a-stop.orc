-- The clock goes to the least time that a live call wants.
Vclock(IntegerTimeOrder) >> Vawait(0) >> Let(Vawait(5) | Vawait(1)) >> Rwait(10) >> Vtime()

{-
OUTPUT:
1
-}
