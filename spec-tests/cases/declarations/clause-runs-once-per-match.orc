-- The next clause runs only if no match passes the guard.
val Item = {. unapply = each .}
def large(Item(n)) if (n :> 10) = n
def large(_) = "none"
large([5, 20, 30]) | large([1, 2])

{-
OUTPUT:PERMUTABLE
20
30
"none"
-}
