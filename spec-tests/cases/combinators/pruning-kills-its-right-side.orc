-- A killed timer holds neither `;` nor the program.
(x >> stop <x< Rwait(10) | Rwait(1000) >> Println("never")) ; Rtime()

{-
OUTPUT:
10
-}
