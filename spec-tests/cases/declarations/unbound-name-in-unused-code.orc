def unused() = missing
1

{-
REJECTED
-}
