(2 + 3 * 4, 2 ** 3 ** 2, 20 - 5 - 3, -(2) ** 2, true || true && false, 1 + 1 : [], ~~true)

{-
OUTPUT:
(14, 512, 12, 4, false, [2], true)
-}
