-- An instance is a record, so it can be called and matched.
def class Scale(factor) =
  def apply(n) = n * factor
  def unapply(n) if (n % factor = 0) = n / factor
  stop
val Triple = Scale(3)
Triple(5) | (12 | 13) >Triple(n)> n

{-
OUTPUT:PERMUTABLE
15
4
-}
