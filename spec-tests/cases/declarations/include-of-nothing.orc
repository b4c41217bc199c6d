include "absent.inc"
1

{-
REJECTED
-}
