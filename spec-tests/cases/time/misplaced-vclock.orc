1 | Vclock(IntegerTimeOrder)

{-
REJECTED
-}
