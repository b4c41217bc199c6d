-- But inside the class a method is still a plain function.
def class Source() =
  def values() = 1 | Rwait(1) >> 2
  def count() = length(collect(values))
  stop
Source() >source> (source.values() | source.count() * 100)

{-
OUTPUT:
1
200
-}
