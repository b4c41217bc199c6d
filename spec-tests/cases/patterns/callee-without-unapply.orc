val Plain = {. a = 1 .}
1 >Plain(x)> x ; "failed"

{-
OUTPUT:
Error: no unapply
"failed"
-}
