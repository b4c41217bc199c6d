type Pair = Pair(_, _) #
Pair(1) ; Pair.unapply(Pair.apply(1, 2))

{-
OUTPUT:
Error: wrong number of arguments
(1, 2)
-}
