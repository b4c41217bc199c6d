-- Clauses keep their order, lists nest, and `as` names the array itself.
def kind([]) = "empty"
def kind([[x], _] as whole) = (x, whole.length())
def kind(_:_) = "longer"
def kind(other) = other
val inner = Array(1)
val outer = Array(2)
inner.set(0, 7) >> outer.set(0, inner) >> [kind(Array(0)), kind(outer), kind(inner), kind(5)]

{-
OUTPUT:
["empty", (7, 2), "longer", 5]
-}
{-
DIALECT: 0.9.4
-}
