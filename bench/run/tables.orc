{- Mutable state: `size` numbers are tallied in an array, a HashMap, a Dictionary and a Ref. -}
val size = 400000

import class HashMap = "java.util.HashMap"

val counts = fillArray(Array(1000), lambda(_) = 0)
val latest = HashMap()
val sums = Dictionary()
val seed = Ref(1)

def tally(0) = counts(7)? + latest.size() + sums.all?
def tally(n) =
  seed? * 75 % 65537 >x>
  seed := x >>
  counts(x % 1000) := counts(x % 1000)? + 1 >>
  latest.put(x, n) >>
  sums.all := sums.all? + x >>
  tally(n - 1)

sums.all := 0 >> tally(size)

{-
OUTPUT:
13106414357
-}
