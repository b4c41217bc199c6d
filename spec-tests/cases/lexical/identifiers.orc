-- Identifiers may hold any letter and primes; `class` and `site` are not reserved.
val größe = 2
val größe' = größe + 1
val site = 10
def class(λ) = λ * site
class(größe')

{-
OUTPUT:
30
-}
