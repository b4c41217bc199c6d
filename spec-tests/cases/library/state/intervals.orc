val morning = Interval(8, 12)
val busy = Intervals().union(morning).union(Interval(12, 14)) #
(morning.spans(12), morning.intersects(Interval(11, 20)), busy.spans(12), busy.spans(14))

{-
OUTPUT:
(false, true, true, false)
-}
