("eager" | x) <x< Rwait(10) >> "bound"

{-
OUTPUT:
"eager"
"bound"
-}
