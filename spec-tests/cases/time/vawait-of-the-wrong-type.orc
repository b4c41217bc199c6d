Vclock(IntegerTimeOrder) >> (Vawait("noon") ; "refused")

{-
OUTPUT:
Error: not an integer
"refused"
-}
