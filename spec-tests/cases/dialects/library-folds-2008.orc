{- Both folds give the item first. Or and And need only the operand that decides. -}
def glue(item, sofar) = cat(sofar, item)
let(foldl(glue, [1, 2], ""), foldr(glue, [1, 2], ""), Or(true, null), And(true, true), Or(false, false))

{-
OUTPUT:
("12", "21", true, true, false)
-}
{-
DIALECT: 2008
-}
