(true || stop) | (false && stop) ; "neither answered"

{-
OUTPUT:
"neither answered"
-}
