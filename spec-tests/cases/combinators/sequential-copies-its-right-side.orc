(1 | 2) >x> (10 | 20) >y> x + y

{-
OUTPUT:PERMUTABLE
11
12
21
22
-}
