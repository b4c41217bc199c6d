-- Each publication of a task starts the rest again.
seqMap(Println, ["a", "b"]) >> seq([defer(Rwait, 2), defer(signals, 2), defer(Rwait, 3)]) >> Rtime()

{-
OUTPUT:
a
b
5
5
-}
