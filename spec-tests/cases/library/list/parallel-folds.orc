-- Eight items take three rounds.
def slowSum(a :: Integer, b :: Integer) = Rwait(10) >> a + b
val items = [1, 2, 3, 4, 5, 6, 7, 8] #
(afold(slowSum, items), cfold(slowSum, items), cfold(slowSum, [1, 2, 3]), cfold(slowSum, [4])) >sums>
(sums, Rtime())

{-
OUTPUT:
((36, 36, 6, 4), 30)
-}
{-
TYPE: accepted
-}
