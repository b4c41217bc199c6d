{- A stream gives each item once, null included, and an Intervals is iterable too. -}
IterableToStream(listToJavaList(["a", null])) >next>
next() >a> next() >b> (next() ; "end") >c>
([a, b, c], iterableToList(Intervals[Integer]().union(Interval[Integer](5, 6)).union(Interval[Integer](1, 2))))
{-
OUTPUT:
(["a", null, "end"], [Interval(1, 2), Interval(5, 6)])
-}
{-
TYPE: (List[String], List[Interval[Integer]])
-}
