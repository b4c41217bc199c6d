-- It does not wait for the others.
val late = Rwait(40) >> 1
val gone = Rwait(10) >> stop
Let(late, gone) ; Rtime()

{-
OUTPUT:
10
-}
