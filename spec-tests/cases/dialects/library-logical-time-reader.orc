{- A reader keeps to the clock under which it was made. -}
val outer = Ltimer.time
Ltimer(2) >> withLtimer(lambda() = Ltimer(7) >> (outer(), Ltimer.time(), Ltimer.time)) >(a, b, inner)>
Ltimer(1) >> (a, b, inner(), outer())

{-
OUTPUT:
(2, 7, 7, 3)
-}
{-
DIALECT: 0.9.8
-}
