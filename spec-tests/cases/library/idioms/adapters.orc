val seven = constant(7) #
(seven(), defer(abs, -1)(), defer2(max, 2, 3)(), ignore(seven)(stop), ignore2(seven)(1, stop),
 compose(signum, abs)(-8))

{-
OUTPUT:
(7, 1, 3, 7, 7, 1)
-}
