-- It halts even while another element is blocked.
val late = Rwait(50) >> 1
val gone = stop #
([late, gone] | [gone, late] | (late, gone) | {. a = gone, b = late .}) ; Rtime()

{-
OUTPUT:
0
-}
