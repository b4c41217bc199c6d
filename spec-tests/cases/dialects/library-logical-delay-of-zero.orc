{- A delay of 0 waits for all else, but ends before the clock moves. -}
Ltimer(1) >> 4 | Ltimer(0) >> (Ltimer(0) >> 3 | 2) | 0 + 1

{-
OUTPUT:
1
2
3
4
-}
{-
DIALECT: 0.9.4
EXHAUSTIVE
-}
