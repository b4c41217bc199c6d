-- Equal items keep their order; of duplicates, the last stays.
type Entry = (Integer, String)
def less(a :: Entry, b :: Entry) = fst(a) <: fst(b)
def same(a :: Entry, b :: Entry) = fst(a) = fst(b)
val entries = [(2, "a"), (1, "b"), (2, "c")]
Println(sortBy(less, entries)) >>
Println(sortUniqueBy(same, less, entries)) >>
Println(mergeBy(less, [(1, "left")], [(1, "right")])) >>
mergeUniqueBy(same, less, [(1, "left")], [(1, "right")])

{-
OUTPUT:
[(1, "b"), (2, "a"), (2, "c")]
[(1, "b"), (2, "c")]
[(1, "left"), (1, "right")]
[(1, "right")]
-}
{-
TYPE: List[(Integer, String)]
-}
