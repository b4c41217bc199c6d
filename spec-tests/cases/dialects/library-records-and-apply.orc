{- Record checks its pairs; apply passes on every publication. -}
val d = Dictionary()
def both(a, b) = a | b
d.k := 1 >>
( Record("k", d.k.readnb()).k, (Record("k") ; Record(1, 2) ; "bad"), sort(collect(defer2(apply, both, [4, 3]))) )

{-
OUTPUT:
Error:
Error:
(1, "bad", [3, 4])
-}
{-
DIALECT: 0.9.8
-}
