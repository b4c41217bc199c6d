x <x< Rwait(1) >> "winner" | (Rwait(2) >> stop ; Println("never"))

{-
OUTPUT:
"winner"
-}
