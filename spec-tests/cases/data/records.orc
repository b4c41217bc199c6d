-- The right operand of `+` wins, and so does the last of equal keys.
val base = {. width = 1, height = 2 .} #
(base + {. height = 5, depth = null .}, {. k = 1, k = 2 .}.k, base = {. height = 2, width = 1 .})

{-
OUTPUT:
({. depth = null, height = 5, width = 1 .}, 2, true)
-}
