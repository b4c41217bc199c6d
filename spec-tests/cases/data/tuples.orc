-- A tuple is a site that takes an index.
val point = (3, "four", (5, 6))
point(1) | point(2)(0) | point(3)

{-
OUTPUT:PERMUTABLE
"four"
5
Error: no such index
-}
