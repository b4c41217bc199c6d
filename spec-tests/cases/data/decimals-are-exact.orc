-- A quotient that does not terminate is the one exception.
(0.7 + 0.1, 1.10 * 2, 1 / 8.0, 2.0 / 3, 7e2, 3 = 3.000)

{-
OUTPUT:
(0.8, 2.20, 0.125, 0.6666666666666666, 7E+2, true)
-}
