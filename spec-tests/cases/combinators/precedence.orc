-- From tightest to loosest: sequential, parallel, pruning, otherwise.
1 >> 2 | x <x< 3 ; 4

{-
OUTPUT:PERMUTABLE
2
3
-}
