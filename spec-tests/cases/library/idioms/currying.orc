def minus(a :: Integer, b :: Integer) = a - b
def digits(a :: Integer, b :: Integer, c :: Integer) = 100 * a + 10 * b + c #
(curry(minus)(9)(2), uncurry(curry(minus))(9, 3), flip(minus)(9, 4), curry3(digits)(1)(2)(3),
 uncurry3(curry3(digits))(4, 5, 6))

{-
OUTPUT:
(7, 6, -5, 123, 456)
-}
{-
TYPE: (Integer, Integer, Integer, Integer, Integer)
-}
