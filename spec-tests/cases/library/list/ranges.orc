(range(2, 5), range(5, 2), rangeBy(0, 1, 0.4))

{-
OUTPUT:
([2, 3, 4], [], [0, 0.4, 0.8])
-}
{-
TYPE: (List[Number], List[Number], List[Number])
-}
