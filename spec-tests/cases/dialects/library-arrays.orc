{- An array from a host method has the methods of the dialect, and bounds are checked. -}
val parts = "a,b,c".split(",")
parts.slice(1, 3) >copy> copy.fill("z") >>
( parts.length(), parts.get(2), copy(0)?, IArray(3, lambda(i) = i + 5)(2)
, (parts.get(3) ; parts.slice(2, 1) ; parts.slice(0, 4) ; "outside") )

{-
OUTPUT:
Error:
Error:
Error:
(3, "c", "z", 7, "outside")
-}
{-
DIALECT: 0.9.8
-}
