-- A clock counts from when it was made.
Rwait(100) >> Rclock() >clock> clock.wait(20) >> (clock.time(), Rtime())

{-
OUTPUT:
(20, 120)
-}
{-
TYPE: (Integer, Integer)
-}
