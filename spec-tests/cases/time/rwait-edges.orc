(Rwait(0) >> Rtime(), Rwait(-1) ; "negative", Rwait("soon") ; "not an integer")

{-
OUTPUT:
Error: not an integer
(0, "negative", "not an integer")
-}
