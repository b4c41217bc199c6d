-- Further keys do not matter.
({. x = 1, y = 2, z = 3 .} | {. x = 1 .} | (1, 2)) >{. y = b, x = a .}> (a, b)

{-
OUTPUT:
(1, 2)
-}
