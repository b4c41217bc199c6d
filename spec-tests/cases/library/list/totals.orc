(sum([1, 2.5]), sum([]), product([2, 3, 4]), and([true, false]), and([]), or([false, true]), or([]),
 minimum([3, 1, 2]), maximum([3, 1, 2]))

{-
OUTPUT:
(3.5, 0, 24, false, true, true, false, 1, 3)
-}
{-
TYPE: accepted
-}
