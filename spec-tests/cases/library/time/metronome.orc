takePubs(3, lambda() = metronome(15) >> Rtime())

{-
OUTPUT:
0
15
30
-}
{-
TYPE: Integer
-}
