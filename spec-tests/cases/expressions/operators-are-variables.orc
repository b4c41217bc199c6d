-- Tuples, lists and conditionals use sites that no declaration can shadow.
def (+)(a, b) = a * b
def (0-)(a) = "negated"
def Ift(_) = stop
def Let(_) = stop
val (:) = "shadowed" #
(3 + 4, -(1), -1, if true then [1, 2] else [])

{-
OUTPUT:
(12, "negated", -1, [1, 2])
-}
