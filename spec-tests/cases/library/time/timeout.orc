-- A halted value still takes the whole limit.
timeout(Rwait(5) >> "in time", 10) | timeout(Rwait(50), 20) | timeout(stop, 30) >answer> (answer, Rtime())

{-
OUTPUT:
Some("in time")
None()
(None(), 30)
-}
