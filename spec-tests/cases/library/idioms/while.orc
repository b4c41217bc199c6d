while(lambda(n :: Integer) = n <: 20, lambda(n :: Integer) = Rwait(1) >> n * 3)(1)

{-
OUTPUT:
1
3
9
-}
{-
TYPE: Integer
-}
