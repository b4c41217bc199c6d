{- Left and Right are patterns too, and until includes the value that ends it. -}
def side(Left(n)) = 0 - n
def side(Right(n)) = n
(map(side, [Left(1), Right(2)]), sort(collect(lambda() = until(lambda(n) = n >= 9, lambda(n) = n * 3)(1))))

{-
OUTPUT:
([-1, 2], [1, 3, 9])
-}
{-
DIALECT: 0.9.4
-}
