  (Table(2, abs)(2) ; "out of range")
| (Table(2, lambda(i) = Ift(i = 0)) ; "an entry halted")
| (Table(-1, abs) ; "negative size")

{-
OUTPUT:PERMUTABLE
Error: out of range
Error: negative size
"out of range"
"an entry halted"
"negative size"
-}
