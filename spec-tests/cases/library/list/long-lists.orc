val numbers = range(0, 2000) #
(length(append(numbers, numbers)), sum(map(abs, numbers)), last(numbers))

{-
OUTPUT:
(4000, 1999000, 1999)
-}
