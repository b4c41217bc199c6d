-- Of equal values, `min` gives the first and `max` the second.
(min(3, 2), max("a", "b"), min(1, 1.0), max(1, 1.0))

{-
OUTPUT:
(2, "b", 1, 1.0)
-}
{-
TYPE: (Integer, String, Number, Number)
-}
