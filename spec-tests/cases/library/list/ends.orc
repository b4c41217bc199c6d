val items = [1, 2, 3] #
(head(items), tail(items), init(items), last(items), empty(items), empty([]), length(items), reverse(items))

{-
OUTPUT:
(1, [2, 3], [1, 2], 3, false, true, 3, [3, 2, 1])
-}
{-
TYPE: (Integer, List[Integer], List[Integer], Integer, Boolean, Boolean, Integer, List[Integer])
-}
