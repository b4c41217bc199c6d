-- A function inherits its caller's clock, and a published value leaves it.
def now() = Vtime() ; "no clock" #
(Vclock(IntegerTimeOrder) >> Vawait(3) >> now()) >inside> (inside, now())

{-
OUTPUT:
(3, "no clock")
-}
