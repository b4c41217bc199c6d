[(1, 2), (3, 4)] >((a, _) as first) : _ as whole> (a, first, whole)

{-
OUTPUT:
(1, (1, 2), [(1, 2), (3, 4)])
-}
{-
TYPE: (Integer, (Integer, Integer), List[(Integer, Integer)])
-}
