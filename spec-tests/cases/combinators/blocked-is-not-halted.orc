"before" | (Cell[Integer]().read() ; "never")

{-
OUTPUT:
"before"
-}
{-
BLOCKS
-}
