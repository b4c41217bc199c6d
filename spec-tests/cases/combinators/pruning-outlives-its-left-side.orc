-- Nothing kills the right side because the left has halted.
(stop << Rwait(10) >> Println("still ran")) ; Rtime()

{-
OUTPUT:
still ran
10
-}
