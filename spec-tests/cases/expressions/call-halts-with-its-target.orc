val gone = stop
gone(1) ; "halted"

{-
OUTPUT:
"halted"
-}
