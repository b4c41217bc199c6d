-- A lambda, a halted argument and a library function report one error each. A refused value reports none.
def flag(true) = 1
def flag(false) = 0
def lenient(_) = "lenient"
val only = lambda([x]) = x
only([]) | flag(stop) | head([]) | 3 >4> "refused" | lenient(stop)

{-
OUTPUT:
"lenient"
Error:
Error:
Error:
-}
{-
DIALECT: 0.9.8
-}
