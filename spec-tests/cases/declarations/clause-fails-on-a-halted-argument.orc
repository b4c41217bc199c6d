val late = Rwait(20) >> 0
def both(0, 0) = "zeros"
def both(_ as unused, _) = Rtime()
both(late, stop)

{-
OUTPUT:
0
-}
