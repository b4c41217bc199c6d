[1, 1] >[same, same]> same

{-
REJECTED
-}
