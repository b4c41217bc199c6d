{. val = 1 .}

{-
REJECTED
-}
