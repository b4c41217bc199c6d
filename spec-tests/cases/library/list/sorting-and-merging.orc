(sort([5, 1, 4, 1, 3]), sortUnique([5, 1, 4, 1, 5]), merge([1, 4], [2, 4]), mergeUnique([1, 4], [2, 4]),
 sort([]))

{-
OUTPUT:
([1, 1, 3, 4, 5], [1, 4, 5], [1, 2, 4, 4], [1, 2, 4], [])
-}
{-
TYPE: accepted
-}
