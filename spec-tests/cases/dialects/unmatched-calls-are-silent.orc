def flag(true) = 1
flag(0) ; "silent"

{-
OUTPUT:
"silent"
-}
{-
DIALECT: 0.9.4
-}
