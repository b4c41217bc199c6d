MakeSite(lambda() = Rwait(3) >> stop)() ; Rtime()

{-
OUTPUT:
3
-}
