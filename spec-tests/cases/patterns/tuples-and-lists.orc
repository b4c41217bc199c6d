-- The kind and the size must agree.
((1, 2) | (1, 2, 3) | [4, 5] | [6] | [] | 7) >value>
  (value >(a, b)> a + b | value >[a, b]> a * b | value >_ : rest> rest)

{-
OUTPUT:PERMUTABLE
3
20
[5]
[]
-}
