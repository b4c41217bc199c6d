1 | 2 | 2

{-
OUTPUT:PERMUTABLE
1
2
2
-}
{-
TYPE: Integer
-}
