val slow = Rwait(30) >> 1
def outer() = def unused() = slow # 2
outer >> Rtime()

{-
OUTPUT:
30
-}
