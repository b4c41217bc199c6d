(Random(1), Random(6) <: 6, URandom() <: 1, UUID().length(), OrcVersion().isEmpty(), Random(0) ; "no range")

{-
OUTPUT:
(0, true, true, 36, false, "no range")
-}
