{- The library's list functions: map, filter, zip, reverse and a fold over `size` numbers. -}
val size = 500000

val squares = map(lambda(i) = i * i % 10007, range(0, size))
val odd = filter(lambda(x) = x % 2 = 1, squares)

foldl(lambda(digest, (x, y)) = (digest * 17 + x * y) % 999983, 0, zip(odd, reverse(odd)))

{-
OUTPUT:
695582
-}
