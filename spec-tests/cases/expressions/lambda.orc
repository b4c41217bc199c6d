-- A lambda takes patterns and a guard, like a clause.
val halve = lambda((n, _) :: (Integer, Top)) if (n % 2 = 0) = n / 2
halve((10, "x")) | halve((7, "y"))

{-
OUTPUT:
5
-}
{-
TYPE: Integer
-}
