alt([lambda() = stop, lambda() = 1 | 2, lambda() = 3]) | altMap(head, [[], [4], [5]]) | alt([])

{-
OUTPUT:PERMUTABLE
1
2
4
-}
