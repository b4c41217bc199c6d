{- Under (+) only 0 equals itself, so every other time is an error. -}
Vclock((+)) >> each([1, -1, -3, 2, -2, 0]) >time> Vawait(time) >> time

{-
OUTPUT:
0
Error: no order
Error: no order
Error: no order
Error: no order
Error: no order
-}
