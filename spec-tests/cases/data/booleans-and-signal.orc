(~true, true && false, true || false, false <: true, signal, null)

{-
OUTPUT:
(false, false, true, true, signal, null)
-}
{-
TYPE: (Boolean, Boolean, Boolean, Boolean, Signal, Null)
-}
