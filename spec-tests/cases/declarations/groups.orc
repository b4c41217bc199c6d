-- Clauses need not be adjacent, but a later group shadows instead of adding clauses.
def name(1) = "one"
def other() = name(2)
def name(2) = "two"
val separator = signal
def name(3) = "three"
other() | name(3) | name(1)

{-
OUTPUT:PERMUTABLE
"two"
"three"
-}
