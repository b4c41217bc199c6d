-- The right side starts only if the left halts without publishing.
(1 ; 2) | (stop ; stop ; 3) | (Rwait(5) >> stop ; Rtime())

{-
OUTPUT:PERMUTABLE
1
3
5
-}
