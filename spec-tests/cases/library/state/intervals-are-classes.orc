{- Interval and Intervals can be imported as classes, which names their types too. -}
import class Span = "orc.lib.state.Interval"
import class Spans = "orc.lib.state.Intervals"
val morning = Span[Integer](8, 12) :: Span[Integer]
val booked = Spans[Integer]().union(morning).union(Interval(12, 13))
iterableToList(booked) >[only]> (only.getStart(), only.getEnd())

{-
OUTPUT:
(8, 13)
-}
{-
TYPE: (Integer, Integer)
-}
