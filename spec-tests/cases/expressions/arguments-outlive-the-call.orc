-- An enclosing `;` waits for an argument that the function never used.
def silent(_) = stop
silent(Rwait(25)) ; Rtime()

{-
OUTPUT:
25
-}
