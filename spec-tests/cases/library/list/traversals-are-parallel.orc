-- They keep the order of the items, and take as long as the slowest.
def slowly(n :: Integer) = Rwait(n) >> n
def slowlyOdd(n :: Integer) = slowly(n) % 2 = 1
def slowSum(a :: Integer, b :: Integer) = slowly(a) + b #
(map(slowly, [9, 2, 5]), filter(slowlyOdd, [9, 2, 5]), zipWith(slowSum, [9, 2], [1, 1])) >results>
(results, Rtime())

{-
OUTPUT:
(([9, 2, 5], [9, 5], [10, 3]), 9)
-}
{-
TYPE: accepted
-}
