{- Only the old name of a method works. -}
Ref(1) >r> (r.readnb(), (r.readD() ; "gone"))

{-
OUTPUT:
Error:
(1, "gone")
-}
{-
DIALECT: 0.9.8
-}
