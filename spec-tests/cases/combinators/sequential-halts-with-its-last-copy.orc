(5 | 15) >delay> Rwait(delay) >> stop ; Rtime()

{-
OUTPUT:
15
-}
