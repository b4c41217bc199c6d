-- Types are erased, so without the typechecker the fault shows at run time.
def double(n :: Integer) = n * 2
double("two")

{-
OUTPUT:
Error: not a number
-}
{-
TYPE: rejected
-}
