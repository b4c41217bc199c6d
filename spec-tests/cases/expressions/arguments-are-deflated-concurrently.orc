-- Each position takes its first value, the target too.
(Rwait(10) >> (+))(Rwait(10) >> 1 | Rwait(20) >> 100, Rwait(10) >> 2) >total> (total, Rtime())

{-
OUTPUT:
(3, 10)
-}
