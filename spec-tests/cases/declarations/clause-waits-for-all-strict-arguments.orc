-- Even if the first already fails to match.
def both(0, 0) = "zeros"
def both(_, _) = Rtime()
both(1, Rwait(20) >> 0)

{-
OUTPUT:
20
-}
