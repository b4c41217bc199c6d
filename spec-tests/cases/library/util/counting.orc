for(7, 9) | upto(2) | signals(2) | for(3, 3) | signals(-1)

{-
OUTPUT:PERMUTABLE
7
8
0
1
signal
signal
-}
