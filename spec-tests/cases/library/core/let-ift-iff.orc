(Let(), Let(1), Let(1, 2), Ift(true), Iff(false), Ift(false) ; "halted")

{-
OUTPUT:
(signal, 1, (1, 2), signal, signal, "halted")
-}
