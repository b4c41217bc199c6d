-- Both sides start at once, and the whole halts when both have.
(Rwait(20) >> Println("slow") | Rwait(10) >> Println("quick")) >> stop ; Rtime()

{-
OUTPUT:
quick
slow
20
-}
