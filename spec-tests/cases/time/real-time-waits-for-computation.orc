Rwait(1) >> "timer" | length(range(0, 200))

{-
OUTPUT:
200
"timer"
-}
