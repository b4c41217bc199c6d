{- The old sites and their members have types. -}
val m = Map[String, Integer]()
val c = Cell[Integer]()
c := 1 >> m.put("k", c?) >> (m.get("k"), Array[Integer](2).length(), Ltimer.time(), cat(1, 2), let(1, true))

{-
OUTPUT:
(1, 2, 0, "12", (1, true))
-}
{-
DIALECT: 0.9.8
TYPE: (Integer, Integer, Integer, String, (Integer, Boolean))
-}
