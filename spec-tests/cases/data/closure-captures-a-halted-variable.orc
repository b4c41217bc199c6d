val gone = Rwait(5) >> stop
def f() = gone ; "halted"
f >g> (Rtime(), g())

{-
OUTPUT:
(5, "halted")
-}
