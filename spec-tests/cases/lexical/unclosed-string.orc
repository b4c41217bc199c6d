"no end

{-
REJECTED
-}
