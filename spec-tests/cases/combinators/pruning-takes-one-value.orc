(x, x) <x< "heads" | "tails"

{-
OUTPUT:
("heads", "heads")
-}
{-
OUTPUT:
("tails", "tails")
-}
