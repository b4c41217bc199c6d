{- A delay counts from when it is known. -}
Ltimer(Ltimer(3)) | Ltimer("soon")

{-
OUTPUT:
Error:
6
-}
{-
DIALECT: 2008
-}
