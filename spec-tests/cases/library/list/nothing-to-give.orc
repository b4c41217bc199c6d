-- These halt without an error.
  head([]) | tail([]) | init([]) | last([]) | each([]) | minimum([]) | maximum([]) | index([1], 1)
| index([1], -1)
| foldl1(max, []) | foldr1(max, []) | afold(max, []) | cfold(max, []) | take(2, [1]) | drop(2, [1])
| length(5)
; "all halted"

{-
OUTPUT:
"all halted"
-}
