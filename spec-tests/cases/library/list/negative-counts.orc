take(-1, [1]) | drop(-1, [1]) | take(-1, [])

{-
OUTPUT:
Error: negative count
Error: negative count
-}
