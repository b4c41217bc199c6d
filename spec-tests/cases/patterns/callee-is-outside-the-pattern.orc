(1, Some(2)) >(Some, Some(x))> Some + x

{-
OUTPUT:
3
-}
