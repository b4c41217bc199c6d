(Read("20") :!: Integer) + 1

{-
OUTPUT:
21
-}
{-
TYPE: Integer
-}
