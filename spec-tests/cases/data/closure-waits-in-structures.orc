-- So does a function put in a tuple, or a lambda called in place.
val slow = Rwait(30) >> 1
def f() = slow #
(f, 1) >> Rtime() | (lambda(b) = if b then slow else Rtime())(false)

{-
OUTPUT:
30
30
-}
