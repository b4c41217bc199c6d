-- Without `#`, the parentheses would be the arguments of a call.
val n = 3 #
(n, -n)

{-
OUTPUT:
(3, -3)
-}
