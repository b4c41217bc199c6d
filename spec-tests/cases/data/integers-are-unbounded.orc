-- Division truncates toward zero, and a remainder has the sign of the dividend.
(9223372036854775807 + 1, 3 ** 50, -17 / 5, -17 % 5, 17 % -5)

{-
OUTPUT:
(9223372036854775808, 717897987691852588770249, -3, -2, 2)
-}
{-
TYPE: (Integer, Integer, Integer, Integer, Integer)
-}
