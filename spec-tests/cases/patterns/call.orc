-- `C()` matches any result of `unapply`, and several patterns match a tuple.
val Digits = {. unapply = lambda(n) = Ift(n >= 10) >> (n / 10, n % 10) .} #
(42 | 7) >n> (n >Digits(tens, ones)> tens + ones | n >Digits(pair)> pair | n >Digits()> "matched")

{-
OUTPUT:PERMUTABLE
6
(4, 2)
"matched"
-}
